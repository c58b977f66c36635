package dev.ts2java.runtime.json.internal.model;

/** A value that is its {@code toString()} in JSON, and has a constructor that takes that text. */
public interface Textual {}
