package dev.ts2java.frontend.lower.code.variables;

import dev.ts2java.frontend.bind.Binder;
import dev.ts2java.frontend.bind.Outline;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.diagnostics.Untranslatable;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.lower.code.declarations.FunctionLowering;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Nodes;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * JavaScript lets a function use a name before its declaration, and Java does not. Such a function
 * is moved up to its first use, and a variable that is still used early is declared at the start of
 * its block.
 */
public final class Hoisting {
  private final CodeLowering code;
  private final IdentityHashMap<Node, List<Statement>> orders = new IdentityHashMap<>();

  public Hoisting(CodeLowering code) {
    this.code = code;
  }

  /** A block's statements, with each function before the first statement that needs it. */
  public List<Statement> ordered(List<Statement> statements) {
    if (statements.stream().noneMatch(Declaration.FunctionDeclaration.class::isInstance)
        || code.isAtTop(statements.get(0))) {
      return statements;
    }
    return orders.computeIfAbsent(
        statements.get(0),
        key -> {
          List<Statement> order = new ArrayList<>();
          Set<Statement> entered = Collections.newSetFromMap(new IdentityHashMap<>());
          statements.forEach(it -> place(it, statements, entered, order));
          return order;
        });
  }

  private void place(
      Statement statement, List<Statement> all, Set<Statement> entered, List<Statement> order) {
    if (entered.add(statement)) {
      all.stream()
          .filter(
              it ->
                  it instanceof Declaration.FunctionDeclaration
                      && isUsedIn(code.outline(it).symbolOf(it), statement))
          .forEach(it -> place(it, all, entered, order));
      order.add(statement);
    }
  }

  private boolean isUsedIn(Symbol symbol, Statement statement) {
    Span span = statement.span();
    return code.locals.usesOf(symbol).stream()
        .anyMatch(
            it ->
                it.span().file() == span.file()
                    && it.span().start() >= span.start()
                    && it.span().end() <= span.end());
  }

  /** Whether a function names a variable before it has its value. */
  boolean isEarly(Symbol symbol) {
    Binding.Identifier name = symbol.variable();
    Node declaration =
        name == null
            ? symbol.declarations().get(0).node()
            : code.parentOf(code.outline(name).declarerOf(name));
    if (!(declaration instanceof Declaration.Variables
        || (name == null && declaration instanceof Declaration.FunctionDeclaration))) {
      return false;
    }
    Node block = code.parentOf(declaration);
    List<Statement> order =
        ordered(
            block == null
                ? code.outline(declaration).tree().statements()
                : block instanceof Statement.Block it ? it.statements() : List.of());
    int position = Nodes.indexOf(order, declaration);
    Node home = code.outline(declaration).containerOf(declaration);
    return code.locals.usesOf(symbol).stream()
            .anyMatch(it -> code.outline(it).containerOf(it) != home)
        && order.subList(0, position + 1).stream().anyMatch(it -> isUsedIn(symbol, it));
  }

  /** Whether it is a {@code var} that does not behave as a {@code let} would. */
  boolean isVar(Symbol symbol) {
    for (Symbol.Declared<?> declared : symbol.declarations()) {
      Node statement =
          declared.node() instanceof Binding name
              ? code.parentOf(code.outline(name).declarerOf(name))
              : declared.node();
      if (statement instanceof Declaration.Variables it
          && it.kind() == Declaration.VariableKind.VAR) {
        return symbol.declarations().size() > 1 || !actsAsLet(symbol, it);
      }
    }
    return false;
  }

  /**
   * It does where every use comes after it in its block, and no loop could keep its value or share
   * it with a closure.
   */
  private boolean actsAsLet(Symbol symbol, Declaration.Variables node) {
    Outline outline = code.outline(node);
    Node block = outline.parentOf(node);
    Binding.Identifier name = Objects.requireNonNull(symbol.variable());
    boolean atTop =
        block == null || code.isAtTop(node) || Routine.of(outline.parentOf(block)) != null;
    Node declarer = outline.declarerOf(name);
    return (atTop
            || (declarer instanceof Declaration.Variable it && it.initializer() != null)
            || block instanceof Statement.ForOf
            || block instanceof Statement.ForIn)
        && code.locals.usesOf(symbol).stream()
            .allMatch(
                it ->
                    (code.outline(it) != outline
                            || outline.containerOf(it) != outline.containerOf(node))
                        ? atTop
                        : it.span().start() > declarer.span().end()
                            && (block == null || it.span().end() <= block.span().end()));
  }

  /**
   * The declarations, without values, of such variables anywhere in a function's or a module's
   * statements.
   */
  public List<Stmt.Declare> vars(List<? extends Node> nodes) {
    Map<Variable, Stmt.Declare> found = new LinkedHashMap<>();
    nodes.forEach(it -> collectVars(it, found));
    return List.copyOf(found.values());
  }

  private void collectVars(Node node, Map<Variable, Stmt.Declare> found) {
    if (node instanceof Declaration.Variables it
        && it.kind() == Declaration.VariableKind.VAR
        && !code.outline(it).isAmbient(it)) {
      it.variables().stream()
          .flatMap(each -> Binder.namesIn(each.binding()))
          .map(code.outline(it)::symbolOf)
          .filter(
              symbol ->
                  isVar(symbol)
                      && code.outline(it).declarerOf(Objects.requireNonNull(symbol.variable()))
                          instanceof Declaration.Variable)
          .map(code.locals::of)
          .forEach(each -> found.putIfAbsent(each, new Stmt.Declare(it.span(), each, null)));
    } else if (!(node instanceof Expression || node instanceof Declaration)) {
      Children.of(node).forEach(it -> collectVars(it, found));
    }
  }

  /** The declarations, without values, of the early variables among some statements. */
  public List<Stmt> declarations(List<Statement> statements) {
    List<Stmt> all = new ArrayList<>();
    for (Statement statement : statements) {
      Stream<? extends Node> names =
          statement instanceof Declaration.Variables it
              ? it.variables().stream().flatMap(each -> Binder.namesIn(each.binding()))
              : statement instanceof Declaration.FunctionDeclaration
                      && !FunctionLowering.isOverload(statement)
                  ? Stream.of(statement)
                  : Stream.empty();
      names
          .map(it -> code.outline(it).symbolOf(it))
          .filter(it -> !code.functions.isOfModule(it) && isEarly(it) && !isVar(it))
          .flatMap(
              it ->
                  Untranslatable.reporting(
                      statement.span(), code.diagnostics, () -> code.locals.of(it))
                      .stream())
          .filter(it -> !it.is(Variable.Trait.STATIC))
          .forEach(it -> all.add(new Stmt.Declare(statement.span(), it, null)));
    }
    return all;
  }

  /** What gives a variable its first value. */
  public List<Stmt> define(Symbol symbol, Span span, @Nullable Expr value) {
    Variable variable = code.locals.of(symbol);
    if (!isVar(symbol) && (variable.is(Variable.Trait.STATIC) || !isEarly(symbol))) {
      return List.of(new Stmt.Declare(span, variable, value));
    }
    return value == null
        ? List.of()
        : List.of(
            new Stmt.Evaluate(
                span, new Expr.Assign(span, new Expr.Read(span, variable), "", value)));
  }
}
