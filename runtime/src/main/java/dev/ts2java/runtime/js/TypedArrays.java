package dev.ts2java.runtime.js;

import dev.ts2java.runtime.json.internal.model.Unchecked;
import java.lang.reflect.Array;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.checkerframework.dataflow.qual.Pure;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * JavaScript's typed arrays, as Java's primitive ones or as a {@link TypedArray}. As there, {@code
 * get} outside the array is NaN, as undefined is in arithmetic, and {@code set} outside it does
 * nothing.
 */
public final class TypedArrays {
  private TypedArrays() {}

  @Pure
  public static double get(byte[] array, double index) {
    return Indexes.exists(index, array.length) ? array[(int) index] & 0xff : Double.NaN;
  }

  @Pure
  public static double get(short[] array, double index) {
    return Indexes.exists(index, array.length) ? array[(int) index] : Double.NaN;
  }

  @Pure
  public static double get(char[] array, double index) {
    return Indexes.exists(index, array.length) ? array[(int) index] : Double.NaN;
  }

  @Pure
  public static double get(int[] array, double index) {
    return Indexes.exists(index, array.length) ? array[(int) index] : Double.NaN;
  }

  @Pure
  public static double get(long[] array, double index) {
    return Indexes.exists(index, array.length) ? (double) array[(int) index] : Double.NaN;
  }

  @Pure
  public static double get(float[] array, double index) {
    return Indexes.exists(index, array.length) ? array[(int) index] : Double.NaN;
  }

  @Pure
  public static double get(double[] array, double index) {
    return Indexes.exists(index, array.length) ? array[(int) index] : Double.NaN;
  }

  @Pure
  public static double get(TypedArray<?> array, double index) {
    return Indexes.exists(index, array.length())
        ? array.type.read(array.bytes, array.offsetOf((int) index))
        : Double.NaN;
  }

  public static void set(TypedArray<?> array, double index, double value) {
    if (Indexes.exists(index, array.length())) {
      array.type.write(array.bytes, array.offsetOf((int) index), value);
    }
  }

  public static void set(byte[] array, double index, double value) {
    if (Indexes.exists(index, array.length)) {
      array[(int) index] = (byte) Js.int32(value);
    }
  }

  public static void set(short[] array, double index, double value) {
    if (Indexes.exists(index, array.length)) {
      array[(int) index] = (short) Js.int32(value);
    }
  }

  public static void set(char[] array, double index, double value) {
    if (Indexes.exists(index, array.length)) {
      array[(int) index] = (char) Js.int32(value);
    }
  }

  public static void set(int[] array, double index, double value) {
    if (Indexes.exists(index, array.length)) {
      array[(int) index] = Js.int32(value);
    }
  }

  public static void set(long[] array, double index, double value) {
    if (Indexes.exists(index, array.length)) {
      array[(int) index] = Integer.toUnsignedLong(Js.int32(value));
    }
  }

  public static void set(float[] array, double index, double value) {
    if (Indexes.exists(index, array.length)) {
      array[(int) index] = (float) value;
    }
  }

  public static void set(double[] array, double index, double value) {
    if (Indexes.exists(index, array.length)) {
      array[(int) index] = value;
    }
  }

  /**
   * Returns the index of an element that the program relies on, or throws a {@code
   * NullPointerException}.
   */
  @Pure
  public static int index(double index) {
    if (index != (int) index) {
      throw new NullPointerException("The element at index " + Js.string(index) + " is undefined");
    }
    return (int) index;
  }

  /** Returns the length of a new array, or throws a RangeError. */
  @Pure
  public static int length(double length) {
    if (length <= -1 || length > Integer.MAX_VALUE) {
      throw new JsError.RangeError("Invalid typed array length: " + Js.string(length));
    }
    return (int) length;
  }

  /**
   * Returns a new array of a class such as {@code byte[]}, with each number wrapped or rounded to
   * fit.
   */
  @SideEffectFree
  public static <A extends @NonNull Object> A from(Class<A> type, List<Double> numbers) {
    A array = type.cast(create(type, numbers.size()));
    setAll(array, numbers, 0);
    return array;
  }

  /** Returns the numbers that a typed array gets from a value of any type, such as a length. */
  @SideEffectFree
  public static List<Double> numbersOf(@Nullable Object source) {
    return asList(new Float64Array(source));
  }

  /** Returns the size of an element of a typed array in JavaScript. */
  @Pure
  public static int bytesPerElement(Object array) {
    return array instanceof TypedArray<?> it
        ? it.type.size
        : ElementType.named(TypedArrayList.nameOf(array)).size;
  }

  @Pure
  public static int byteLength(Object array) {
    return asList(array).size() * bytesPerElement(array);
  }

  /** Returns a live list of the numbers, whose length is fixed. */
  @SideEffectFree
  public static List<Double> asList(Object array) {
    return new TypedArrayList(array);
  }

  /** {@code array.set(numbers, offset)}. */
  public static void setAll(Object array, List<Double> numbers, double offset) {
    TypedArrayList target = new TypedArrayList(array);
    Object source = numbers instanceof TypedArrayList list ? list.viewed() : numbers;
    int index = (int) offset;
    if (offset <= -1 || index + (double) numbers.size() > target.size()) {
      throw new JsError.RangeError("offset is out of bounds");
    } else if (source instanceof TypedArray<?> from
        && array instanceof TypedArray<?> to
        && from.type == to.type) {
      System.arraycopy(
          from.bytes,
          from.byteOffset,
          to.bytes,
          to.byteOffset + index * to.type.size,
          from.byteLength);
    } else if (source.getClass() == array.getClass()) {
      System.arraycopy(source, 0, array, index, numbers.size());
    } else {
      // A view of another kind may overlap the target.
      for (double number : source instanceof TypedArray<?> ? List.copyOf(numbers) : numbers) {
        target.write(index++, number);
      }
    }
  }

  @SideEffectFree
  public static <A extends @NonNull Object> A slice(A array, double start) {
    return TypedArrays.<A>slice(array, start, Double.POSITIVE_INFINITY);
  }

  @SideEffectFree
  public static <A extends @NonNull Object> A slice(A array, double start, double end) {
    int from = Indexes.relative(start, Array.getLength(array));
    int length = Math.max(0, Indexes.relative(end, Array.getLength(array)) - from);
    A copy = Unchecked.<A>cast(create(array.getClass(), length));
    System.arraycopy(array, from, copy, 0, length);
    return copy;
  }

  /** Returns the array of a list that {@link #asList} gave. */
  @Pure
  public static <A extends @NonNull Object> A behind(Class<A> type, List<Double> numbers) {
    return type.cast(((TypedArrayList) numbers).viewed());
  }

  /** Sorts by value, where an ordinary array sorts by text. */
  public static <A extends @NonNull Object> A sort(A array) {
    return TypedArrays.<A>sort(array, (a, b) -> Double.compare(a, b));
  }

  public static <A extends @NonNull Object> A sort(
      A array, ToDoubleBiFunction<Double, Double> order) {
    JsArrays.<Double>sort(asList(array), order);
    return array;
  }

  private static Object create(Class<?> type, int length) {
    Class<?> element = type.getComponentType();
    if (element == null) {
      throw new IllegalArgumentException(type + " is no array");
    }
    return Array.newInstance(element, length);
  }
}
