package dev.ts2java.translator.emit.code;

import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.ir.DataType.Scalar;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.translator.plan.JavaType;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Values of the classes that the user has put in the place of TypeScript types. Code passes any of
 * them on as it is, and computes with those that the runtime knows as a string or a number.
 */
final class MappedValues {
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

  private MappedValues() {}

  static boolean isMapped(JavaType type) {
    return type.content().base() instanceof JavaType.Foreign;
  }

  static boolean isText(JavaType type) {
    return is(type, Scalar.STRING, TEXTS);
  }

  /** The string or number that a value which is there stands for. */
  static Value primitive(Frame frame, Value value) {
    requireKnown(frame, value.type());
    return isText(value.type())
        ? frame.callStatic(Value.STRING, Js.class, "string", value)
        : frame.queryOn(Value.DOUBLE, value, "doubleValue");
  }

  /** A string or a number as such a value, checked at run time; null if it is of another kind. */
  static @Nullable Value from(Frame frame, Value value, JavaType target) {
    Value given = frame.operators.primitive(value);
    JavaType written = asWritten(target);
    if (!(given.isNumber()
        ? written.equals(Value.DOUBLE)
        : given.content().base().equals(written.base()))) {
      return null;
    }
    requireKnown(frame, target);
    return new DynamicValues(frame).to(given, target);
  }

  /** The type that a mapped string or number has in TypeScript; any other type itself. */
  static JavaType asWritten(JavaType type) {
    Scalar written = type.base() instanceof JavaType.Foreign it ? it.written() : null;
    return written == Scalar.STRING ? Value.STRING : written == Scalar.NUMBER ? Value.DOUBLE : type;
  }

  /** Refuses a mapped class, also of items, that the runtime would take for something else. */
  static void requireKnown(Frame frame, JavaType type) {
    if (isMapped(type) && !isText(type) && !is(type, Scalar.NUMBER, NUMBERS)) {
      throw Refusal.MAPPED_VALUE.of(frame.inMessage(type.content().bare()));
    } else if (type.base() instanceof JavaType.Library) {
      type.arguments().forEach(it -> requireKnown(frame, it));
    }
  }

  private static boolean is(JavaType type, Scalar written, Set<String> classes) {
    return type.content().base() instanceof JavaType.Foreign it
        && it.written() == written
        && it.name().packageName().startsWith("java.")
        && classes.contains(it.name().simpleName());
  }
}
