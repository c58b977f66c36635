package dev.ts2java.runtime.js;

import dev.ts2java.runtime.json.internal.model.Binary;
import org.checkerframework.dataflow.qual.Pure;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.Nullable;

/** JavaScript's {@code Uint8Array}: unsigned bytes in an {@link ArrayBuffer}. */
public final class Uint8Array extends TypedArray<Uint8Array> implements Binary {
  /** Takes a length, numbers to copy, or a buffer to share. */
  @SideEffectFree
  public Uint8Array(@Nullable Object source) {
    super(ElementType.UINT8, source);
  }

  @SideEffectFree
  public Uint8Array(ArrayBuffer buffer, double byteOffset) {
    this(buffer, byteOffset, Double.POSITIVE_INFINITY);
  }

  /** An infinite length stands for the rest of the buffer. */
  @SideEffectFree
  public Uint8Array(ArrayBuffer buffer, double byteOffset, double length) {
    super(ElementType.UINT8, buffer, byteOffset, length);
  }

  /** Returns an array that shares its memory with a Java array. */
  @SideEffectFree
  public static Uint8Array wrap(byte[] bytes) {
    return new Uint8Array(ArrayBuffer.wrap(bytes));
  }

  /** Returns an element, or throws an {@code IndexOutOfBoundsException}. */
  @Pure
  public int get(int index) {
    return bytes[offsetOf(index)] & 0xff;
  }

  @Override
  @SideEffectFree
  Uint8Array on(ArrayBuffer buffer, int byteOffset, int length) {
    return new Uint8Array(buffer, byteOffset, length);
  }
}
