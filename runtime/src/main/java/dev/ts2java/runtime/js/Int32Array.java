package dev.ts2java.runtime.js;

import org.checkerframework.dataflow.qual.Pure;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.Nullable;

/** JavaScript's {@code Int32Array}: signed 32-bit integers in an {@link ArrayBuffer}. */
public final class Int32Array extends TypedArray<Int32Array> {
  /** Takes a length, numbers to copy, or a buffer to share. */
  @SideEffectFree
  public Int32Array(@Nullable Object source) {
    super(ElementType.INT32, source);
  }

  @SideEffectFree
  public Int32Array(ArrayBuffer buffer, double byteOffset) {
    this(buffer, byteOffset, Double.POSITIVE_INFINITY);
  }

  /** An infinite length stands for the rest of the buffer. */
  @SideEffectFree
  public Int32Array(ArrayBuffer buffer, double byteOffset, double length) {
    super(ElementType.INT32, buffer, byteOffset, length);
  }

  /** Returns an element, or throws an {@code IndexOutOfBoundsException}. */
  @Pure
  public int get(int index) {
    return ElementType.intAt(bytes, offsetOf(index));
  }

  @Override
  @SideEffectFree
  Int32Array on(ArrayBuffer buffer, int byteOffset, int length) {
    return new Int32Array(buffer, byteOffset, length);
  }
}
