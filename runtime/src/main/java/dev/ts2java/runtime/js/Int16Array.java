package dev.ts2java.runtime.js;

import org.checkerframework.dataflow.qual.Pure;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.Nullable;

/** JavaScript's {@code Int16Array}: signed 16-bit integers in an {@link ArrayBuffer}. */
public final class Int16Array extends TypedArray<Int16Array> {
  /** Takes a length, numbers to copy, or a buffer to share. */
  @SideEffectFree
  public Int16Array(@Nullable Object source) {
    super(ElementType.INT16, source);
  }

  @SideEffectFree
  public Int16Array(ArrayBuffer buffer, double byteOffset) {
    this(buffer, byteOffset, Double.POSITIVE_INFINITY);
  }

  /** An infinite length stands for the rest of the buffer. */
  @SideEffectFree
  public Int16Array(ArrayBuffer buffer, double byteOffset, double length) {
    super(ElementType.INT16, buffer, byteOffset, length);
  }

  /** Returns an element, or throws an {@code IndexOutOfBoundsException}. */
  @Pure
  public int get(int index) {
    return ElementType.shortAt(bytes, offsetOf(index));
  }

  @Override
  @SideEffectFree
  Int16Array on(ArrayBuffer buffer, int byteOffset, int length) {
    return new Int16Array(buffer, byteOffset, length);
  }
}
