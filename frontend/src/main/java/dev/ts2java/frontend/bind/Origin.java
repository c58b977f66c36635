package dev.ts2java.frontend.bind;

/** Where a declaration comes from, which decides how it merges and how far it can be trusted. */
enum Origin {
  /** Our declarations of ECMAScript and of TypeScript's utility types. */
  LANGUAGE,
  /** Our plainer declarations, for a model, of a few types of the language. */
  MODEL,
  /** Our declarations of what every host provides, such as {@code console}. */
  HOST,
  /** Our declarations of a part of the language that they cover only in part, such as Intl. */
  OUTLINE,
  /** Our declarations of the everyday calls of browsers and Node. */
  PLATFORM,
  /** A lib file of the TypeScript that the checked project has installed. */
  INSTALLED,
  /** A file of the program, its libraries included. */
  PROGRAM;

  /** Whether it only stands in until something else declares the same. */
  boolean isStandIn() {
    return this == HOST || this == OUTLINE || this == PLATFORM;
  }
}
