package dev.ts2java.translator.generate.builtins;

import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.runtime.js.JsDates;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.context.Shapes;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/** Writes dates: as an {@code Instant}, or as the runtime's class in a program that needs more. */
final class DateCalls extends BuiltInCall {
  private static final JavaType MUTABLE = JavaType.of(Library.MUTABLE_DATE);

  DateCalls(Frame frame, Expr.Call node) {
    super(frame, node, null);
  }

  Value call(BuiltIn which) {
    return switch (which) {
      case DATE_UTC -> Java.callStatic(Value.DOUBLE, JsDates.class, "utc", numbers());
      case DATE_PARSE ->
          Java.callStatic(Value.DOUBLE, JsDates.class, "parse", passed(null, Value.STRING));
      case DATE_NOW -> now();
      case NEW_DATE -> create();
      default -> throw unknown(which);
    };
  }

  private Value now() {
    return Java.callStatic(
        Effect.OPAQUE, JavaType.of(Library.LONG), System.class, "currentTimeMillis");
  }

  private Value create() {
    JavaType type = result().content();
    boolean mutable = type.equals(MUTABLE);
    if (arguments.isEmpty()) {
      return mutable
          ? Java.create(type)
          : Java.classOf(type).call(Effect.OPAQUE, type, "ofEpochMilli", now());
    }
    Value from =
        arguments.size() > 1
            ? Java.callStatic(Value.DOUBLE, JsDates.class, "local", numbers())
            : primitives().primitive(expressions().of(given(0)));
    if (!mutable
        && from.constant() instanceof String text
        && text.matches("\\d{4}-\\d\\d-([01]\\d|2[0-8])T\\d\\d:\\d\\d:\\d\\d(\\.\\d{3})?Z")) {
      return Java.classOf(type).call(Effect.OPAQUE, type, "parse", from);
    }
    boolean plain = from.state() == NullState.PLAIN;
    Value time =
        plain && (from.isNumber() || (mutable && from.is(Library.STRING)))
            ? from
            : plain && Shapes.isDate(from.type())
                ? primitives().timeOf(from)
                : Java.callStatic(
                    Value.DOUBLE,
                    JsDates.class,
                    plain && from.is(Library.STRING) ? "parse" : "timeOf",
                    states().stored(from));
    return mutable ? Java.create(type, time) : Java.callStatic(type, JsDates.class, "of", time);
  }

  /** What a {@code ZonedDateTime} is asked for a getter; null where it has nothing of the kind. */
  private static @Nullable String partOf(BuiltIn getter) {
    return switch (getter) {
      case DATE_GET_FULL_YEAR, DATE_GET_UTC_FULL_YEAR -> "getYear";
      case DATE_GET_MONTH, DATE_GET_UTC_MONTH -> "getMonth";
      case DATE_GET_DATE, DATE_GET_UTC_DATE -> "getDayOfMonth";
      case DATE_GET_HOURS, DATE_GET_UTC_HOURS -> "getHour";
      case DATE_GET_MINUTES, DATE_GET_UTC_MINUTES -> "getMinute";
      case DATE_GET_SECONDS, DATE_GET_UTC_SECONDS -> "getSecond";
      default -> null;
    };
  }

  Value method(Value date, BuiltIn which) {
    String name = which.jsName();
    String part = partOf(which);
    if (which.isOneOf(BuiltIn.DATE_GET_TIME, BuiltIn.DATE_VALUE_OF)) {
      return primitives().timeOf(date);
    } else if (which.isOneOf(
        BuiltIn.DATE_TO_LOCALE_STRING,
        BuiltIn.DATE_TO_LOCALE_DATE_STRING,
        BuiltIn.DATE_TO_LOCALE_TIME_STRING)) {
      return new LocaleCalls(frame, node).formatted(Library.DATE_FORMAT, name, date);
    } else if (date.is(Library.INSTANT) && part != null) {
      Value zone =
          name.contains("UTC")
              ? Java.constant(Java.type(ZoneId.class), Java.classOf(ZoneOffset.class), "UTC")
              : Java.callStatic(
                  Effect.OPAQUE, Java.type(ZoneId.class), ZoneId.class, "systemDefault");
      Value read =
          date.call(Effect.OPAQUE, Java.type(ZonedDateTime.class), "atZone", zone)
              .call(Effect.OPAQUE, Value.INT, part);
      return part.equals("getMonth")
          ? read.typed(Java.type(Month.class)).call(Effect.OPAQUE, Value.INT, "ordinal")
          : read;
    } else if (date.is(Library.INSTANT)
        && which.isOneOf(BuiltIn.DATE_TO_ISO_STRING, BuiltIn.DATE_TO_JSON)) {
      return Java.callStatic(Value.STRING, JsDates.class, "toIsoString", date);
    } else if (which.owner() != BuiltIn.Owner.DATE) {
      throw unknown(which);
    }
    Value full = date.is(Library.INSTANT) ? Java.create(MUTABLE, date) : date;
    return name.startsWith("set")
        ? full.call(Effect.WRITES, Value.DOUBLE, name, numbers())
        : full.call(
            Effect.OPAQUE,
            name.startsWith("get")
                ? Value.DOUBLE
                : which == BuiltIn.DATE_TO_JSON
                    ? Value.STRING.in(NullState.NULLABLE)
                    : Value.STRING,
            name);
  }
}
