package dev.ts2java.frontend.lower.code.variables;

import dev.ts2java.frontend.bind.Outline;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Difference;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Nodes;
import dev.ts2java.frontend.syntax.tree.Routine;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Warns of a call that may read a {@code let} or a {@code const} before its declaration, where
 * JavaScript throws. tsc finds such a read only where no function lies in between.
 */
public final class EarlyReads {
  private final CodeLowering code;
  private final Map<Symbol, Set<Symbol>> usedByFunctions = new HashMap<>();

  public EarlyReads(CodeLowering code) {
    this.code = code;
  }

  /** Sees each node of the program once, before any is lowered. */
  public void note(Node node) {
    Symbol function = calledBy(node);
    if (function == null) {
      return;
    }
    Set<Symbol> reached = new HashSet<>(Set.of(function));
    Deque<Symbol> pending = new ArrayDeque<>(reached);
    while (!pending.isEmpty()) {
      for (Symbol it : usedBy(pending.remove())) {
        if (isDeclaredAfter(it, node)) {
          code.warn(Difference.READ_BEFORE_DECLARATION, node.span());
          return;
        } else if (reached.add(it)) {
          pending.add(it);
        }
      }
    }
  }

  private @Nullable Symbol calledBy(@Nullable Node node) {
    Symbol symbol =
        node instanceof Expression.Call call && call.callee() instanceof Expression.Identifier it
            ? code.typings.symbolOf(it)
            : null;
    return symbol != null && bodyOf(symbol) != null ? symbol : null;
  }

  /** Null for anything but a function that runs to its end when it is called. */
  private @Nullable Node bodyOf(Symbol symbol) {
    if (symbol.isBuiltIn() || symbol.declarations().isEmpty()) {
      return null;
    }
    Binding.Identifier name = symbol.variable();
    Routine routine =
        name == null
            ? Routine.of(symbol.declarations().get(symbol.declarations().size() - 1).node())
            : code.parentOf(name) instanceof Declaration.Variable it
                ? Routine.of(it.initializer())
                : null;
    return routine == null || routine.async() || routine.generator() ? null : routine.body();
  }

  /** The variables that a function reads by itself, and the functions that it calls. */
  private Set<Symbol> usedBy(Symbol function) {
    return usedByFunctions.computeIfAbsent(
        function,
        key -> {
          Set<Symbol> found = new LinkedHashSet<>();
          Stream.ofNullable(bodyOf(function)).forEach(body -> collect(body, body, found));
          return found;
        });
  }

  private void collect(Node node, Node body, Set<Symbol> found) {
    Symbol symbol = node instanceof Expression.Identifier it ? code.typings.symbolOf(it) : null;
    Span place = symbol == null ? null : symbol.place();
    if (symbol != null
        && place != null
        && !body.span().contains(place)
        && (bodyOf(symbol) == null || calledBy(code.parentOf(node)) == symbol)) {
      found.add(symbol);
    } else if (!Outline.isContainer(node)) {
      Children.of(node).forEach(it -> collect(it, body, found));
    }
  }

  private boolean isDeclaredAfter(Symbol symbol, Node call) {
    Binding.Identifier name = symbol.isBuiltIn() ? null : symbol.variable();
    if (name == null || name.span().file() != call.span().file()) {
      return false;
    }
    Outline outline = code.outline(call);
    Node declarer = outline.declarerOf(name);
    return declarer.span().end() >= call.span().end()
        && outline.parentOf(declarer) instanceof Declaration.Variables statement
        && statement.kind() != Declaration.VariableKind.VAR
        && !outline.isAmbient(statement)
        && Nodes.isSame(outline.containerOf(statement), outline.containerOf(call));
  }
}
