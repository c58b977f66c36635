package dev.ts2java.translator.emit.code;

import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.runtime.js.JsDates;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** Writes dates: as an {@code Instant}, or as the runtime's class in a program that needs more. */
final class DateCalls extends BuiltInCall {
  private static final JavaType MUTABLE = JavaType.of(Library.MUTABLE_DATE);

  DateCalls(Frame frame, Expr.Call node) {
    super(frame, node, null);
  }

  static boolean isDate(JavaType type) {
    return type.base() == Library.INSTANT || type.base() == Library.MUTABLE_DATE;
  }

  static Value timeOf(Frame frame, Value date) {
    return date.is(Library.INSTANT)
        ? frame.made(JavaType.of(Library.LONG), "$L.toEpochMilli()", Frame.receiver(date))
        : frame.queryOn(Value.DOUBLE, date, "getTime");
  }

  Value call(BuiltIn which) {
    return switch (which) {
      case DATE_UTC -> frame.callStatic(Value.DOUBLE, JsDates.class, "utc", numbers());
      case DATE_PARSE ->
          frame.callStatic(Value.DOUBLE, JsDates.class, "parse", passed(null, Value.STRING));
      case DATE_NOW -> now();
      case NEW_DATE -> create();
      default -> throw unknown(which);
    };
  }

  private Value now() {
    return frame.made(JavaType.of(Library.LONG), "$T.currentTimeMillis()", System.class);
  }

  private Value create() {
    JavaType type = result().content();
    boolean mutable = type.equals(MUTABLE);
    if (arguments.isEmpty()) {
      return mutable
          ? frame.made(type, "new $T()", type)
          : frame.made(type, "$T.ofEpochMilli($L)", type, now());
    }
    Value from =
        arguments.size() > 1
            ? frame.callStatic(Value.DOUBLE, JsDates.class, "local", numbers())
            : frame.operators.primitive(frame.expressions.of(given(0)));
    if (!mutable
        && from.constant() instanceof String text
        && text.matches("\\d{4}-\\d\\d-([01]\\d|2[0-8])T\\d\\d:\\d\\d:\\d\\d(\\.\\d{3})?Z")) {
      return frame.made(type, "$T.parse($L)", type, from);
    }
    boolean plain = from.state() == NullState.PLAIN;
    Value time =
        plain && (from.isNumber() || (mutable && from.is(Library.STRING)))
            ? from
            : plain && isDate(from.type())
                ? timeOf(frame, from)
                : frame.callStatic(
                    Value.DOUBLE,
                    JsDates.class,
                    plain && from.is(Library.STRING) ? "parse" : "timeOf",
                    frame.states.stored(from));
    return mutable
        ? frame.made(type, "new $T($L)", type, time)
        : frame.callStatic(type, JsDates.class, "of", time);
  }

  /** What a {@code ZonedDateTime} is asked for a getter; null where it has nothing of the kind. */
  private static @Nullable String partOf(BuiltIn getter) {
    return switch (getter) {
      case DATE_GET_FULL_YEAR, DATE_GET_UTC_FULL_YEAR -> "getYear()";
      case DATE_GET_MONTH, DATE_GET_UTC_MONTH -> "getMonth().ordinal()";
      case DATE_GET_DATE, DATE_GET_UTC_DATE -> "getDayOfMonth()";
      case DATE_GET_HOURS, DATE_GET_UTC_HOURS -> "getHour()";
      case DATE_GET_MINUTES, DATE_GET_UTC_MINUTES -> "getMinute()";
      case DATE_GET_SECONDS, DATE_GET_UTC_SECONDS -> "getSecond()";
      default -> null;
    };
  }

  Value method(Value date, BuiltIn which) {
    String name = which.jsName();
    String part = partOf(which);
    if (which.isOneOf(BuiltIn.DATE_GET_TIME, BuiltIn.DATE_VALUE_OF)) {
      return timeOf(frame, date);
    } else if (which.isOneOf(
        BuiltIn.DATE_TO_LOCALE_STRING,
        BuiltIn.DATE_TO_LOCALE_DATE_STRING,
        BuiltIn.DATE_TO_LOCALE_TIME_STRING)) {
      return new LocaleCalls(frame, node).formatted(Library.DATE_FORMAT, name, date);
    } else if (date.is(Library.INSTANT) && part != null) {
      return frame.made(
          Value.INT,
          "$L.atZone($L).$L",
          Frame.receiver(date),
          name.contains("UTC")
              ? frame.code("$T.UTC", ZoneOffset.class)
              : frame.code("$T.systemDefault()", ZoneId.class),
          part);
    } else if (date.is(Library.INSTANT)
        && which.isOneOf(BuiltIn.DATE_TO_ISO_STRING, BuiltIn.DATE_TO_JSON)) {
      return frame.callStatic(Value.STRING, JsDates.class, "toIsoString", date);
    } else if (which.owner() != BuiltIn.Owner.DATE) {
      throw unknown(which);
    }
    Value full = date.is(Library.INSTANT) ? frame.made(MUTABLE, "new $T($L)", MUTABLE, date) : date;
    return name.startsWith("set")
        ? frame.callOn(Value.DOUBLE, full, name, numbers())
        : frame.made(
            name.startsWith("get")
                ? Value.DOUBLE
                : which == BuiltIn.DATE_TO_JSON
                    ? Value.STRING.in(NullState.NULLABLE)
                    : Value.STRING,
            "$L.$L()",
            Frame.receiver(full),
            name);
  }
}
