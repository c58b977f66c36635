package dev.ts2java.frontend.syntax;

import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.SourceFile;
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
    TreeBuilder builder = new TreeBuilder(file);
    List<Statement> statements = builder.statements.list(GuardedParser.parse(file, diagnostics));
    String name = String.valueOf(file.path().getFileName());
    boolean ambient = isDeclarationFile(name);
    boolean module =
        builder.usesImportMeta
            || (!ambient && (name.endsWith(".mts") || name.endsWith(".cts")))
            || importsOrExports(statements);
    List<Name> imports = new ArrayList<>(builder.imports);
    for (Statement statement : statements) {
      if (module && statement instanceof Declaration.AmbientModule augmentation) {
        imports.add(augmentation.name());
      }
    }
    imports.sort(Comparator.comparingInt(specifier -> specifier.span().start()));
    return new SyntaxTree(
        file, statements, List.copyOf(imports), TripleSlash.references(file), module, ambient);
  }

  /** {@code a.d.css.ts} declares {@code a.css}, as {@code a.d.ts} does {@code a.js}. */
  private static boolean isDeclarationFile(String name) {
    return name.endsWith(".d.mts")
        || name.endsWith(".d.cts")
        || (name.endsWith(".ts") && name.contains(".d."));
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
