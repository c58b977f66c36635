package dev.ts2java.frontend.lower.code.declarations;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Porting;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Nodes;
import dev.ts2java.frontend.syntax.tree.PropertyName;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.Statement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Decides where a refusal in an installed package need not stop the translation, since the user
 * cannot edit that code and the program may never run it. Such a place throws when it is reached.
 */
public final class Excuses {
  /** The methods that the language or the runtime calls without the code naming them. */
  private static final Set<String> IMPLICIT =
      Set.of("toString", "toJSON", "valueOf", "then", "next", "return", "throw");

  private final CodeLowering code;
  private final Set<Node> reached = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<String> named = new HashSet<>(IMPLICIT);
  private final Map<String, List<Node>> waiting = new HashMap<>();
  private final Deque<Node> pending = new ArrayDeque<>();

  private boolean escapes;

  public Excuses(CodeLowering code) {
    this.code = code;
  }

  /** Follows the names in the code that can run, and so finds the methods that it may call. */
  public void find(List<Node> roots) {
    if (code.porting.excusable().isEmpty()) {
      return;
    }
    roots.forEach(this::reach);
    while (!pending.isEmpty()) {
      visit(pending.remove());
    }
  }

  private void reach(Node node) {
    if (reached.add(node)) {
      pending.add(node);
    }
  }

  private void visit(Node node) {
    if (node instanceof Expression.Identifier || node instanceof Expression.Access) {
      Symbol symbol = code.expressions.symbolOf((Expression) node);
      if (symbol != null && !symbol.isBuiltIn()) {
        symbol.declarations().stream()
            .map(Symbol.Declared::node)
            .filter(it -> it instanceof Declaration && !(it instanceof Declaration.Namespace))
            .forEach(this::reach);
        // A module that is passed on may have any of its exports called.
        escapes |= code.treeShaker.isModuleAsValue(symbol, (Expression) node);
      }
    }
    if (node instanceof Expression.Access it) {
      name(it.name().text());
    } else if (node instanceof Expression.Literal it && it.value() instanceof String text) {
      name(text);
    } else if (node instanceof Binding.Element it) {
      name((it.property() != null ? it.property() : it.target()).span().text());
    }
    for (Node child : Children.of(node)) {
      String key = keyOf(child);
      if (key == null) {
        visit(child);
      } else if (named.contains(key)) {
        reach(child);
      } else {
        waiting.computeIfAbsent(key, unused -> new ArrayList<>()).add(child);
      }
    }
  }

  /** The name of a method of an installed class; null for any other node. */
  private @Nullable String keyOf(Node node) {
    return node instanceof Member.Method it
            && code.parentOf(it) instanceof Declaration.ClassDeclaration
            && code.treeShaker.isInstalled(it.span().file())
            && !(it.name() instanceof PropertyName.Computed)
        ? code.literals.textOf(it.name())
        : null;
  }

  private void name(String key) {
    if (named.add(key)) {
      waiting.getOrDefault(key, List.of()).forEach(this::reach);
    }
  }

  /** What a function should say when it throws, where nothing calls it; else null. */
  @Nullable String ofUncalled(Node function) {
    if (escapes || code.porting.excusable().isEmpty()) {
      return null;
    }
    Node whole =
        keyOf(function) != null || code.isAtTop(function)
            ? function
            : code.outline(function).around(function, code::isAtTop);
    return reached.contains(whole) ? null : excuse(function, function.span()::contains);
  }

  /**
   * The same for an expression that names what Java lacks, behind a test for such a feature, or in
   * a {@code try} at the top of a module, which is another way to test for it.
   */
  public @Nullable String ofGuarded(Expression node) {
    if (code.porting.excusable().isEmpty()) {
      return null;
    }
    if ((node instanceof Expression.Access it ? it.object() : node)
        .span()
        .text()
        .matches("globalThis|global")) {
      // Code that reads a global this way expects that it may be missing.
      return excuse(node, node.span()::equals);
    }
    for (Node outer = code.parentOf(node); outer != null; outer = code.parentOf(outer)) {
      Expression test =
          outer instanceof Statement.If it
              ? it.condition()
              : outer instanceof Expression.Conditional it
                  ? it.condition()
                  : outer instanceof Expression.Binary it && Forms.shortCircuits(it.operator())
                      ? it.left()
                      : null;
      boolean isTried =
          outer instanceof Statement.Try attempt
              && attempt.handler() != null
              && attempt.body().span().contains(node.span())
              && code.isAtTop(attempt);
      if (isTried
          || (test != null && !test.span().contains(node.span()) && asksForFeature(test, true))) {
        return excuse(node, node.span()::equals);
      }
    }
    return null;
  }

  /** Whether a test asks what the platform has, itself or through a constant. */
  private boolean asksForFeature(Node test, boolean followsNames) {
    return Nodes.contains(
        test,
        it -> {
          Expression asked =
              it instanceof Expression.Binary binary && binary.operator().equals("in")
                  ? binary.right()
                  : Forms.operandOf("typeof", it);
          Symbol symbol =
              followsNames && it instanceof Expression.Identifier name
                  ? code.typings.symbolOf(name)
                  : null;
          return (asked != null && Nodes.contains(asked, this::isOfPlatform, any -> true))
              || (symbol != null
                  && !symbol.isBuiltIn()
                  && symbol.variable() != null
                  && code.outline(symbol.variable()).declarerOf(symbol.variable())
                      instanceof Declaration.Variable variable
                  && asksForFeature(variable, false));
        },
        any -> true);
  }

  private boolean isOfPlatform(Node node) {
    if (!(node instanceof Expression.Identifier name)) {
      return false;
    }
    Symbol symbol = code.typings.symbolOf(name);
    return symbol == null || symbol == Symbol.UNTYPED || symbol.isBuiltIn();
  }

  private @Nullable String excuse(Node place, Predicate<Span> covers) {
    for (Diagnostic fault : code.porting.excusable()) {
      Span at = fault.span();
      if (at != null && covers.test(at) && code.treeShaker.isInstalled(at.file())) {
        String what = fault.message().replaceFirst("(?s),? cannot be translated\\..*", "");
        code.diagnostics.report(
            (place instanceof Expression && Routine.of(place) == null
                    ? Problem.GUARDED_CODE_THROWS
                    : Problem.UNCALLED_CODE_THROWS)
                .at(at, what));
        return Porting.textOf(fault, at);
      }
    }
    return null;
  }
}
