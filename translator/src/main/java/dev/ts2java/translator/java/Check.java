package dev.ts2java.translator.java;

/** What the Java makes sure of at a place, or takes on trust. */
public enum Check {
  /** That a value is neither null nor undefined. */
  PRESENCE,
  /** That a list, a string or an object has something at an index. */
  ELEMENT,
  /** That the place, which passes a nothing off as a value, is not reached. */
  NOTHING,
  /** That a value is what its type says. */
  TYPE,
  /** That JSON text fits the type that it is read as. */
  JSON,
  /** That a number has no fraction. */
  INTEGER,
  /** That an object can take a write. */
  WRITE,
  /** That an object is of a subclass. */
  SUBCLASS,
  /** That a value is one of an enum's. */
  CONSTANT,
  /** That each property of an object fits another type, once it is read. */
  VIEW,
  /** Nothing: Java cannot see a type variable or a type argument. */
  ERASED
}
