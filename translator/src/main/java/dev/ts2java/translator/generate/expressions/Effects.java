package dev.ts2java.translator.generate.expressions;

import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.translator.generate.context.Alternative;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Value;
import java.util.List;
import java.util.function.Supplier;

/** Generates an expression as statements, for what it does alone. */
public final class Effects extends ExpressionPart {
  Effects(Frame frame) {
    super(frame);
  }

  public List<JavaStmt> evaluate(Expr node) {
    return frame.prelude.before(
        () -> expressions().at(node, () -> node instanceof Expr.Call it ? call(it) : other(node)));
  }

  private List<JavaStmt> call(Expr.Call node) {
    if (node.callee() instanceof Expr.Property it && !(it.owner() instanceof Expr.ClassName)) {
      Value owner = places().ownerOf(it);
      List<Alternative> left = shapes.leftOf(owner.type(), it.owner());
      Value shared = new UnionMembers(frame).call(owner, left, it.name(), node);
      if (shared != null) {
        return Java.discard(shared);
      }
      return left.isEmpty()
          ? Java.discard(calls().methodForEffect(owner, it.name(), node))
          : narrowing()
              .forMember(
                  owner,
                  left,
                  each -> Java.discard(calls().methodForEffect(each, it.name(), node)));
    }
    return Java.discard(calls().call(node, null));
  }

  private List<JavaStmt> other(Expr node) {
    if (node instanceof Expr.Assign
        || node instanceof Expr.Increment
        || (node instanceof Expr.Unary it && it.operator().equals("delete"))) {
      return assignments().asStatement(node);
    } else if (node instanceof Expr.Chain it) {
      Choices.Reached there =
          choices()
              .open(
                  () ->
                      it.operand() instanceof Expr.Call call
                          ? calls().forEffect(call)
                          : expressions().of(it.operand()));
      return Java.choose(there.condition(), () -> Java.discard(there.value()), List::of);
    } else if (node instanceof Expr.Conditional it) {
      return Java.choose(
          operators().condition(it.condition()),
          () -> evaluate(it.whenTrue()),
          () -> evaluate(it.whenFalse()));
    } else if (node instanceof Expr.Binary it && it.operator().equals(",")) {
      return Java.concat(evaluate(it.left()), evaluate(it.right()));
    } else if (node instanceof Expr.Binary it
        && List.of("&&", "||", "??").contains(it.operator())) {
      Value holds =
          it.operator().equals("??")
              ? states().isThere(expressions().of(it.left()))
              : operators().condition(it.left());
      return Java.choose(
          it.operator().equals("&&") ? holds : Java.not(holds),
          () -> evaluate(it.right()),
          List::of);
    } else if (node instanceof Expr.Let it) {
      frame.bind(
          it.variable(), frame.prelude.store(it.variable().name(), expressions().of(it.value())));
      return evaluate(it.body());
    } else if (node instanceof Expr.Unary it && it.operator().equals("void")) {
      return evaluate(it.operand());
    }
    return node instanceof Expr.Cast it
        ? evaluate(it.operand())
        : Java.discard(expressions().of(node));
  }

  /** {@code first, second}. */
  Value sequence(Expr first, Supplier<Value> second) {
    return frame.prelude.around(
        () -> {
          frame.prelude.add(evaluate(first));
          return second.get();
        });
  }
}
