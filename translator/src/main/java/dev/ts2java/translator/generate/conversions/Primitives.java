package dev.ts2java.translator.generate.conversions;

import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;

/** Takes the strings and numbers out of the classes that stand for them. */
public final class Primitives extends ConversionPart {
  Primitives(Frame frame) {
    super(frame);
  }

  /** The time of a date, in milliseconds. */
  public Value timeOf(Value date) {
    return date.is(Library.INSTANT)
        ? date.call(Effect.OPAQUE, JavaType.of(Library.LONG), "toEpochMilli")
        : date.call(Effect.READS, Value.DOUBLE, "getTime");
  }

  /** The string or number that a member of an enum stands for, or the value inside a wrapper. */
  public Value primitive(Value value) {
    if (value.type().base() == Library.REG_EXP_MATCH && value.state() == NullState.PLAIN) {
      return value.typed(JavaType.of(Library.LIST, Value.STRING));
    }
    if (value.state() == NullState.PLAIN && MappedValues.isMapped(value.type())) {
      return new MappedValues(frame).primitive(value);
    }
    Form form = value.state() == NullState.PLAIN ? plan.formOf(value.type()) : null;
    if (form instanceof Form.Enumeration it) {
      Object known = value.constant();
      return known != null
          ? Value.constant(known)
          : value.call(Effect.OPAQUE, it.valueType(), "value");
    }
    return form instanceof Form.Wrapper it
        ? value.accessor(
            it.valueType().substitute(plan.bindings(value.type())).bare(),
            "value",
            JavaExpr.Stability.ALWAYS)
        : value;
  }

  /** The same, but for a member of an enum, which stays one. */
  public Value enumOrPrimitive(Value value) {
    return plan.formOf(value.type()) instanceof Form.Enumeration ? value : primitive(value);
  }
}
