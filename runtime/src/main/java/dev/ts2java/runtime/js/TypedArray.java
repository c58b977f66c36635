package dev.ts2java.runtime.js;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.checkerframework.dataflow.qual.Pure;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * A typed array that may share its memory with other views of an {@link ArrayBuffer}. What it has
 * in common with one that is a Java array is in {@link TypedArrays}.
 *
 * @param <A> the array's own class
 */
public abstract sealed class TypedArray<A extends @NonNull Object> extends ArrayBufferView
    permits Int8Array,
        Uint8Array,
        Uint8ClampedArray,
        Int16Array,
        Uint16Array,
        Int32Array,
        Uint32Array,
        Float32Array,
        Float64Array {
  final ElementType type;
  private final int length;

  TypedArray(ElementType type, @Nullable Object source) {
    this(type, windowOf(type, StoredValues.unwrap(source)));
  }

  TypedArray(ElementType type, ArrayBuffer buffer, double byteOffset, double length) {
    this(type, window(type, buffer, byteOffset, length));
  }

  private TypedArray(ElementType type, Window window) {
    super(window);
    this.type = type;
    this.length = window.length() / type.size;
  }

  private static Window windowOf(ElementType type, @Nullable Object source) {
    if (source instanceof ArrayBuffer buffer) {
      return window(type, buffer, 0, Double.POSITIVE_INFINITY);
    } else if (source == null || JsType.of(source).isPrimitive()) {
      return allocate(type, Js.number(source));
    }
    List<? extends @Nullable Object> items = itemsOf(source);
    Window window = allocate(type, items.size());
    for (int i = 0; i < items.size(); i++) {
      type.write(window.buffer().bytes, i * type.size, Js.number(SparseList.storedAt(items, i)));
    }
    return window;
  }

  /** What iterating over an object gives, or else its elements up to its length. */
  private static List<? extends @Nullable Object> itemsOf(Object source) {
    if (source instanceof List<?> list) {
      return list;
    } else if (JsType.of(source) == JsType.TYPED_ARRAY) {
      return TypedArrays.asList(source);
    }
    List<@Nullable Object> items = new ArrayList<>();
    if (source instanceof Iterable<?> iterable) {
      for (Object item : iterable) {
        items.add(item);
      }
    } else {
      int length = Indexes.clamped(Js.number(Js.get(source, "length")), Integer.MAX_VALUE);
      for (int i = 0; i < length; i++) {
        items.add(Js.get(source, Integer.toString(i)));
      }
    }
    return items;
  }

  private static Window allocate(ElementType type, double length) {
    ArrayBuffer buffer = new ArrayBuffer((double) TypedArrays.length(length) * type.size);
    return new Window(buffer, 0, buffer.byteLength());
  }

  private static Window window(
      ElementType type, ArrayBuffer buffer, double byteOffset, double length) {
    int offset = (int) byteOffset;
    int rest = buffer.byteLength() - offset;
    if (offset >= 0 && offset % type.size != 0) {
      throw uneven("start offset", type);
    } else if (offset >= 0 && length != Double.POSITIVE_INFINITY) {
      int count = (int) length;
      if (count < 0 || (long) count * type.size > rest) {
        throw invalidLength(length);
      }
      return new Window(buffer, offset, count * type.size);
    } else if (offset >= 0 && buffer.byteLength() % type.size != 0) {
      throw uneven("byte length", type);
    } else if (offset < 0 || rest < 0) {
      throw outside(byteOffset);
    }
    return new Window(buffer, offset, rest);
  }

  private static JsError invalidLength(double length) {
    return new JsError.RangeError("Invalid typed array length: " + Js.string(length));
  }

  private static JsError uneven(String what, ElementType type) {
    return new JsError.RangeError(
        what + " of " + type.arrayName + " should be a multiple of " + type.size);
  }

  static JsError outside(double byteOffset) {
    return new JsError.RangeError(
        "Start offset " + Js.string(byteOffset) + " is outside the bounds of the buffer");
  }

  /** Returns an array of the same class on a part of a buffer. */
  @SideEffectFree
  abstract A on(ArrayBuffer buffer, int byteOffset, int length);

  /** Returns where in the buffer an element starts that the program relies on. */
  @Pure
  final int offsetOf(int index) {
    return byteOffset + Objects.checkIndex(index, length) * type.size;
  }

  @Pure
  public final int length() {
    return length;
  }

  @SideEffectFree
  public final A subarray() {
    return subarray(0);
  }

  @SideEffectFree
  public final A subarray(double start) {
    return subarray(start, Double.POSITIVE_INFINITY);
  }

  /** Returns an array that shares these elements. */
  @SideEffectFree
  public final A subarray(double start, double end) {
    int from = Indexes.relative(start, length);
    return on(buffer(), byteOffset + from * type.size, countFrom(from, end));
  }

  @SideEffectFree
  public final A slice() {
    return slice(0);
  }

  @SideEffectFree
  public final A slice(double start) {
    return slice(start, Double.POSITIVE_INFINITY);
  }

  /** Returns a copy of these elements, in a buffer of its own. */
  @SideEffectFree
  public final A slice(double start, double end) {
    int from = Indexes.relative(start, length);
    int count = countFrom(from, end);
    int first = byteOffset + from * type.size;
    return on(buffer().slice(first, first + count * type.size), 0, count);
  }

  private int countFrom(int from, double end) {
    return Math.max(0, Indexes.relative(end, length) - from);
  }

  @Override
  public final String toString() {
    return Js.string(this);
  }
}
