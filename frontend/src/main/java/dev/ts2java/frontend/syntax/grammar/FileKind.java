package dev.ts2java.frontend.syntax.grammar;

import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.MODULE;

import dev.ts2java.frontend.diagnostics.SourceFile;

/** What a file's name says about its syntax. */
public enum FileKind {
  PLAIN,
  JSX,
  /** A module even with no import or export in it. */
  MODULE,
  DECLARATIONS;

  public static FileKind of(SourceFile file) {
    String name = String.valueOf(file.path().getFileName());
    if (name.endsWith(".tsx")) {
      return JSX;
    } else if (name.endsWith(".mts") || name.endsWith(".cts")) {
      return name.endsWith(".d.mts") || name.endsWith(".d.cts") ? DECLARATIONS : MODULE;
    }
    // a.d.css.ts declares a.css, as a.d.ts does a.js.
    return name.contains(".d.") ? DECLARATIONS : PLAIN;
  }
}
