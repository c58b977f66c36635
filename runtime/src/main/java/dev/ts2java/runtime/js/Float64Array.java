package dev.ts2java.runtime.js;

import org.checkerframework.dataflow.qual.Pure;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.Nullable;

/** JavaScript's {@code Float64Array}: doubles in an {@link ArrayBuffer}. */
public final class Float64Array extends TypedArray<Float64Array> {
  /** Takes a length, numbers to copy, or a buffer to share. */
  @SideEffectFree
  public Float64Array(@Nullable Object source) {
    super(ElementType.FLOAT64, source);
  }

  @SideEffectFree
  public Float64Array(ArrayBuffer buffer, double byteOffset) {
    this(buffer, byteOffset, Double.POSITIVE_INFINITY);
  }

  /** An infinite length stands for the rest of the buffer. */
  @SideEffectFree
  public Float64Array(ArrayBuffer buffer, double byteOffset, double length) {
    super(ElementType.FLOAT64, buffer, byteOffset, length);
  }

  /** Returns an element, or throws an {@code IndexOutOfBoundsException}. */
  @Pure
  public double get(int index) {
    return ElementType.FLOAT64.read(bytes, offsetOf(index));
  }

  @Override
  @SideEffectFree
  Float64Array on(ArrayBuffer buffer, int byteOffset, int length) {
    return new Float64Array(buffer, byteOffset, length);
  }
}
