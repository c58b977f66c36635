package dev.ts2java.translator.diff;

/** Whom a change can break. */
public enum Party {
  OLD_READERS,
  OLD_WRITERS,
  JAVA
}
