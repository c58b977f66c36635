package dev.ts2java.frontend.bind;

/** The three separate things that one name can stand for. */
public enum Meaning {
  TYPE,
  VALUE,
  NAMESPACE
}
