package dev.ts2java.conformance.generator;

/**
 * How a program's Java falls short.
 *
 * @param cause is the same for programs with the same fault, as far as a message can tell
 */
record Finding(Stage stage, String cause, String detail) {
  /** In the order in which a program passes them. */
  enum Stage {
    TRANSLATION,
    JAVAC,
    RUN,
    CHECKER
  }

  String kind() {
    return stage + " " + cause;
  }
}
