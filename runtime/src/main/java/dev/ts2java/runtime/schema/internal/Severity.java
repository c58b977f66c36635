package dev.ts2java.runtime.schema.internal;

/** What a finding means for the steps after it. */
public enum Severity {
  /** The value has its type, so refinements still run. */
  CONTINUE,
  /** The value has not. */
  STOP,
  /** Nothing more runs, not even zod 4's checks of a length. */
  ABORT
}
