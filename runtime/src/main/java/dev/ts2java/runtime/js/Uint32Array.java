package dev.ts2java.runtime.js;

import org.checkerframework.dataflow.qual.Pure;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.Nullable;

/** JavaScript's {@code Uint32Array}: unsigned 32-bit integers in an {@link ArrayBuffer}. */
public final class Uint32Array extends TypedArray<Uint32Array> {
  /** Takes a length, numbers to copy, or a buffer to share. */
  @SideEffectFree
  public Uint32Array(@Nullable Object source) {
    super(ElementType.UINT32, source);
  }

  @SideEffectFree
  public Uint32Array(ArrayBuffer buffer, double byteOffset) {
    this(buffer, byteOffset, Double.POSITIVE_INFINITY);
  }

  /** An infinite length stands for the rest of the buffer. */
  @SideEffectFree
  public Uint32Array(ArrayBuffer buffer, double byteOffset, double length) {
    super(ElementType.UINT32, buffer, byteOffset, length);
  }

  /** Returns an element, or throws an {@code IndexOutOfBoundsException}. */
  @Pure
  public double get(int index) {
    return ElementType.UINT32.read(bytes, offsetOf(index));
  }

  @Override
  @SideEffectFree
  Uint32Array on(ArrayBuffer buffer, int byteOffset, int length) {
    return new Uint32Array(buffer, byteOffset, length);
  }
}
