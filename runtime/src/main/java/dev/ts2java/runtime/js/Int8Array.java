package dev.ts2java.runtime.js;

import org.checkerframework.dataflow.qual.Pure;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.Nullable;

/** JavaScript's {@code Int8Array}: signed bytes in an {@link ArrayBuffer}. */
public final class Int8Array extends TypedArray<Int8Array> {
  /** Takes a length, numbers to copy, or a buffer to share. */
  @SideEffectFree
  public Int8Array(@Nullable Object source) {
    super(ElementType.INT8, source);
  }

  @SideEffectFree
  public Int8Array(ArrayBuffer buffer, double byteOffset) {
    this(buffer, byteOffset, Double.POSITIVE_INFINITY);
  }

  /** An infinite length stands for the rest of the buffer. */
  @SideEffectFree
  public Int8Array(ArrayBuffer buffer, double byteOffset, double length) {
    super(ElementType.INT8, buffer, byteOffset, length);
  }

  /** Returns an element, or throws an {@code IndexOutOfBoundsException}. */
  @Pure
  public int get(int index) {
    return bytes[offsetOf(index)];
  }

  @Override
  @SideEffectFree
  Int8Array on(ArrayBuffer buffer, int byteOffset, int length) {
    return new Int8Array(buffer, byteOffset, length);
  }
}
