package dev.ts2java.runtime.js;

import org.checkerframework.dataflow.qual.Pure;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.Nullable;

/** JavaScript's {@code Float32Array}: floats in an {@link ArrayBuffer}. */
public final class Float32Array extends TypedArray<Float32Array> {
  /** Takes a length, numbers to copy, or a buffer to share. */
  @SideEffectFree
  public Float32Array(@Nullable Object source) {
    super(ElementType.FLOAT32, source);
  }

  @SideEffectFree
  public Float32Array(ArrayBuffer buffer, double byteOffset) {
    this(buffer, byteOffset, Double.POSITIVE_INFINITY);
  }

  /** An infinite length stands for the rest of the buffer. */
  @SideEffectFree
  public Float32Array(ArrayBuffer buffer, double byteOffset, double length) {
    super(ElementType.FLOAT32, buffer, byteOffset, length);
  }

  /** Returns an element, or throws an {@code IndexOutOfBoundsException}. */
  @Pure
  public double get(int index) {
    return ElementType.FLOAT32.read(bytes, offsetOf(index));
  }

  @Override
  @SideEffectFree
  Float32Array on(ArrayBuffer buffer, int byteOffset, int length) {
    return new Float32Array(buffer, byteOffset, length);
  }
}
