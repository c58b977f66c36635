package dev.ts2java.frontend.lower;

import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.Names;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.bind.SyntheticNames;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the inputs declare or re-export.
 *
 * @param types in the order of the inputs and of their declarations
 * @param values functions, variables and classes
 */
public record Roots(Set<Symbol> types, Set<Symbol> values) {
  public static Roots of(Program program, Names names) {
    return in(program.inputs(), names, false);
  }

  /** What any file of the program declares. */
  public static Roots everywhere(Program program, Names names) {
    return in(program.files().stream().map(SyntaxTree::file).toList(), names, true);
  }

  /** Whether it has been added for a schema, and is only translated where that needs it. */
  private static boolean isInternal(Symbol symbol) {
    return SyntheticNames.isSynthetic(symbol)
        && !Modifiers.Keyword.EXPORT.marks(symbol.declarations().get(0).node());
  }

  private static Roots in(List<SourceFile> files, Names names, boolean withInternals) {
    Roots roots = new Roots(new LinkedHashSet<>(), new LinkedHashSet<>());
    Set<Symbol> entered = new HashSet<>();
    for (SourceFile input : files) {
      names.declaredIn(input).stream()
          .filter(it -> withInternals || !isInternal(it))
          .forEach(symbol -> roots.add(symbol, names, entered));
      Symbol module = names.moduleOf(input);
      if (module != null) {
        roots.add(module, names, entered);
      }
    }
    return roots;
  }

  private void add(@Nullable Symbol symbol, Names names, Set<Symbol> entered) {
    if (symbol == null || symbol.isBuiltIn() || !entered.add(symbol)) {
      return;
    }
    if (symbol.has(Meaning.TYPE)) {
      types.add(symbol);
    }
    if (symbol.has(Meaning.VALUE)) {
      values.add(symbol);
    }
    if (symbol.has(Meaning.NAMESPACE)) {
      for (Meaning meaning : Meaning.values()) {
        add(names.assignedOrSelf(symbol, meaning), names, entered);
      }
      for (String name : names.exportNames(symbol)) {
        for (Meaning meaning : Meaning.values()) {
          add(names.export(symbol, name, meaning), names, entered);
        }
      }
    }
  }
}
