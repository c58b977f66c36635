package dev.ts2java.translator.emit.code;

import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.Untranslatable;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.runtime.js.TypedArrays;
import dev.ts2java.translator.emit.code.Value.Binds;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes typed arrays, which are Java's primitive ones. Most of their methods are those of a list
 * that views the array.
 */
final class TypedArrayCalls extends BuiltInCall {

  private static final JavaType NUMBERS = listOf(Value.DOUBLE);

  TypedArrayCalls(Frame frame, Expr.Call node, @Nullable JavaType wanted) {
    super(frame, node, wanted);
  }

  /** The array that a built-in makes or tests for; null where that is no typed one. */
  static @Nullable Library kindOf(BuiltIn which) {
    return switch (which) {
      case NEW_UINT8_ARRAY, INSTANCEOF_UINT8_ARRAY, UINT8_ARRAY_FROM, UINT8_ARRAY_OF ->
          Library.BYTES;
      case NEW_INT16_ARRAY, INSTANCEOF_INT16_ARRAY, INT16_ARRAY_FROM, INT16_ARRAY_OF ->
          Library.INT16_ARRAY;
      case NEW_UINT16_ARRAY, INSTANCEOF_UINT16_ARRAY, UINT16_ARRAY_FROM, UINT16_ARRAY_OF ->
          Library.UINT16_ARRAY;
      case NEW_INT32_ARRAY, INSTANCEOF_INT32_ARRAY, INT32_ARRAY_FROM, INT32_ARRAY_OF ->
          Library.INT32_ARRAY;
      case NEW_UINT32_ARRAY, INSTANCEOF_UINT32_ARRAY, UINT32_ARRAY_FROM, UINT32_ARRAY_OF ->
          Library.UINT32_ARRAY;
      case NEW_FLOAT32_ARRAY, INSTANCEOF_FLOAT32_ARRAY, FLOAT32_ARRAY_FROM, FLOAT32_ARRAY_OF ->
          Library.FLOAT32_ARRAY;
      case NEW_FLOAT64_ARRAY, INSTANCEOF_FLOAT64_ARRAY, FLOAT64_ARRAY_FROM, FLOAT64_ARRAY_OF ->
          Library.FLOAT64_ARRAY;
      default -> null;
    };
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
  Value create(Library kind, BuiltIn which) {
    String name = which.jsName();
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

  Value method(Value array, BuiltIn which) {
    String name = which.jsName();
    JavaType type = array.type();
    return switch (which) {
      case TYPED_ARRAY_SET ->
          frame.callStatic(
              Value.VOID,
              TypedArrays.class,
              "setAll",
              array,
              frame.arrays.spread(given(0), NUMBERS),
              arguments.size() > 1 ? orDefault(1, 0.0, Value.DOUBLE) : Value.constant(0.0));
      case ARRAY_SLICE ->
          arguments.isEmpty()
              ? frame.made(type, "$L.clone()", Frame.receiver(array))
              : frame.callStatic(
                  type, TypedArrays.class, name, passedOr(array, 0, Double.POSITIVE_INFINITY));
      case TYPED_ARRAY_SUBARRAY -> throw Refusal.KEPT_SUBARRAY.of();
      case ARRAY_FILL, ARRAY_REVERSE, ARRAY_SORT, ARRAY_COPY_WITHIN -> changed(array, which);
      case ARRAY_TO_SORTED ->
          changed(frame.made(type, "$L.clone()", Frame.receiver(array)), BuiltIn.ARRAY_SORT);
      case ARRAY_MAP, ARRAY_FILTER, ARRAY_TO_REVERSED, ARRAY_WITH ->
          from(type, new ArrayCalls(frame, node, NUMBERS, asList(frame, array)).call(which));
      default -> new ArrayCalls(frame, node, wanted(), asList(frame, array)).call(which);
    };
  }

  /** A change in place, which gives the array. */
  private Value changed(Value array, BuiltIn which) {
    if (which == BuiltIn.ARRAY_SORT) {
      return frame.callStatic(
          array.type(),
          TypedArrays.class,
          "sort",
          arguments.isEmpty()
              ? new Value[] {array}
              : new Value[] {
                array,
                function(
                    0, List.of(Value.DOUBLE.boxed(), Value.DOUBLE.boxed()), Value.DOUBLE, false)
              });
    }
    Value changed = new ArrayCalls(frame, node, null, asList(frame, array)).call(which);
    return frame.made(
        array.type(), "$T.behind($T.class, $L)", TypedArrays.class, array.type(), changed);
  }
}
