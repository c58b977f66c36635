package dev.ts2java.frontend.syntax.tree;

import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import java.util.List;

/**
 * One parsed file. Statements with syntax errors are left out.
 *
 * @param imports every module specifier in it, in order: of imports, exports, import types, import
 *     calls and, in a module, augmentations
 * @param module whether a top-level import or export makes it a module, or its extension does
 * @param ambient whether it is a declaration file
 */
public record SyntaxTree(
    SourceFile file,
    List<Statement> statements,
    List<Name> imports,
    List<Reference> references,
    List<Directive> directives,
    boolean module,
    boolean ambient) {
  /** A triple-slash reference; {@code kind} is {@code path}, {@code types} or {@code lib}. */
  public record Reference(Span span, String kind, String target) implements Node {}
}
