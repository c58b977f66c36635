package dev.ts2java.translator.emit.code;

import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.Untranslatable;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.runtime.js.TypedArrays;
import dev.ts2java.translator.emit.code.Value.Binds;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes typed arrays, which are Java's primitive ones. Most of their methods are those of a list
 * that views the array.
 */
final class TypedArrayCalls extends BuiltInCall {
  static final Map<String, Library> KINDS =
      Map.of(
          "Uint8Array",
          Library.BYTES,
          "Int16Array",
          Library.INT16_ARRAY,
          "Uint16Array",
          Library.UINT16_ARRAY,
          "Int32Array",
          Library.INT32_ARRAY,
          "Uint32Array",
          Library.UINT32_ARRAY,
          "Float32Array",
          Library.FLOAT32_ARRAY,
          "Float64Array",
          Library.FLOAT64_ARRAY);

  private static final JavaType NUMBERS = listOf(Value.DOUBLE);

  TypedArrayCalls(Frame frame, Expr.Call node, @Nullable JavaType wanted) {
    super(frame, node, wanted);
  }

  static boolean isTyped(JavaType type) {
    return type.base() instanceof Library it && it.type().isArray();
  }

  static Value asList(Frame frame, Value array) {
    return frame.callStatic(NUMBERS, TypedArrays.class, "asList", array);
  }

  /**
   * An element outside the array is NaN in arithmetic, undefined where it is tested, and else a
   * failure.
   */
  static Value element(Frame frame, Value array, Value index, boolean tested) {
    if (tested) {
      return frame.operators.orInArithmetic(
          new Elements(frame).element(asList(frame, array), index, true),
          frame.callStatic(Value.DOUBLE, TypedArrays.class, "get", array, index));
    }
    Value raw =
        frame.query(
            Value.DOUBLE,
            "$L[$L]",
            Frame.receiver(array),
            index.is(Library.INT)
                ? index
                : frame.callStatic(Value.INT, TypedArrays.class, "index", index));
    return switch ((Library) array.type().base()) {
      case BYTES -> frame.pure(Value.INT, Binds.BITS, "$L & 0xff", raw);
      case INT16_ARRAY, UINT16_ARRAY -> frame.pure(Value.INT, Binds.UNARY, "(int) $L", raw);
      case INT32_ARRAY -> raw.typed(Value.INT32);
      case FLOAT64_ARRAY -> raw;
      default -> frame.pure(Value.DOUBLE, Binds.UNARY, "(double) $L", raw);
    };
  }

  /** The constructor, {@code from} or {@code of}. */
  Value create(Library kind, String name) {
    JavaType type = JavaType.of(kind);
    if (name.equals("of")) {
      return from(type, frame.arrays.list(arguments, NUMBERS));
    } else if (name.equals("from")) {
      return from(type, new ArrayFactories(frame, node, NUMBERS).from());
    } else if (arguments.size() > 1) {
      throw noBuffers();
    }
    Value source =
        arguments.isEmpty()
            ? Value.constant(0.0)
            : frame.states.unwrapped(
                frame.expressions.of(given(0), given(0) instanceof Expr.ArrayOf ? NUMBERS : null));
    if (source.isNumber()) {
      Value length =
          source.constant() instanceof Double it && it >= 0 && source.is(Library.INT)
              ? source
              : frame.callStatic(Value.INT, TypedArrays.class, "length", source);
      // In front of a bracket, this would be one more dimension.
      return frame
          .made(type, "new $L[$L]", String.valueOf(kind.type().getComponentType()), length)
          .binding(Binds.UNARY);
    } else if (source.is(Library.OBJECT) || frame.plan.formOf(source.type()) instanceof Form.Data) {
      throw noBuffers();
    }
    return from(type, frame.arrays.itemsOf(source));
  }

  private static Untranslatable noBuffers() {
    return Refusal.TYPED_ARRAY_ON_BUFFER.of();
  }

  private Value from(JavaType type, Value numbers) {
    return frame.query(
        type,
        "$T.from($T.class, $L)",
        TypedArrays.class,
        type,
        frame.coercions.to(numbers, NUMBERS));
  }

  Value method(Value array, String name) {
    JavaType type = array.type();
    return switch (name) {
      case "set" ->
          frame.callStatic(
              Value.VOID,
              TypedArrays.class,
              "setAll",
              array,
              frame.arrays.spread(given(0), NUMBERS),
              arguments.size() > 1 ? orDefault(1, 0.0, Value.DOUBLE) : Value.constant(0.0));
      case "slice" ->
          arguments.isEmpty()
              ? frame.made(type, "$L.clone()", Frame.receiver(array))
              : frame.callStatic(
                  type, TypedArrays.class, name, passedOr(array, 0, Double.POSITIVE_INFINITY));
      case "subarray" ->
          throw Refusal.KEPT_SUBARRAY.of();
      case "fill", "reverse", "sort", "copyWithin" -> changed(array, name);
      case "toSorted" -> changed(frame.made(type, "$L.clone()", Frame.receiver(array)), "sort");
      case "map", "filter", "toReversed", "with" ->
          from(type, new ArrayCalls(frame, node, NUMBERS, asList(frame, array)).call(name));
      default -> new ArrayCalls(frame, node, wanted(), asList(frame, array)).call(name);
    };
  }

  /** A change in place, which gives the array. */
  private Value changed(Value array, String name) {
    if (name.equals("sort")) {
      return frame.callStatic(
          array.type(),
          TypedArrays.class,
          name,
          arguments.isEmpty()
              ? new Value[] {array}
              : new Value[] {
                array,
                function(
                    0, List.of(Value.DOUBLE.boxed(), Value.DOUBLE.boxed()), Value.DOUBLE, false)
              });
    }
    Value changed = new ArrayCalls(frame, node, null, asList(frame, array)).call(name);
    return frame.made(
        array.type(), "$T.behind($T.class, $L)", TypedArrays.class, array.type(), changed);
  }
}
