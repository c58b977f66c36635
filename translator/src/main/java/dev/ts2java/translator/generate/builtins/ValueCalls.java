package dev.ts2java.translator.generate.builtins;

import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.js.JsBigInts;
import dev.ts2java.runtime.js.JsNumbers;
import dev.ts2java.runtime.js.JsStrings;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.expressions.Comparisons;
import dev.ts2java.translator.generate.expressions.Elements;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.Value;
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

  Value call(BuiltIn.Owner kind, BuiltIn which) {
    String name = which.jsName();
    if (arguments.isEmpty()
        && which.isOneOf(
            BuiltIn.OBJECT_TO_STRING,
            BuiltIn.ARRAY_TO_STRING,
            BuiltIn.NUMBER_TO_STRING,
            BuiltIn.BIGINT_TO_STRING)) {
      return owner.is(Library.STRING)
          ? owner
          : Java.callStatic(Value.STRING, Js.class, "string", owner);
    } else if (which == BuiltIn.OBJECT_VALUE_OF
        && (owner.is(Library.STRING)
            || owner.isNumber()
            || owner.is(Library.BOOLEAN)
            || owner.is(Library.BIG_INTEGER))) {
      return owner;
    }
    return switch (which) {
      case OBJECT_HAS_OWN_PROPERTY ->
          comparisons()
              .has(new Expr.Binary(node.span(), given(0), Comparisons.OWN, frame.named(owner)));
      case NUMBER_TO_LOCALE_STRING, BIGINT_TO_LOCALE_STRING ->
          new LocaleCalls(frame, node).formatted(Library.NUMBER_FORMAT, "format", owner);
      case BIGINT_TO_STRING ->
          Java.callStatic(Value.STRING, JsBigInts.class, name, passedOr(owner, 10));
      case NUMBER_FORMAT_FORMAT, DATE_FORMAT_FORMAT, COLLATOR_COMPARE ->
          new LocaleCalls(frame, node).method(owner, which);
      default -> byKind(kind, which);
    };
  }

  private Value byKind(BuiltIn.Owner kind, BuiltIn which) {
    return switch (kind) {
      case STRING -> ofString(which);
      case NUMBER -> ofNumber(which);
      case DATE -> new DateCalls(frame, node).method(owner, which);
      case REG_EXP -> new PatternCalls(frame, node).method(owner, which);
      case ARRAY_BUFFER, DATA_VIEW, TEXT_ENCODER, TEXT_DECODER ->
          new BufferCalls(frame, node).method(owner, which);
      case MUTABLE_URL, SEARCH_PARAMS -> new UrlCalls(frame, node).method(owner, which);
      case TYPED_ARRAY -> new TypedArrayCalls(frame, node, wanted()).method(owner, which);
      default -> throw unknown(which);
    };
  }

  private Value ofString(BuiltIn which) {
    String name = which.jsName();
    return switch (which) {
      case STRING_TO_UPPER_CASE, STRING_TO_LOWER_CASE ->
          owner.call(
              Effect.READS,
              Value.STRING,
              name,
              Java.constant(Java.type(Locale.class), Java.classOf(Locale.class), "ROOT"));
      case STRING_INCLUDES, STRING_STARTS_WITH, STRING_ENDS_WITH ->
          arguments.size() == 1
              ? owner.call(
                  Effect.READS,
                  Value.BOOLEAN,
                  which == BuiltIn.STRING_INCLUDES ? "contains" : name,
                  argument(0, Value.STRING))
              : Java.callStatic(
                  Value.BOOLEAN,
                  JsStrings.class,
                  name,
                  owner,
                  argument(0, Value.STRING),
                  orDefault(1, which == BuiltIn.STRING_ENDS_WITH ? END : 0, Value.DOUBLE));
      case STRING_TRIM, STRING_TRIM_START, STRING_TRIM_END ->
          text(Value.STRING, name, Value.DOUBLE);
      case STRING_REPEAT -> repeated();
      case STRING_CHAR_AT, STRING_CHAR_CODE_AT -> character(which);
      case STRING_SLICE, STRING_SUBSTRING, STRING_SUBSTR ->
          Java.callStatic(Value.STRING, JsStrings.class, name, passedOr(owner, 0, END));
      case STRING_PAD_START, STRING_PAD_END ->
          arguments.size() < 2
              ? text(Value.STRING, name, Value.DOUBLE)
              : Java.callStatic(
                  Value.STRING,
                  JsStrings.class,
                  name,
                  owner,
                  argument(0, Value.DOUBLE),
                  orDefault(1, " ", Value.STRING));
      case STRING_REPLACE,
          STRING_REPLACE_ALL,
          STRING_SPLIT,
          STRING_MATCH,
          STRING_MATCH_ALL,
          STRING_SEARCH ->
          new PatternCalls(frame, node).onText(owner, which);
      case STRING_TRIM_LEFT, STRING_TRIM_RIGHT ->
          text(Value.STRING, which == BuiltIn.STRING_TRIM_LEFT ? "trimStart" : "trimEnd");
      case STRING_TO_WELL_FORMED -> text(Value.STRING, name);
      case STRING_IS_WELL_FORMED -> text(Value.BOOLEAN, name);
      case STRING_NORMALIZE ->
          Java.callStatic(
              Value.STRING,
              JsStrings.class,
              name,
              owner,
              arguments.isEmpty() ? Value.constant("NFC") : orDefault(0, "NFC", Value.STRING));
      case STRING_TO_LOCALE_UPPER_CASE, STRING_TO_LOCALE_LOWER_CASE ->
          arguments.isEmpty()
              ? ofString(
                  which == BuiltIn.STRING_TO_LOCALE_UPPER_CASE
                      ? BuiltIn.STRING_TO_UPPER_CASE
                      : BuiltIn.STRING_TO_LOWER_CASE)
              : owner.call(
                  Effect.OPAQUE,
                  Value.STRING,
                  name.replace("Locale", ""),
                  Java.callStatic(
                      Effect.OPAQUE,
                      Java.type(Locale.class),
                      Locale.class,
                      "forLanguageTag",
                      orDefault(0, "en", Value.STRING)));
      case STRING_INDEX_OF, STRING_LAST_INDEX_OF ->
          arguments.size() == 1
              ? owner.call(Effect.READS, Value.INT, name, argument(0, Value.STRING))
              : Java.callStatic(
                  Value.DOUBLE,
                  JsStrings.class,
                  name,
                  owner,
                  argument(0, Value.STRING),
                  orDefault(1, which == BuiltIn.STRING_INDEX_OF ? 0 : END, Value.DOUBLE));

      case STRING_CODE_POINT_AT -> text(Value.DOUBLE.in(NullState.OPTIONAL), name, Value.DOUBLE);
      case STRING_LOCALE_COMPARE ->
          arguments.size() > 1
              ? new LocaleCalls(frame, node).compared(owner)
              : text(Value.DOUBLE, name, Value.STRING);

      case STRING_AT -> text(Value.STRING.in(NullState.OPTIONAL), name, Value.DOUBLE);
      case STRING_CONCAT ->
          operators()
              .joined(Stream.concat(Stream.of(frame.named(owner)), arguments.stream()).toList());
      default -> throw unknown(which);
    };
  }

  /** The JDK's method throws another error for a negative count. */
  private Value repeated() {
    Value[] all = passed(owner, Value.DOUBLE);
    return all.length == 2
            && all[1].type().equals(Value.INT)
            && all[1].constant() instanceof Double count
            && count >= 0
        ? owner.call(Effect.READS, Value.STRING, "repeat", all[1])
        : Java.callStatic(Value.STRING, JsStrings.class, "repeat", all);
  }

  private Value character(BuiltIn which) {
    boolean asText = which == BuiltIn.STRING_CHAR_AT;
    Value[] all = passed(owner, Value.DOUBLE);
    if (all.length == 2 && elements().isInBounds(node, all[1])) {
      return asText ? Elements.character(owner, all[1]) : Elements.characterCode(owner, all[1]);
    }
    return Java.callStatic(
        asText ? Value.STRING : Value.DOUBLE, JsStrings.class, which.jsName(), all);
  }

  private Value text(JavaType result, String name, JavaType... parameters) {
    return Java.callStatic(result, JsStrings.class, name, passed(owner, parameters));
  }

  private Value ofNumber(BuiltIn which) {
    String name = which.jsName();
    return switch (which) {
      case NUMBER_TO_FIXED, NUMBER_TO_STRING ->
          Java.callStatic(
              Value.STRING,
              JsNumbers.class,
              name,
              passedOr(owner, which == BuiltIn.NUMBER_TO_FIXED ? 0 : 10));
      case NUMBER_TO_PRECISION, NUMBER_TO_EXPONENTIAL ->
          Java.callStatic(Value.STRING, JsNumbers.class, name, passed(owner, Value.DOUBLE));
      default -> throw unknown(which);
    };
  }
}
