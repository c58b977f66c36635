package dev.ts2java.runtime.js;

import org.checkerframework.dataflow.qual.Pure;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.Nullable;

/**
 * JavaScript's {@code Uint8ClampedArray}: numbers rounded into 0 to 255, in an {@link ArrayBuffer}.
 */
public final class Uint8ClampedArray extends TypedArray<Uint8ClampedArray> {
  /** Takes a length, numbers to copy, or a buffer to share. */
  @SideEffectFree
  public Uint8ClampedArray(@Nullable Object source) {
    super(ElementType.UINT8_CLAMPED, source);
  }

  @SideEffectFree
  public Uint8ClampedArray(ArrayBuffer buffer, double byteOffset) {
    this(buffer, byteOffset, Double.POSITIVE_INFINITY);
  }

  /** An infinite length stands for the rest of the buffer. */
  @SideEffectFree
  public Uint8ClampedArray(ArrayBuffer buffer, double byteOffset, double length) {
    super(ElementType.UINT8_CLAMPED, buffer, byteOffset, length);
  }

  /** Returns an element, or throws an {@code IndexOutOfBoundsException}. */
  @Pure
  public int get(int index) {
    return bytes[offsetOf(index)] & 0xff;
  }

  @Override
  @SideEffectFree
  Uint8ClampedArray on(ArrayBuffer buffer, int byteOffset, int length) {
    return new Uint8ClampedArray(buffer, byteOffset, length);
  }
}
