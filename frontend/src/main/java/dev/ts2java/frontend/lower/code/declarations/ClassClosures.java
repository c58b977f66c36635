package dev.ts2java.frontend.lower.code.declarations;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.lower.code.expressions.DynamicLowering;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Nodes;
import dev.ts2java.frontend.syntax.tree.PropertyName;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A class inside a function is a new object each time that its declaration runs. Where code can
 * tell, that object is a variable of the function. The runtime keeps on it the static members and
 * the values that the class has captured, and each instance notes which one has made it.
 */
public final class ClassClosures {
  private final CodeLowering code;
  private final IdentityHashMap<Node, Boolean> known = new IdentityHashMap<>();
  private final Map<Symbol, Variable> variables = new HashMap<>();

  public ClassClosures(CodeLowering code) {
    this.code = code;
  }

  public boolean has(@Nullable Symbol symbol) {
    return symbol != null
        && !symbol.isBuiltIn()
        && symbol.declarations(Declaration.ClassDeclaration.class).stream()
            .anyMatch(it -> has(it.node()));
  }

  public boolean has(Declaration.@Nullable ClassDeclaration node) {
    if (node == null || code.isAtTop(node) || code.parentOf(node) instanceof Expression) {
      return false;
    }
    Boolean answer = known.get(node);
    if (answer == null) {
      answer =
          has(code.baseOf(node))
              || node.members().stream().anyMatch(it -> isStatic(it) && hasState(it, node))
              || code.locals.usesOf(code.outline(node).symbolOf(node)).stream()
                  .anyMatch(this::passesOn);
      known.put(node, answer);
    }
    return answer;
  }

  static boolean isStatic(Member member) {
    return member instanceof Member.StaticBlock || member.modifiers().has(Modifiers.Keyword.STATIC);
  }

  private boolean hasState(Member member, Declaration.ClassDeclaration owner) {
    return !(member instanceof Member.Method) || Captures.areUsedBy(member, owner, code);
  }

  private boolean passesOn(Expression.Identifier use) {
    Node user = code.outline(use).userOf(use);
    return !(user instanceof Expression.Access
        || user instanceof Declaration.ClassDeclaration
        || (user instanceof Expression.New it && Forms.withoutParentheses(it.callee()) == use)
        || (user instanceof Expression.Binary test && test.operator().equals("instanceof"))
        || code.functionValues.isTakenAsMaker(use));
  }

  public Variable variableOf(Symbol symbol) {
    return variables.computeIfAbsent(
        symbol,
        key ->
            code.locals.made(
                symbol.name() + " class",
                TypeUse.of(DataType.Scalar.ANYTHING),
                Variable.Trait.CAPTURED));
  }

  public Expr valueOf(Declaration.ClassDeclaration node, Span span) {
    return new Expr.Read(span, variableOf(code.outline(node).symbolOf(node)));
  }

  /** What runs where the class is declared: its methods are there before any initializer. */
  public List<Stmt> declare(Declaration.ClassDeclaration node) {
    Span span = node.span();
    Symbol symbol = code.outline(node).symbolOf(node);
    Declaration.ClassDeclaration base = code.baseOf(node);
    List<Expr> captured = new Captures(code, node).arguments(span);
    List<Stmt> all = new ArrayList<>();
    all.add(
        new Stmt.Declare(
            span,
            variableOf(symbol),
            DynamicLowering.call(
                span,
                BuiltIn.DYNAMIC_CLOSURE,
                DynamicLowering.call(
                    span,
                    BuiltIn.DYNAMIC_CLASS,
                    new Expr.ClassName(span, ClassLowering.typeOf(symbol, code).definition())),
                base != null && has(base) ? valueOf(base, span) : new Expr.Nothing(span, false),
                new Expr.ArrayOf(
                    span,
                    captured.subList(1, captured.size()),
                    new DataType.ListOf(TypeUse.ANY, 0)))));
    node.members().stream()
        .filter(it -> isStatic(it) && !FunctionLowering.isOverload(it))
        .sorted(Comparator.comparing(it -> !(it instanceof Member.Method)))
        .forEach(it -> all.add(define(it, node)));
    return all;
  }

  private Stmt define(Member member, Declaration.ClassDeclaration owner) {
    Span span = member.span();
    if (member instanceof Member.StaticBlock it) {
      return new Stmt.Block(span, null, code.statements.body(it.body()));
    } else if (member instanceof Member.Method it) {
      if (code.statics.heirsOf(owner).stream().findAny().isPresent()
          && Nodes.contains(it, Expression.This.class::isInstance, any -> true)) {
        throw Refusal.LOCAL_CLASS.of();
      }
      return new Stmt.Evaluate(
          span,
          DynamicLowering.call(
              span,
              switch (it.role()) {
                case METHOD -> BuiltIn.DYNAMIC_STATIC_METHOD;
                case GETTER -> BuiltIn.DYNAMIC_STATIC_GETTER;
                case SETTER -> BuiltIn.DYNAMIC_STATIC_SETTER;
              },
              valueOf(owner, span),
              keyOf(it.name()),
              code.literals.lambda(it, null)));
    } else if (member instanceof Member.Property it) {
      Expr value = code.statements.optional(it.initializer());
      TypeUse type =
          code.expressionTypes.use(
              code.typings.typeOfField(it), it.optional(), InheritedStatics.nameOf(it), it);
      return new Stmt.Evaluate(
          span,
          new Expr.Assign(
              span,
              DynamicLowering.element(span, valueOf(owner, span), keyOf(it.name())),
              "",
              value == null ? new Expr.Nothing(span, false) : new Expr.Cast(span, value, type)));
    }
    return new Stmt.Block(span, null, List.of());
  }

  private Expr keyOf(PropertyName name) {
    return name instanceof PropertyName.Computed it
        ? code.expressions.lower(it.expression())
        : new Expr.Constant(name.span(), code.literals.nameOf(name), null);
  }

  /** The first thing that its constructor does with the new object. */
  Stmt adoption(Declaration.ClassDeclaration node) {
    Span span = node.span();
    return new Stmt.Evaluate(
        span,
        DynamicLowering.call(
            span,
            BuiltIn.DYNAMIC_ADOPT,
            valueOf(node, span),
            new Expr.Self(span, Expr.Self.Of.CLASS)));
  }
}
