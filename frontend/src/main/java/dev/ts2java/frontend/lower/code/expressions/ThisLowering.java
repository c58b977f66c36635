package dev.ts2java.frontend.lower.code.expressions;

import dev.ts2java.frontend.bind.Outline;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.lower.code.declarations.ClassLowering;
import dev.ts2java.frontend.lower.code.declarations.FunctionLowering;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.Statement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Lowers {@code this} and {@code super}. A module's function takes its {@code this} as a first
 * parameter.
 */
public final class ThisLowering {
  private final CodeLowering code;
  private final Map<Span, Variable> parameters = new HashMap<>();

  public ThisLowering(CodeLowering code) {
    this.code = code;
  }

  /** The parameter for the {@code this} of a module's function; null where it needs none. */
  public @Nullable Variable declare(Routine routine) {
    Signature.Parameter written = routine.thisParameter();
    if (written == null || !isNeededBy(routine)) {
      return null;
    }
    Variable self =
        code.locals.made(
            "self",
            code.expressionTypes.use(
                code.typeOf(usesIn(routine).get(0)),
                code.expressionTypes.nameOf(routine.node()) + " self",
                written));
    parameters.put(routine.node().span(), self);
    return self;
  }

  /**
   * Whether a function has a {@code this}, and does more with it than pass it on to a function that
   * has none.
   */
  boolean isNeededBy(@Nullable Routine routine) {
    return routine != null
        && !(routine.node() instanceof Expression.Arrow)
        && !usesIn(routine).stream().allMatch(this::isPassedOn);
  }

  private List<Expression> usesIn(Routine routine) {
    List<Expression> uses = new ArrayList<>();
    Deque<Node> pending = new ArrayDeque<>(Children.of(routine.node()));
    while (!pending.isEmpty()) {
      Node next = pending.remove();
      if (next instanceof Expression.This it
          && Objects.requireNonNull(ownerOf(it)).span().equals(routine.node().span())) {
        uses.add(it);
      }
      pending.addAll(Children.of(next));
    }
    return uses;
  }

  private boolean isPassedOn(Expression use) {
    return code.parentOf(use) instanceof Expression.Call call
        && call.callee() instanceof Expression.Access it
        && List.of("call", "apply", "bind").contains(it.name().text())
        && call.arguments().get(0) == use
        && !code.functionValues.isMethod(it.object())
        && !isTaken(code.expressions.symbolOf(it.object()));
  }

  /** Whether a name is that of a module's function with such a parameter. */
  boolean isTaken(@Nullable Symbol function) {
    return function != null
        && code.functions.isOfModule(function)
        && function.declarations().stream()
            .anyMatch(
                it ->
                    it.node() instanceof Statement statement
                        && declares(FunctionLowering.declaredBy(statement, code)));
  }

  private boolean declares(@Nullable Routine routine) {
    return routine != null && routine.thisParameter() != null && isNeededBy(routine);
  }

  /** The same at a use, which has to give the object. */
  boolean isTakenBy(Symbol function, Expression use) {
    boolean taken =
        !(code.parentOf(use) instanceof Expression.Call it && it.callee() == use)
            && isTaken(function);
    if (taken
        && !(code.parentOf(use) instanceof Expression.Access it
            && List.of("call", "apply", "bind").contains(it.name().text()))) {
      throw Refusal.UNBOUND_FUNCTION.of();
    }
    return taken;
  }

  private @Nullable Node ownerOf(Expression node) {
    return code.outline(node)
        .around(node, it -> Outline.isContainer(it) && !(it instanceof Expression.Arrow));
  }

  Expr lower(Expression node) {
    Node owner = ownerOf(node);
    Node holder = owner == null ? null : code.parentOf(owner);
    Variable parameter = owner == null ? null : parameters.get(owner.span());
    if (parameter != null) {
      return code.expressionTypes.narrowed(node, new Expr.Read(node.span(), parameter));
    } else if (holder instanceof Declaration.ClassDeclaration it
        && owner instanceof Member member) {
      boolean isStatic =
          member.modifiers().has(Modifiers.Keyword.STATIC) || member instanceof Member.StaticBlock;
      if (isStatic && node instanceof Expression.This) {
        return new Expr.ClassName(
            node.span(), ClassLowering.typeOf(code.outline(it).symbolOf(it), code).definition());
      } else if (!isStatic) {
        return code.expressionTypes.narrowed(
            node,
            new Expr.Self(
                node.span(),
                node instanceof Expression.This ? Expr.Self.Of.CLASS : Expr.Self.Of.BASE));
      }
    } else if (node instanceof Expression.This
        && (holder instanceof Expression.MethodEntry
            || (holder instanceof Expression.FunctionExpression
                && code.parentOf(holder) instanceof Expression.Assignment))) {
      return new Expr.Self(node.span(), Expr.Self.Of.LITERAL);
    } else if (isPassedOn(node)) {
      return new Expr.Nothing(node.span(), false);
    }
    throw Refusal.THIS_OUTSIDE_METHOD.of(node.span().text());
  }
}
