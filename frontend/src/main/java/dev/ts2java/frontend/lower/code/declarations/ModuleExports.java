package dev.ts2java.frontend.lower.code.declarations;

import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.Names;
import dev.ts2java.frontend.bind.Outline;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.ir.ModuleCode;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Statement;
import java.util.Set;

/** Tells what a module shares: with other modules, and between its statements and its functions. */
public final class ModuleExports {
  private final CodeLowering code;

  public ModuleExports(CodeLowering code) {
    this.code = code;
  }

  public boolean exports(Symbol symbol, Node declaration) {
    Names names = code.types.names;
    if (code.parentOf(declaration) instanceof Declaration.Namespace
        || Modifiers.Keyword.SYNTHETIC.marks(declaration)) {
      return ((Declaration) declaration).modifiers().has(Modifiers.Keyword.EXPORT);
    }
    Symbol module = names.moduleOf(declaration.span().file());
    return module != null
        && names.exportNames(module).stream()
            .anyMatch(it -> names.export(module, it, Meaning.VALUE) == symbol);
  }

  /** A program's variable that only its statements use is theirs alone. */
  public Set<Variable.Trait> traitsOf(Symbol symbol, Declaration.Variables statement) {
    Outline outline = code.outline(statement);
    if (exports(symbol, statement)) {
      return Set.of(Variable.Trait.STATIC, Variable.Trait.EXPORTED);
    }
    boolean shared =
        outline.parentOf(statement) instanceof Declaration.Namespace
            || code.loading.startOf(outline.tree()) != ModuleCode.Start.MAIN
            || code.locals.usesOf(symbol).stream()
                .anyMatch(
                    use ->
                        code.outline(use) != outline
                            || outline.around(
                                    use,
                                    it -> outline.parentOf(it) == null && isShared((Statement) it))
                                != null);
    return shared ? Set.of(Variable.Trait.STATIC) : Set.of();
  }

  private boolean isShared(Statement statement) {
    return statement instanceof Declaration.Namespace
        || statement instanceof Declaration.ClassDeclaration
        || FunctionLowering.declaredBy(statement, code) != null
        || (statement instanceof Declaration.Variables it
            && it.modifiers().has(Modifiers.Keyword.EXPORT));
  }

  /** What a default export without a name is called: after its file. */
  public String defaultName(Node declaration) {
    return declaration.span().file().name().replaceFirst("\\..*", "");
  }
}
