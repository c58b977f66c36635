package dev.ts2java.frontend.flow;

import dev.ts2java.frontend.bind.Names;
import dev.ts2java.frontend.bind.Outline;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Statement;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Knows whether, and until where, a variable is assigned to. */
public final class Mutability {
  private static final int ANY_TIME = Integer.MAX_VALUE;

  private final Flows flows;
  private final Set<SourceFile> surveyed = new HashSet<>();
  private final Map<Symbol, Integer> lastAssignments = new HashMap<>();

  Mutability(Flows flows) {
    this.flows = flows;
  }

  /** The variable, parameter or catch clause that declares a symbol; null for any other. */
  public @Nullable Node declarerOf(Symbol symbol) {
    Binding.Identifier name = symbol.variable();
    Names names = flows.types.names;
    return name == null || names.isAmbient(name.span().file())
        ? null
        : names.outlineOf(name).declarerOf(name);
  }

  public Declaration.@Nullable Variables statementOf(Symbol symbol) {
    for (Symbol.Declared<Declaration.Variables> it :
        symbol.declarations(Declaration.Variables.class)) {
      return it.node();
    }
    return declarerOf(symbol) instanceof Declaration.Variable variable
        ? (Declaration.Variables) flows.types.names.outlineOf(variable).parentOf(variable)
        : null;
  }

  public boolean isConst(Symbol symbol) {
    Declaration.Variables statement = statementOf(symbol);
    return statement != null
        && statement.kind() != Declaration.VariableKind.LET
        && statement.kind() != Declaration.VariableKind.VAR;
  }

  /** Whether it is a parameter, or a {@code let} that no other file can assign to. */
  public boolean isLocal(Symbol symbol) {
    Declaration.Variables statement = statementOf(symbol);
    if (statement == null || declarerOf(symbol) == null) {
      return declarerOf(symbol) != null;
    }
    Outline outline = flows.types.names.outlineOf(statement);
    return statement.kind() == Declaration.VariableKind.LET
        && !statement.modifiers().has(Modifiers.Keyword.EXPORT)
        && (outline.tree().module() || outline.parentOf(statement) != null);
  }

  boolean neverChanges(Symbol symbol) {
    return isConst(symbol) || (isLocal(symbol) && !isAssigned(symbol));
  }

  public boolean isAssigned(Symbol symbol) {
    return lastAssignment(symbol) >= 0;
  }

  /** Whether a closure that is made here sees the variable's last value. */
  boolean isSettledAt(Symbol symbol, Node use) {
    return isConst(symbol) || (isLocal(symbol) && lastAssignment(symbol) <= use.span().start());
  }

  private int lastAssignment(Symbol symbol) {
    Node declarer = declarerOf(symbol);
    if (declarer != null && surveyed.add(declarer.span().file())) {
      for (Expression target : flows.graphOf(declarer).targets) {
        Symbol assigned =
            target instanceof Expression.Identifier it ? flows.paths.symbolOf(it) : null;
        Node home = assigned == null ? null : declarerOf(assigned);
        if (assigned != null && home != null && home.span().file() == target.span().file()) {
          lastAssignments.merge(assigned, reach(target, home), Math::max);
        }
      }
    }
    return lastAssignments.getOrDefault(symbol, -1);
  }

  /** As in tsc, an assignment lasts to the end of the outermost statement that does not declare. */
  private int reach(Node target, Node declarer) {
    Outline outline = flows.types.names.outlineOf(target);
    if (outline.containerOf(target) != outline.containerOf(declarer)) {
      return ANY_TIME;
    }
    int end = target.span().start();
    for (Node outer = target;
        outer != null && outer.span().start() > declarer.span().start();
        outer = outline.parentOf(outer)) {
      boolean counts =
          outer instanceof Statement
              && !(outer instanceof Statement.Block || outer instanceof Statement.Return);
      end = counts ? outer.span().end() : end;
    }
    return end;
  }

  public boolean isAssignedInClosure(Symbol symbol) {
    return lastAssignment(symbol) == ANY_TIME;
  }
}
