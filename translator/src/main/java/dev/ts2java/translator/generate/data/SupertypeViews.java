package dev.ts2java.translator.generate.data;

import dev.ts2java.runtime.Nullish;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.Conversion;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.NullState;
import dev.ts2java.translator.plan.Plan;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Generates the expression by which an object gives itself as a supertype that it cannot implement.
 * The plan has checked its types, so the values here carry none.
 */
final class SupertypeViews {
  private final Plan plan;
  private int locals;

  SupertypeViews(Plan plan) {
    this.plan = plan;
  }

  Value apply(Conversion conversion, Value source) {
    if (conversion instanceof Conversion.Call it) {
      return apply(it.then(), call(source, it.method()));
    } else if (conversion instanceof Conversion.Inherited it) {
      return call(Value.of(it.parent(), new JavaExpr.This(true, it.parent())), it.method());
    } else if (conversion instanceof Conversion.Cast it) {
      return Java.cast(it.target(), source);
    } else if (conversion instanceof Conversion.ToEnum it) {
      return call(
          Java.classOf(plan.get(it.target()).type()), "fromValue", apply(it.value(), source));
    } else if (conversion instanceof Conversion.Construct it) {
      JavaClass target = plan.get(Inheritance.idOf(it.target()));
      boolean isInterface =
          target.form() instanceof Form.Data data && data.kind() == Form.Kind.INTERFACE;
      // The Nullness Checker cannot always infer the arguments of a diamond.
      return Java.create(
          new JavaType(
              isInterface
                  ? new JavaType.Inner(target.id(), JavaClass.IMPLEMENTATION)
                  : it.target().base(),
              it.target().arguments(),
              List.of()),
          it.arguments().stream().map(argument -> apply(argument, source)).toList());
    } else if (conversion instanceof Conversion.EachItem it) {
      return it.item().equals(Conversion.SAME)
          ? call(Java.classOf(Collections.class), "unmodifiableList", source)
          : call(map(call(source, "stream"), it.targetItem(), it.item()), "toList");
    } else if (conversion instanceof Conversion.Match it) {
      return match(it.cases(), source);
    } else if (conversion instanceof Conversion.Restate it) {
      return restate(it, source);
    }
    return conversion instanceof Conversion.Nothing it
        ? Accessors.nothing(it.target(), it.absent())
        : source;
  }

  private static Value call(Value receiver, String method, Value... arguments) {
    return receiver.call(Effect.READS, Value.ANY, method, arguments);
  }

  private Value restate(Conversion.Restate conversion, Value source) {
    NullState from = conversion.from();
    NullState to = conversion.target().state();
    Conversion content = conversion.content();
    if (from == NullState.PLAIN) {
      Value value = content == null ? source : apply(content, source);
      return to.wraps()
          ? call(
              Java.classOf(to == NullState.OPTIONAL ? Optional.class : Nullish.class), "of", value)
          : value;
    }
    boolean direct = from == NullState.NULLABLE && to == NullState.NULLISH;
    Value wrapped =
        from.wraps() || to == NullState.OPTIONAL
            ? source
            : call(Java.classOf(direct ? Nullish.class : Optional.class), "ofNullable", source);
    Value mapped = content == null ? wrapped : map(wrapped, conversion.target().content(), content);
    return from == NullState.NULLISH || to == NullState.OPTIONAL || direct
        ? mapped
        : to == NullState.NULLISH
            ? call(Java.classOf(Nullish.class), "ofOptional", mapped)
            : call(mapped, "orElse", Value.NULL);
  }

  private Value match(List<Conversion.Case> cases, Value source) {
    String name = nextName();
    Conversion.Case last = cases.get(cases.size() - 1);
    Value rest = apply(last.conversion(), Java.cast(last.member(), source));
    for (int i = cases.size() - 2; i >= 0; i--) {
      Local member = Local.named(name, cases.get(i).member());
      rest =
          Value.of(
              Value.ANY,
              new JavaExpr.Conditional(
                  Value.of(Value.BOOLEAN, new JavaExpr.InstanceOf(source, member.type(), member)),
                  apply(cases.get(i).conversion(), member.read()),
                  rest));
    }
    locals--;
    return rest;
  }

  /** A variable's name, distinct from those of the lambdas and patterns around it. */
  private String nextName() {
    return ++locals == 1 ? "value" : "value" + locals;
  }

  /** The result type is written out, since inference would pick a subtype of it. */
  private Value map(Value source, JavaType result, Conversion conversion) {
    Local each = Local.named(nextName(), Value.ANY);
    Value body = apply(conversion, each.read());
    locals--;
    return call(source, "map", Java.lambda(List.of(each), List.of(new JavaStmt.Return(body))))
        .withTypes(result);
  }
}
