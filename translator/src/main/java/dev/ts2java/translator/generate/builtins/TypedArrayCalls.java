package dev.ts2java.translator.generate.builtins;

import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.runtime.js.TypedArrays;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.context.Shapes;
import dev.ts2java.translator.generate.conversions.Iterables;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes typed arrays, which are Java's primitive ones or the runtime's classes. Most of their
 * methods are those of a list that views the array.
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
      case NEW_INT8_ARRAY, INT8_ARRAY_FROM, INT8_ARRAY_OF -> Library.INT8_ARRAY;
      case NEW_UINT8_CLAMPED_ARRAY, UINT8_CLAMPED_ARRAY_FROM, UINT8_CLAMPED_ARRAY_OF ->
          Library.UINT8_CLAMPED_ARRAY;
      default -> null;
    };
  }

  /** The constructor, {@code from} or {@code of}. */
  Value create(Library kind, BuiltIn which) {
    String name = which.jsName();
    JavaType type = Shapes.isOnBuffer(result()) ? result() : JavaType.of(kind);
    if (name.equals("of")) {
      return from(type, arrays().list(arguments, NUMBERS));
    } else if (name.equals("from")) {
      return from(type, new ArrayFactories(frame, node, NUMBERS).from());
    } else if (arguments.size() > 1) {
      return new BufferCalls(frame, node).view(type);
    }
    Value source =
        arguments.isEmpty()
            ? Value.constant(0.0)
            : given(0) instanceof Expr.ArrayOf
                ? expressions().of(given(0), NUMBERS)
                : expressions().present(given(0));
    if (Shapes.isOnBuffer(type)) {
      return Java.create(type, states().stored(source));
    } else if (source.isNumber()) {
      Value length =
          source.constant() instanceof Double it && it >= 0 && source.is(Library.INT)
              ? source
              : Java.callStatic(Value.INT, TypedArrays.class, "length", source);
      // In front of a bracket, this would be one more dimension.
      return Value.of(
          type,
          new JavaExpr.NewArray(
              Java.type(Objects.requireNonNull(kind.type().getComponentType())), length));
    } else if (source.is(Library.OBJECT) || plan.formOf(source.type()) instanceof Form.Data) {
      return from(type, Java.callStatic(NUMBERS, TypedArrays.class, "numbersOf", source));
    }
    return from(type, iterables().itemsOf(source));
  }

  private Value from(JavaType type, Value numbers) {
    if (Shapes.isOnBuffer(type)) {
      return Java.create(type, coercions().to(numbers, NUMBERS));
    }
    return Java.callStatic(
        Effect.READS,
        type,
        TypedArrays.class,
        "from",
        Java.classLiteral(type),
        coercions().to(numbers, NUMBERS));
  }

  Value method(Value array, BuiltIn which) {
    String name = which.jsName();
    JavaType type = array.type();
    boolean onBuffer = Shapes.isOnBuffer(type);
    if (onBuffer && which.isOneOf(BuiltIn.ARRAY_SLICE, BuiltIn.TYPED_ARRAY_SUBARRAY)) {
      return new BufferCalls(frame, node).part(array, name);
    }
    return switch (which) {
      case TYPED_ARRAY_SET ->
          Java.callStatic(
              Value.VOID,
              TypedArrays.class,
              "setAll",
              array,
              arrays().spread(given(0), NUMBERS),
              arguments.size() > 1 ? orDefault(1, 0.0, Value.DOUBLE) : Value.constant(0.0));
      case ARRAY_SLICE ->
          arguments.isEmpty()
              ? array.call(Effect.OPAQUE, type, "clone")
              : Java.callStatic(
                  type, TypedArrays.class, name, passedOr(array, 0, Double.POSITIVE_INFINITY));
      case TYPED_ARRAY_SUBARRAY -> throw unknown(name);
      case ARRAY_FILL, ARRAY_REVERSE, ARRAY_SORT, ARRAY_COPY_WITHIN -> changed(array, which);
      case ARRAY_TO_SORTED ->
          changed(
              array.call(Effect.OPAQUE, type, onBuffer ? "slice" : "clone"), BuiltIn.ARRAY_SORT);
      case ARRAY_MAP, ARRAY_FILTER, ARRAY_TO_REVERSED, ARRAY_WITH ->
          from(type, ArrayCalls.call(frame, node, NUMBERS, Iterables.asList(array), which));
      default -> ArrayCalls.call(frame, node, wanted(), Iterables.asList(array), which);
    };
  }

  /** A change in place, which gives the array. */
  private Value changed(Value array, BuiltIn which) {
    if (which == BuiltIn.ARRAY_SORT) {
      return Java.callStatic(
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
    Value changed = ArrayCalls.call(frame, node, null, Iterables.asList(array), which);
    return Java.callStatic(
        Effect.OPAQUE,
        array.type(),
        TypedArrays.class,
        "behind",
        Java.classLiteral(array.type()),
        changed);
  }
}
