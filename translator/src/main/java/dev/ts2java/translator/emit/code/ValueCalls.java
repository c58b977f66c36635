package dev.ts2java.translator.emit.code;

import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.js.JsBigInts;
import dev.ts2java.runtime.js.JsNumbers;
import dev.ts2java.runtime.js.JsStrings;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the methods of strings and numbers, and hands those of other built-in values on. */
final class ValueCalls extends BuiltInCall {
  private static final double END = Double.POSITIVE_INFINITY;

  private final Value owner;

  ValueCalls(Frame frame, Expr.Call node, @Nullable JavaType wanted, Value owner) {
    super(frame, node, wanted);
    this.owner = owner;
  }

  Value call(String name) {
    if (name.equals("toString") && arguments.isEmpty()) {
      return owner.is(Library.STRING)
          ? owner
          : frame.callStatic(Value.STRING, Js.class, "string", owner);
    } else if (name.equals("hasOwnProperty")) {
      return frame.comparisons.has(
          new Expr.Binary(node.span(), given(0), Comparisons.OWN, frame.named(owner)));
    } else if (name.equals("valueOf")
        && (owner.is(Library.STRING)
            || owner.isNumber()
            || owner.is(Library.BOOLEAN)
            || owner.is(Library.BIG_INTEGER))) {
      return owner;
    } else if (name.equals("toLocaleString")
        && (owner.isNumber() || owner.is(Library.BIG_INTEGER))) {
      return new LocaleCalls(frame, node).formatted(Library.NUMBER_FORMAT, "format", owner);
    } else if (owner.is(Library.STRING)) {
      return ofString(name);
    } else if (owner.isNumber()) {
      return ofNumber(name);
    } else if (DateCalls.isDate(owner.type())) {
      return new DateCalls(frame, node).method(owner, name);
    } else if (owner.is(Library.BIG_INTEGER) && name.equals("toString")) {
      return frame.callStatic(Value.STRING, JsBigInts.class, name, passedOr(owner, 10));
    } else if (owner.is(Library.REG_EXP)) {
      return new PatternCalls(frame, node).method(owner, name);
    } else if (TypedArrayCalls.isTyped(owner.type())) {
      return new TypedArrayCalls(frame, node, wanted()).method(owner, name);
    } else if (LocaleCalls.KINDS.values().stream().anyMatch(owner::is)) {
      return new LocaleCalls(frame, node).method(owner, name);
    } else if (owner.is(Library.TEXT_ENCODER) && name.equals("encode")) {
      return frame.queryOn(JavaType.of(Library.BYTES), owner, name, orDefault(0, "", Value.STRING));
    } else if (owner.is(Library.TEXT_DECODER) && name.equals("decode")) {
      return frame.queryOn(Value.STRING, owner, name, passed(null, JavaType.of(Library.BYTES)));
    } else if (frame.states.isDynamic(owner)) {
      throw Refusal.METHOD_OF_ANY.of();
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
              : frame.callStatic(
                  Value.BOOLEAN,
                  JsStrings.class,
                  name,
                  owner,
                  argument(0, Value.STRING),
                  orDefault(1, name.equals("endsWith") ? END : 0, Value.DOUBLE));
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
      case "replace", "replaceAll", "split", "match", "matchAll", "search" ->
          new PatternCalls(frame, node).onText(owner, name);
      case "trimLeft", "trimRight" ->
          text(Value.STRING, name.equals("trimLeft") ? "trimStart" : "trimEnd");
      case "toWellFormed" -> text(Value.STRING, name);
      case "isWellFormed" -> text(Value.BOOLEAN, name);
      case "normalize" ->
          frame.callStatic(
              Value.STRING,
              JsStrings.class,
              name,
              owner,
              arguments.isEmpty() ? Value.constant("NFC") : orDefault(0, "NFC", Value.STRING));
      case "toLocaleUpperCase", "toLocaleLowerCase" ->
          arguments.isEmpty()
              ? ofString(name.replace("Locale", ""))
              : frame.made(
                  Value.STRING,
                  "$L.$L($T.forLanguageTag($L))",
                  Frame.receiver(owner),
                  name.replace("Locale", ""),
                  Locale.class,
                  orDefault(0, "en", Value.STRING));
      case "indexOf", "lastIndexOf" ->
          arguments.size() == 1
              ? frame.queryOn(Value.INT, owner, name, argument(0, Value.STRING))
              : frame.callStatic(
                  Value.DOUBLE,
                  JsStrings.class,
                  name,
                  owner,
                  argument(0, Value.STRING),
                  orDefault(1, name.equals("indexOf") ? 0 : END, Value.DOUBLE));
      case "charCodeAt" -> text(Value.DOUBLE, name, Value.DOUBLE);
      case "codePointAt" -> text(Value.DOUBLE.in(NullState.OPTIONAL), name, Value.DOUBLE);
      case "localeCompare" ->
          arguments.size() > 1
              ? new LocaleCalls(frame, node).compared(owner)
              : text(Value.DOUBLE, name, Value.STRING);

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
      case "toPrecision", "toExponential" ->
          frame.callStatic(Value.STRING, JsNumbers.class, name, passed(owner, Value.DOUBLE));
      default -> throw unknown("Number." + name);
    };
  }
}
