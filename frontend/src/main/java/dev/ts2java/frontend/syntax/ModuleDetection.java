package dev.ts2java.frontend.syntax;

/** What makes a file a module where it has no import or export. No declaration file is meant. */
public enum ModuleDetection {
  /** Nothing. */
  NEVER,
  /** The extension {@code .mts} or {@code .cts}. */
  BY_EXTENSION,
  /** The same, or a JSX tag, which then stands for an import. */
  BY_EXTENSION_OR_JSX,
  /** Any file is one. */
  ALWAYS
}
