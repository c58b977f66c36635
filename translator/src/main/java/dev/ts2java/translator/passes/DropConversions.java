package dev.ts2java.translator.passes;

import dev.ts2java.runtime.js.Dynamic;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.Syntax;
import dev.ts2java.translator.java.TreeRewriter;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.CodePlan;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import java.util.ArrayList;
import java.util.List;

/**
 * Removes the conversions that do nothing once a value is known to be there, such as {@code
 * Js.string(name)} of a {@code String}.
 */
final class DropConversions extends TreeRewriter {
  private final CodePlan plan;

  DropConversions(CodePlan plan) {
    this.plan = plan;
  }

  @Override
  public Value value(Value given) {
    Value value = super.value(given);
    if (value.code() instanceof JavaExpr.New it
        && plan.formOf(it.type()) instanceof Form.Wrapper
        && it.arguments().get(0).code() instanceof JavaExpr.Member inside
        && inside.owner().type().equals(it.type())) {
      return inside.owner().typed(value.type());
    } else if (value.code() instanceof JavaExpr.Call it
        && it.name().equals("length")
        && it.receiver().code() instanceof JavaExpr.Call text
        && text.receiver().type().equals(Java.type(StringBuilder.class))) {
      return value.written(it.on(text.receiver().typed(Value.STRING), List.of()));
    } else if (value.code() instanceof JavaExpr.Conditional it
        && it.condition().code() instanceof JavaExpr.InstanceOf test
        && plan.formOf(value.type()) instanceof Form.Union
        && value.type().arguments().isEmpty()
        && value.type().marks().isEmpty()
        && test.operand().repeatable()
        && isSubject(it.whenTrue(), test)
        && isSubject(it.whenFalse(), test)) {
      return Java.cast(value.type(), test.operand());
    } else if (value.code() instanceof JavaExpr.Call it
        && it.is(Js.class, "cast")
        && it.arguments().get(0).code() instanceof JavaExpr.Call opened
        && opened.is(Dynamic.class, "of")) {
      List<Value> arguments = new ArrayList<>(it.arguments());
      arguments.set(0, opened.arguments().get(0));
      return value.written(it.on(it.receiver(), arguments));
    }
    if (value.code() instanceof JavaExpr.Assign it
        && !it.operator().isEmpty()
        && !value.is(Library.STRING)) {
      return value.written(
          new JavaExpr.Assign(it.target(), it.operator(), unboxed(it.value()), it.present()));
    }
    if (value.code() instanceof JavaExpr.Binary it
        && !it.operator().equals("==")
        && !it.operator().equals("!=")
        && !value.is(Library.STRING)) {
      return value.written(
          new JavaExpr.Binary(unboxed(it.left()), it.operator(), unboxed(it.right())));
    }
    if (!(value.code() instanceof JavaExpr.Call call) || call.arguments().size() != 1) {
      return value;
    }
    Value operand = call.arguments().get(0);
    boolean needless =
        operand.state() == NullState.PLAIN
            && ((call.is(Js.class, "string") && operand.is(Library.STRING))
                || call.is(Dynamic.class, "of"));
    return needless ? operand.typed(value.type()) : value;
  }

  /** Whether a branch of a choice only gives the value that is tested, as one of some class. */
  private static boolean isSubject(Value branch, JavaExpr.InstanceOf test) {
    Local binding = test.binding();
    return branch.code() instanceof JavaExpr.Cast it
        ? Syntax.same(it.operand(), test.operand())
        : binding != null && Syntax.isRead(branch, binding);
  }

  /** An operator that does not compare references unboxes by itself. */
  private static Value unboxed(Value operand) {
    return operand.code() instanceof JavaExpr.Call it
            && it.is(Js.class, "number")
            && it.arguments().get(0).type().unboxed().equals(Value.DOUBLE)
        ? it.arguments().get(0)
        : operand;
  }
}
