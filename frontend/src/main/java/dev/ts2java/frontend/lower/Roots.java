package dev.ts2java.frontend.lower;

import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.Names;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Linkage;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import java.util.ArrayList;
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
 * @param statements the top-level statements that declare nothing
 */
public record Roots(Set<Symbol> types, Set<Symbol> values, List<Statement> statements) {
  public static Roots of(Program program, Names names) {
    Roots roots = new Roots(new LinkedHashSet<>(), new LinkedHashSet<>(), new ArrayList<>());
    Set<Symbol> entered = new HashSet<>();
    for (SourceFile input : program.inputs()) {
      names.declaredIn(input).forEach(symbol -> roots.add(symbol, names, entered));
      Symbol module = names.moduleOf(input);
      if (module != null) {
        roots.add(module, names, entered);
      }
    }
    Set<SourceFile> inputs = Set.copyOf(program.inputs());
    for (SyntaxTree tree : program.files()) {
      if (inputs.contains(tree.file())) {
        tree.statements().stream()
            .filter(
                it ->
                    !(it instanceof Declaration
                        || it instanceof Linkage
                        || it instanceof Statement.Empty))
            .forEach(roots.statements::add);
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
