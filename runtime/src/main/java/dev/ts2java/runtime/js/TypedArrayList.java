package dev.ts2java.runtime.js;

import java.lang.reflect.Array;
import java.util.AbstractList;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;

/** A typed array, seen as a list of numbers. */
final class TypedArrayList extends AbstractList<Double> implements RandomAccess, View {
  /** The name in JavaScript of each class of array. */
  static final Map<Class<?>, String> NAMES =
      Map.of(
          byte[].class,
          "Uint8Array",
          short[].class,
          "Int16Array",
          char[].class,
          "Uint16Array",
          int[].class,
          "Int32Array",
          long[].class,
          "Uint32Array",
          float[].class,
          "Float32Array",
          double[].class,
          "Float64Array");

  private final Object array;
  private final int length;

  TypedArrayList(Object array) {
    this.array = array;
    this.length = array instanceof TypedArray<?> it ? it.length() : Array.getLength(array);
  }

  /** The runtime's classes have JavaScript's names. */
  static String nameOf(Object binary) {
    return NAMES.getOrDefault(binary.getClass(), binary.getClass().getSimpleName());
  }

  @Override
  public Object viewed() {
    return array;
  }

  @Override
  public int size() {
    return length;
  }

  @Override
  public Double get(int index) {
    Objects.checkIndex(index, length);
    if (array instanceof TypedArray<?> it) {
      return TypedArrays.get(it, index);
    } else if (array instanceof byte[] it) {
      return TypedArrays.get(it, index);
    } else if (array instanceof short[] it) {
      return TypedArrays.get(it, index);
    } else if (array instanceof char[] it) {
      return TypedArrays.get(it, index);
    } else if (array instanceof int[] it) {
      return TypedArrays.get(it, index);
    } else if (array instanceof long[] it) {
      return TypedArrays.get(it, index);
    } else if (array instanceof float[] it) {
      return TypedArrays.get(it, index);
    }
    return ((double[]) array)[index];
  }

  @Override
  public Double set(int index, Double value) {
    Double old = get(index);
    write(index, value);
    return old;
  }

  void write(int index, double value) {
    if (array instanceof TypedArray<?> it) {
      TypedArrays.set(it, index, value);
    } else if (array instanceof byte[] it) {
      TypedArrays.set(it, index, value);
    } else if (array instanceof short[] it) {
      TypedArrays.set(it, index, value);
    } else if (array instanceof char[] it) {
      TypedArrays.set(it, index, value);
    } else if (array instanceof int[] it) {
      TypedArrays.set(it, index, value);
    } else if (array instanceof long[] it) {
      TypedArrays.set(it, index, value);
    } else if (array instanceof float[] it) {
      TypedArrays.set(it, index, value);
    } else {
      ((double[]) array)[index] = value;
    }
  }
}
