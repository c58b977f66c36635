package dev.ts2java.translator.passes;

import dev.ts2java.runtime.js.JsArrays;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaMember;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.TreeRewriter;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Leaves out the type arguments that javac and the Nullness Checker both find by themselves: from
 * the place that a value goes to, or from the collection that is copied.
 */
final class InferTypeArguments extends TreeRewriter {
  /** The result of the method at hand; null inside a lambda. */
  private @Nullable JavaType result;

  @Override
  public JavaMember member(JavaMember member) {
    JavaType outer = result;
    result = member instanceof JavaMember.Method it ? it.result() : null;
    JavaMember inferred = super.member(member);
    result = outer;
    return inferred instanceof JavaMember.Field it && it.initializer() != null
        ? it.with(placed(Objects.requireNonNull(it.initializer()), it.variable().type()))
        : inferred;
  }

  @Override
  public JavaStmt statement(JavaStmt given) {
    JavaStmt statement = super.statement(given);
    JavaType target =
        statement instanceof JavaStmt.Declare it
            ? it.local().type()
            : statement instanceof JavaStmt.Return ? result : null;
    Value value = target == null ? null : Heads.firstOf(statement);
    return target == null || value == null
        ? statement
        : Heads.with(statement, placed(value, target));
  }

  @Override
  public Value value(Value given) {
    if (given.code() instanceof JavaExpr.Lambda) {
      JavaType outer = result;
      result = null;
      Value lambda = super.value(given);
      result = outer;
      return lambda;
    }
    Value value = super.value(given);
    JavaExpr code = value.code();
    if (code instanceof JavaExpr.Assign it && it.operator().isEmpty()) {
      return value.written(
          new JavaExpr.Assign(
              it.target(), "", placed(it.value(), it.target().type()), it.present()));
    } else if (code instanceof JavaExpr.Call it && declaresItsParameters(it)) {
      return value.written(it.on(it.receiver(), passed(it.arguments())));
    } else if (code instanceof JavaExpr.New it
        && isOwn(it.type())
        && it.type().arguments().isEmpty()) {
      return value.written(
          new JavaExpr.New(it.type(), it.inference(), passed(it.arguments()), it.effect()));
    } else if (code instanceof JavaExpr.New it && copies(it)) {
      return diamond(value, it);
    }
    return value;
  }

  private static boolean isOwn(JavaType type) {
    return type.base() instanceof JavaType.Own || type.base() instanceof JavaType.Inner;
  }

  /** Whether the types of its parameters are those that its arguments were converted to. */
  private static boolean declaresItsParameters(JavaExpr.Call call) {
    JavaType.Base owner = call.receiver().type().base();
    return call.typeArguments().isEmpty()
        && (isOwn(call.receiver().type())
            || ((owner == Library.LIST || owner == Library.MAP)
                && call.home() == null
                && List.of("add", "put", "getOrDefault").contains(call.name()))
            || (owner == Library.OPTIONAL && call.name().equals("orElse")));
  }

  /** Whether it is a new collection of the items of a variable, a member or a constant list. */
  private static boolean copies(JavaExpr.New node) {
    Value source = node.arguments().size() == 1 ? node.arguments().get(0) : null;
    return source != null
        && node.type().base() instanceof JavaType.Platform it
        && Collection.class.isAssignableFrom(it.type())
        && source.type().arguments().equals(node.type().arguments())
        && !Types.isAnnotated(node.type())
        && (source.isPath()
            || (source.code() instanceof JavaExpr.Call call
                && (call.name().equals("values")
                    || call.name().equals("toList")
                    || (call.is(List.class, "of") && call.typeArguments().isEmpty()))));
  }

  private static List<Value> passed(List<Value> arguments) {
    List<Value> all = new ArrayList<>(arguments.size());
    for (Value it : arguments) {
      all.add(placed(it, it.type()));
    }
    return all;
  }

  private static Value placed(Value value, JavaType place) {
    JavaType target = place.has(JavaType.Flag.NULLABLE) ? place.content() : place;
    JavaExpr code = value.code();
    if (target.arguments().isEmpty()) {
      return value;
    } else if (code instanceof JavaExpr.Conditional it) {
      return value.written(
          new JavaExpr.Conditional(
              it.condition(), placed(it.whenTrue(), target), placed(it.whenFalse(), target)));
    } else if (code instanceof JavaExpr.New it
        && it.type().arguments().equals(target.arguments())) {
      return it.arguments().isEmpty() || (!Types.isAnnotated(target) && areTyped(it.arguments()))
          ? diamond(value, it)
          : value;
    }
    return code instanceof JavaExpr.Call it
            && it.inference().isSpelled()
            && !it.typeArguments().isEmpty()
            && (isOwn(it.receiver().type())
                || it.home() == List.class
                || it.home() == Map.class
                || it.is(JsArrays.class, "concat"))
            && value.type().arguments().equals(target.arguments())
            && target.arguments().containsAll(it.typeArguments())
            && !Types.isAnnotated(target)
            && areTyped(it.arguments())
        ? value.withTypes(it.typeArguments(), JavaExpr.Inference.HERE)
        : value;
  }

  /**
   * A lambda would get the types of its parameters from what is left out. The Nullness Checker
   * infers no type variable from the content of a wrapper.
   */
  private static boolean areTyped(List<Value> arguments) {
    return arguments.stream()
        .noneMatch(it -> it.isLambda() || (it.state().wraps() && Types.hasVariables(it.type())));
  }

  private static Value diamond(Value value, JavaExpr.New node) {
    return value.written(
        new JavaExpr.New(node.type(), JavaExpr.Inference.HERE, node.arguments(), node.effect()));
  }
}
