package dev.ts2java.translator.emit.code;

import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.runtime.js.JsDate;
import dev.ts2java.runtime.js.JsDates;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.stream.Stream;

/** Writes dates: as an {@code Instant}, or as the runtime's class in a program that needs more. */
final class DateCalls extends BuiltInCall {
  private static final JavaType MUTABLE = JavaType.of(Library.MUTABLE_DATE);
  private static final Map<String, String> PARTS =
      Map.of(
          "FullYear",
          "getYear()",
          "Month",
          "getMonth().ordinal()",
          "Date",
          "getDayOfMonth()",
          "Hours",
          "getHour()",
          "Minutes",
          "getMinute()",
          "Seconds",
          "getSecond()");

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

  Value call(String name) {
    return switch (name) {
      case "Date.UTC" -> frame.callStatic(Value.DOUBLE, JsDates.class, "utc", numbers());
      case "Date.parse" ->
          frame.callStatic(Value.DOUBLE, JsDates.class, "parse", passed(null, Value.STRING));
      case "Date.now" -> now();
      case "new Date" -> create();
      default -> throw unknown(name);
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

  Value method(Value date, String name) {
    String part = PARTS.get(name.replaceFirst("^get(UTC)?", ""));
    if (name.matches("getTime|valueOf")) {
      return timeOf(frame, date);
    } else if (name.matches("toLocale(Date|Time)?String")) {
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
    } else if (date.is(Library.INSTANT) && name.matches("toISOString|toJSON")) {
      return frame.callStatic(Value.STRING, JsDates.class, "toIsoString", date);
    } else if (Stream.of(JsDate.class.getMethods()).noneMatch(it -> it.getName().equals(name))) {
      throw unknown("Date." + name);
    }
    Value full = date.is(Library.INSTANT) ? frame.made(MUTABLE, "new $T($L)", MUTABLE, date) : date;
    return name.startsWith("set")
        ? frame.callOn(Value.DOUBLE, full, name, numbers())
        : frame.made(
            name.startsWith("get")
                ? Value.DOUBLE
                : name.equals("toJSON") ? Value.STRING.in(NullState.NULLABLE) : Value.STRING,
            "$L.$L()",
            Frame.receiver(full),
            name);
  }
}
