package dev.ts2java.runtime.js;

import java.util.Arrays;
import org.checkerframework.dataflow.qual.Pure;
import org.checkerframework.dataflow.qual.SideEffectFree;

/** A part of an {@link ArrayBuffer}, as a {@link TypedArray} or a {@link DataView} sees it. */
public abstract sealed class ArrayBufferView permits DataView, TypedArray {
  /** The bytes of a buffer that a view covers. */
  record Window(ArrayBuffer buffer, int offset, int length) {}

  private final ArrayBuffer buffer;
  final byte[] bytes;
  final int byteOffset;
  final int byteLength;

  ArrayBufferView(Window window) {
    this.buffer = window.buffer();
    this.bytes = window.buffer().bytes;
    this.byteOffset = window.offset();
    this.byteLength = window.length();
  }

  @Pure
  public final ArrayBuffer buffer() {
    return buffer;
  }

  @Pure
  public final int byteOffset() {
    return byteOffset;
  }

  @Pure
  public final int byteLength() {
    return byteLength;
  }

  /** Returns a copy of the bytes that the view covers. */
  @SideEffectFree
  public final byte[] toByteArray() {
    return Arrays.copyOfRange(bytes, byteOffset, byteOffset + byteLength);
  }
}
