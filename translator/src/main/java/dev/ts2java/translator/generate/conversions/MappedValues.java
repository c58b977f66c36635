package dev.ts2java.translator.generate.conversions;

import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.ir.DataType.Scalar;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.context.Shapes;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Values of the classes that the user has put in the place of TypeScript types. Code passes any of
 * them on as it is, and computes with those that the runtime knows as a string or a number.
 */
public final class MappedValues extends ConversionPart {
  private static final Set<String> TEXTS =
      Set.of(
          "UUID",
          "URI",
          "LocalDate",
          "LocalTime",
          "LocalDateTime",
          "OffsetDateTime",
          "ZonedDateTime",
          "YearMonth",
          "Duration",
          "Period");
  private static final Set<String> NUMBERS = Set.of("BigDecimal", "Double", "Long", "Integer");

  MappedValues(Frame frame) {
    super(frame);
  }

  public static boolean isMapped(JavaType type) {
    return type.content().base() instanceof JavaType.Foreign;
  }

  public static boolean isText(JavaType type) {
    return is(type, Scalar.STRING, TEXTS);
  }

  /** The string or number that a value which is there stands for. */
  Value primitive(Value value) {
    requireKnown(value.type());
    return isText(value.type())
        ? Java.callStatic(Value.STRING, Js.class, "string", value)
        : value.call(Effect.READS, Value.DOUBLE, "doubleValue");
  }

  /** A string or a number as such a value, checked at run time; null if it is of another kind. */
  @Nullable Value from(Value value, JavaType target) {
    Value given = primitives().primitive(value);
    JavaType written = Shapes.asWritten(target);
    if (!(given.isNumber()
        ? written.equals(Value.DOUBLE)
        : given.content().base().equals(written.base()))) {
      return null;
    }
    requireKnown(target);
    return dynamicValues().to(given, target);
  }

  /** Refuses a mapped class, also of items, that the runtime would take for something else. */
  void requireKnown(JavaType type) {
    if (isMapped(type) && !isText(type) && !is(type, Scalar.NUMBER, NUMBERS)) {
      throw Refusal.MAPPED_VALUE.of(frame.inMessage(type.content().bare()));
    } else if (type.base() instanceof JavaType.Library) {
      type.arguments().forEach(it -> requireKnown(it));
    }
  }

  private static boolean is(JavaType type, Scalar written, Set<String> classes) {
    return type.content().base() instanceof JavaType.Foreign it
        && it.written() == written
        && it.name().packageName().startsWith("java.")
        && classes.contains(it.name().simpleName());
  }
}
