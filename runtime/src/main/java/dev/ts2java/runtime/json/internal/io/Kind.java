package dev.ts2java.runtime.json.internal.io;

/** The six kinds of JSON value. */
public enum Kind {
  OBJECT,
  ARRAY,
  STRING,
  NUMBER,
  BOOLEAN,
  NULL
}
