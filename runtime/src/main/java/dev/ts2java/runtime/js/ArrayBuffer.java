package dev.ts2java.runtime.js;

import java.util.Arrays;
import org.checkerframework.dataflow.qual.Pure;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.Nullable;

/** JavaScript's {@code ArrayBuffer}: bytes of a fixed length, which views read and write. */
public final class ArrayBuffer {
  final byte[] bytes;

  @SideEffectFree
  public ArrayBuffer(double byteLength) {
    if (byteLength <= -1 || byteLength > Integer.MAX_VALUE) {
      throw new JsError.RangeError("Array buffer allocation failed");
    }
    this.bytes = new byte[(int) byteLength];
  }

  private ArrayBuffer(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Returns a buffer that shares its memory with a Java array. */
  @SideEffectFree
  public static ArrayBuffer wrap(byte[] bytes) {
    return new ArrayBuffer(bytes);
  }

  /** Whether a value is a typed array or a {@link DataView}. */
  @Pure
  public static boolean isView(@Nullable Object value) {
    Object bare = StoredValues.unwrap(value);
    return bare instanceof DataView || JsType.of(bare) == JsType.TYPED_ARRAY;
  }

  /** Returns the memory itself, and no copy. */
  @Pure
  public byte[] array() {
    return bytes;
  }

  @Pure
  public int byteLength() {
    return bytes.length;
  }

  @SideEffectFree
  public ArrayBuffer slice() {
    return slice(0);
  }

  @SideEffectFree
  public ArrayBuffer slice(double start) {
    return slice(start, Double.POSITIVE_INFINITY);
  }

  @SideEffectFree
  public ArrayBuffer slice(double start, double end) {
    int from = Indexes.relative(start, bytes.length);
    return wrap(
        Arrays.copyOfRange(bytes, from, Math.max(from, Indexes.relative(end, bytes.length))));
  }
}
