package dev.ts2java.frontend.syntax;

import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.grammar.FileKind;
import dev.ts2java.frontend.syntax.grammar.GuardedParser;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Linkage;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Parses one file. Any number of threads may do so at once. */
public final class SyntaxParser {
  private SyntaxParser() {}

  /** The tree of a file, without the statements whose errors go to {@code diagnostics}. */
  public static SyntaxTree parse(SourceFile file, Diagnostics diagnostics) {
    return parse(file, ModuleDetection.BY_EXTENSION, diagnostics);
  }

  /** The same for a file of a project, which says what counts as a module. */
  public static SyntaxTree parse(
      SourceFile file, ModuleDetection detection, Diagnostics diagnostics) {
    try {
      return build(file, detection, diagnostics);
    } catch (StackOverflowError e) {
      // The parser's own limit, which can name the place, comes first only on a large stack.
      diagnostics.report(Problem.NESTED_TOO_DEEPLY.at(new Span(file, 0, 0)));
      return new SyntaxTree(
          file,
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          false,
          FileKind.of(file) == FileKind.DECLARATIONS);
    }
  }

  private static SyntaxTree build(
      SourceFile file, ModuleDetection detection, Diagnostics diagnostics) {
    TreeBuilder builder = new TreeBuilder(file);
    GuardedParser.Parsed parsed = GuardedParser.parse(file, diagnostics);
    List<Statement> statements = builder.statements.list(parsed.statements());
    FileKind kind = FileKind.of(file);
    boolean detected =
        switch (detection) {
          case NEVER -> false;
          case BY_EXTENSION -> kind == FileKind.MODULE;
          case BY_EXTENSION_OR_JSX -> kind == FileKind.MODULE || builder.usesJsx;
          case ALWAYS -> kind != FileKind.DECLARATIONS;
        };
    boolean module = builder.usesImportMeta || detected || importsOrExports(statements);
    List<Name> imports = new ArrayList<>(builder.imports);
    for (Statement statement : statements) {
      if (module && statement instanceof Declaration.AmbientModule augmentation) {
        imports.add(augmentation.name());
      }
    }
    imports.sort(Comparator.comparingInt(specifier -> specifier.span().start()));
    return new SyntaxTree(
        file,
        statements,
        List.copyOf(imports),
        TripleSlash.references(file),
        DirectiveComments.in(parsed.gaps()),
        module,
        kind == FileKind.DECLARATIONS);
  }

  private static boolean importsOrExports(List<Statement> statements) {
    for (Statement statement : statements) {
      if (makesModule(statement)) {
        return true;
      }
    }
    return false;
  }

  private static boolean makesModule(Statement statement) {
    if (statement instanceof Declaration declaration) {
      return declaration.modifiers().has(Modifiers.Keyword.EXPORT);
    } else if (statement instanceof Linkage.ImportAlias alias) {
      return alias.exported();
    }
    return statement instanceof Linkage && !(statement instanceof Linkage.ExportGlobal);
  }
}
