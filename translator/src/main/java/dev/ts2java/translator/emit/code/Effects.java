package dev.ts2java.translator.emit.code;

import com.palantir.javapoet.CodeBlock;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Operands;
import dev.ts2java.translator.emit.code.Value.Binds;
import dev.ts2java.translator.plan.JavaType.Library;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Writes an expression as a statement, for what it does alone. */
final class Effects {
  private final Frame frame;

  Effects(Frame frame) {
    this.frame = frame;
  }

  /** Whether an expression may call the program's own code, or change something. */
  static boolean in(Expr node) {
    return Operands.any(
        node,
        it ->
            it instanceof Expr.Call
                || it instanceof Expr.New
                || it instanceof Expr.Assign
                || it instanceof Expr.Increment
                || (it instanceof Expr.Unary unary && unary.operator().equals("delete")));
  }

  CodeBlock evaluate(Expr node) {
    frame.sole = null;
    return frame.expressions.at(node, () -> node instanceof Expr.Call it ? call(it) : other(node));
  }

  private CodeBlock call(Expr.Call node) {
    if (node.callee() instanceof Expr.Property it && !(it.owner() instanceof Expr.ClassName)) {
      Value owner = frame.places.ownerOf(it);
      List<Narrowing.Member> members = frame.narrowing.leftOf(owner.type(), it.owner());
      return members.isEmpty()
          ? used(frame.calls.methodForEffect(owner, it.name(), node))
          : frame.narrowing.forMember(
              owner, members, each -> used(frame.calls.methodForEffect(each, it.name(), node)));
    }
    return used(frame.calls.call(node, null));
  }

  private CodeBlock other(Expr node) {
    if (node instanceof Expr.Assign
        || node instanceof Expr.Increment
        || (node instanceof Expr.Unary it && it.operator().equals("delete"))) {
      return frame.assignments.asStatement(node);
    } else if (node instanceof Expr.Let it) {
      frame.bind(
          it.variable(),
          frame.order.first(it.variable().name(), () -> frame.expressions.of(it.value())),
          false);
      return several(evaluate(it.body()));
    } else if (node instanceof Expr.Chain it) {
      return skipping(it);
    } else if (node instanceof Expr.Conditional it) {
      return frame.branches.choose(
          frame.operators.condition(it.condition()),
          () -> evaluate(it.whenTrue()),
          () -> evaluate(it.whenFalse()));
    } else if (node instanceof Expr.Binary it && it.operator().equals(",")) {
      return frame.code(
          "$L$L",
          frame.statements.whole(it.span(), () -> evaluate(it.left())),
          frame.statements.whole(it.span(), () -> several(evaluate(it.right()))));
    } else if (node instanceof Expr.Binary it && it.operator().matches("&&|\\|\\||\\?\\?")) {
      Value holds =
          it.operator().equals("??")
              ? frame.states.isThere(frame.expressions.of(it.left()))
              : frame.operators.condition(it.left());
      return frame.branches.choose(
          it.operator().equals("&&") ? holds : frame.operators.not(holds),
          () -> evaluate(it.right()),
          null);
    } else if (node instanceof Expr.Unary it && it.operator().equals("void")) {
      return evaluate(it.operand());
    }
    return node instanceof Expr.Cast it ? evaluate(it.operand()) : used(frame.expressions.of(node));
  }

  private CodeBlock several(CodeBlock code) {
    frame.sole = null;
    return code;
  }

  /** Java takes calls as statements, and no other value. */
  CodeBlock used(Value value) {
    frame.sole = null;
    if (value.type().base() == Library.THROWN) {
      return frame.statements.ending(frame.code("throw $L;\n", value));
    } else if (value.repeatable()) {
      return CodeBlock.of("");
    } else if (value.binds() != Binds.PRIMARY
        || (!value.type().equals(Value.VOID)
            && value.code().toString().matches("(?s)\\(.*|.*[^)]"))) {
      return frame.code(
          "$T $L = $L;\n",
          value.type().equals(Value.NEVER) ? Value.ANY : value.type(),
          frame.nameBefore("unused"),
          value);
    }
    frame.sole = value.code();
    return frame.code("$L;\n", value);
  }

  private CodeBlock skipping(Expr.Chain chain) {
    Set<String> before = frame.known.snapshot();
    Choices.Reached there =
        frame.choices.open(
            () ->
                chain.operand() instanceof Expr.Call it
                    ? frame.calls.forEffect(it)
                    : frame.expressions.of(chain.operand()));
    CodeBlock code = used(there.value());
    frame.known.meet(before);
    if (there.condition().constant() != null) {
      return code;
    }
    frame.reachable = true;
    return several(frame.code("if ($L) {\n$>$L$<}\n", there.condition(), code));
  }

  /** A value, after another has been evaluated for its effects. */
  Value thenGives(Value first, Value result) {
    return first.repeatable()
        ? result
        : frame.order.afterStatements(
            () -> {
              frame.order.precede(used(first));
              return result;
            });
  }

  /** {@code first, second}. */
  Value sequence(Expr first, Supplier<Value> second) {
    return frame.order.afterStatements(
        () -> {
          frame.order.precede(frame.statements.whole(first.span(), () -> evaluate(first)));
          return second.get();
        });
  }
}
