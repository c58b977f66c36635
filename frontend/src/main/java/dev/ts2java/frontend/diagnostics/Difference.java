package dev.ts2java.frontend.diagnostics;

/**
 * The catalogue of the places where the Java may give another result than JavaScript, which {@link
 * Problem#RESULT_MAY_DIFFER} reports. Each kind says what differs, and has a way out.
 */
public enum Difference {
  READ_BEFORE_DECLARATION(
      "this call may read a variable before its declaration, which throws no ReferenceError in Java",
      "Move the declaration before the call."),
  UNFINISHED_OBJECT(
      "a field that is not yet assigned may be read, and is 0 or false in place of undefined",
      "Assign the fields first, or do this after 'new'."),
  METHODS_AS_KEYS(
      "the methods of this object are not among its keys",
      "Declare them as properties that hold functions."),
  DELETED_FIELD(
      "the field becomes undefined, and stays among the keys that other code looks at",
      "Test it for undefined there, or use a plain object."),
  COPIED_TUPLE(
      "this tuple is copied into another type, and code compares it by identity",
      "Give both places the same type."),
  MISSING_STRINGS(
      "'+' joins text even where its strings are missing, and JavaScript then adds numbers",
      "Give a missing one a default with '??'."),
  ARRAY_SPECIES(
      "'map', 'filter' and their like give a plain array for this class, whose constructor takes no length",
      "Add 'static get [Symbol.species]() { return Array; }', so that JavaScript does too."),
  HOLE_IN_TUPLE(
      "a hole in a tuple is an undefined, which is printed and listed as one",
      "Write 'undefined'."),
  DELETE_IN_ARRAY(
      "'delete' throws unless a literal or 'new Array(n)' has made the array",
      "Use splice, or assign undefined."),
  AWAIT_IN_IMPORTED_MODULE(
      "modules that are imported after this one wait until it has ended",
      "If they must run meanwhile, import them first.");

  private final String what;
  private final String wayOut;

  Difference(String what, String wayOut) {
    this.what = what;
    this.wayOut = wayOut;
  }

  public Diagnostic at(Span place) {
    return Problem.RESULT_MAY_DIFFER.at(place, what, wayOut);
  }
}
