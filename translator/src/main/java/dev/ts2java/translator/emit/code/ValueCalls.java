package dev.ts2java.translator.emit.code;

import dev.ts2java.frontend.diagnostics.Untranslatable;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.js.JsDates;
import dev.ts2java.runtime.js.JsNumbers;
import dev.ts2java.runtime.js.JsStrings;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import java.util.Locale;
import java.util.stream.Stream;

/** Writes the methods of strings, numbers and dates. */
final class ValueCalls extends BuiltInCall {
  private static final double END = Double.POSITIVE_INFINITY;

  private final Value owner;

  ValueCalls(Frame frame, Expr.Call node, Value owner) {
    super(frame, node, null);
    this.owner = owner;
  }

  Value call(String name) {
    if (name.equals("toString") && arguments.isEmpty() && !owner.is(Library.INSTANT)) {
      return owner.is(Library.STRING)
          ? owner
          : frame.callStatic(Value.STRING, Js.class, "string", owner);
    } else if (name.equals("hasOwnProperty")) {
      return frame.comparisons.has(
          new Expr.Binary(node.span(), given(0), "in", frame.named(owner)));
    } else if (owner.is(Library.STRING)) {
      return ofString(name);
    } else if (owner.isNumber()) {
      return ofNumber(name);
    } else if (owner.is(Library.INSTANT)) {
      return ofDate(name);
    } else if (frame.states.isDynamic(owner)) {
      throw new Untranslatable("Calling a method of a value of type any", "Give the value a type.");
    }
    throw unknown(name);
  }

  private Value ofString(String name) {
    return switch (name) {
      case "toUpperCase", "toLowerCase" ->
          frame.query(Value.STRING, "$L.$L($T.ROOT)", Frame.receiver(owner), name, Locale.class);
      case "includes", "startsWith", "endsWith" ->
          arguments.size() == 1
              ? frame.queryOn(
                  Value.BOOLEAN,
                  owner,
                  name.equals("includes") ? "contains" : name,
                  argument(0, Value.STRING))
              : text(Value.BOOLEAN, name, Value.STRING, Value.DOUBLE);
      case "trim", "trimStart", "trimEnd", "charAt", "repeat" ->
          text(Value.STRING, name, Value.DOUBLE);
      case "slice", "substring", "substr" ->
          frame.callStatic(Value.STRING, JsStrings.class, name, passedOr(owner, 0, END));
      case "padStart", "padEnd" ->
          arguments.size() < 2
              ? text(Value.STRING, name, Value.DOUBLE)
              : frame.callStatic(
                  Value.STRING,
                  JsStrings.class,
                  name,
                  owner,
                  argument(0, Value.DOUBLE),
                  orDefault(1, " ", Value.STRING));
      case "replace", "replaceAll" -> text(Value.STRING, name, Value.STRING, Value.STRING);
      case "indexOf", "lastIndexOf" -> text(Value.DOUBLE, name, Value.STRING, Value.DOUBLE);
      case "charCodeAt" -> text(Value.DOUBLE, name, Value.DOUBLE);
      case "codePointAt" -> text(Value.DOUBLE.in(NullState.OPTIONAL), name, Value.DOUBLE);
      case "localeCompare" -> text(Value.DOUBLE, name, Value.STRING);
      case "split" ->
          frame.containers.fresh(text(listOf(Value.STRING), name, Value.STRING, Value.DOUBLE));
      case "at" -> text(Value.STRING.in(NullState.OPTIONAL), name, Value.DOUBLE);
      case "concat" ->
          frame.operators.joined(
              Stream.concat(Stream.of(frame.named(owner)), arguments.stream()).toList());
      default -> throw unknown("String." + name);
    };
  }

  private Value text(JavaType result, String name, JavaType... parameters) {
    return frame.callStatic(result, JsStrings.class, name, passed(owner, parameters));
  }

  private Value ofNumber(String name) {
    return switch (name) {
      case "toFixed", "toString" ->
          frame.callStatic(
              Value.STRING,
              JsNumbers.class,
              name,
              passedOr(owner, name.equals("toFixed") ? 0 : 10));
      case "toPrecision" ->
          frame.callStatic(Value.STRING, JsNumbers.class, name, passed(owner, Value.DOUBLE));
      case "toLocaleString" -> {
        if (arguments.size() != 1
            || !(given(0) instanceof Expr.Constant it && it.value().equals("en-US"))) {
          throw form();
        }
        yield frame.callStatic(Value.STRING, JsNumbers.class, name, owner);
      }
      default -> throw unknown("Number." + name);
    };
  }

  private Value ofDate(String name) {
    if (name.matches("toISOString|toJSON")) {
      return frame.callStatic(Value.STRING, JsDates.class, "toIsoString", owner);
    } else if (!name.matches("getTime|valueOf|getUTC\\w+")) {
      throw unknown("Date." + name);
    }
    return frame.callStatic(
        Value.DOUBLE, JsDates.class, name.equals("valueOf") ? "getTime" : name, owner);
  }
}
