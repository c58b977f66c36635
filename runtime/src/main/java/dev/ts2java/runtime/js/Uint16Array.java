package dev.ts2java.runtime.js;

import org.checkerframework.dataflow.qual.Pure;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.Nullable;

/** JavaScript's {@code Uint16Array}: unsigned 16-bit integers in an {@link ArrayBuffer}. */
public final class Uint16Array extends TypedArray<Uint16Array> {
  /** Takes a length, numbers to copy, or a buffer to share. */
  @SideEffectFree
  public Uint16Array(@Nullable Object source) {
    super(ElementType.UINT16, source);
  }

  @SideEffectFree
  public Uint16Array(ArrayBuffer buffer, double byteOffset) {
    this(buffer, byteOffset, Double.POSITIVE_INFINITY);
  }

  /** An infinite length stands for the rest of the buffer. */
  @SideEffectFree
  public Uint16Array(ArrayBuffer buffer, double byteOffset, double length) {
    super(ElementType.UINT16, buffer, byteOffset, length);
  }

  /** Returns an element, or throws an {@code IndexOutOfBoundsException}. */
  @Pure
  public int get(int index) {
    return ElementType.shortAt(bytes, offsetOf(index)) & 0xffff;
  }

  @Override
  @SideEffectFree
  Uint16Array on(ArrayBuffer buffer, int byteOffset, int length) {
    return new Uint16Array(buffer, byteOffset, length);
  }
}
