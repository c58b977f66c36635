package dev.ts2java.runtime.js;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.stream.Stream;

/** How a typed array keeps a number in bytes: the lowest first, as on the machines of Node. */
enum ElementType {
  INT8("Int8Array", 1),
  UINT8("Uint8Array", 1),
  UINT8_CLAMPED("Uint8ClampedArray", 1),
  INT16("Int16Array", 2),
  UINT16("Uint16Array", 2),
  INT32("Int32Array", 4),
  UINT32("Uint32Array", 4),
  FLOAT32("Float32Array", 4),
  FLOAT64("Float64Array", 8);

  private static final VarHandle SHORTS = viewOf(short[].class);
  private static final VarHandle INTS = viewOf(int[].class);
  private static final VarHandle LONGS = viewOf(long[].class);

  final String arrayName;
  final int size;

  ElementType(String arrayName, int size) {
    this.arrayName = arrayName;
    this.size = size;
  }

  static ElementType named(String arrayName) {
    return Stream.of(values()).filter(it -> it.arrayName.equals(arrayName)).findAny().orElseThrow();
  }

  private static VarHandle viewOf(Class<?> type) {
    return MethodHandles.byteArrayViewVarHandle(type, ByteOrder.LITTLE_ENDIAN);
  }

  static short shortAt(byte[] bytes, int offset) {
    return (short) SHORTS.get(bytes, offset);
  }

  static int intAt(byte[] bytes, int offset) {
    return (int) INTS.get(bytes, offset);
  }

  double read(byte[] bytes, int offset) {
    return switch (this) {
      case INT8 -> bytes[offset];
      case UINT8, UINT8_CLAMPED -> bytes[offset] & 0xff;
      case INT16 -> shortAt(bytes, offset);
      case UINT16 -> shortAt(bytes, offset) & 0xffff;
      case INT32 -> intAt(bytes, offset);
      case UINT32 -> (double) Integer.toUnsignedLong(intAt(bytes, offset));
      case FLOAT32 -> Float.intBitsToFloat(intAt(bytes, offset));
      case FLOAT64 -> Double.longBitsToDouble((long) LONGS.get(bytes, offset));
    };
  }

  void write(byte[] bytes, int offset, double value) {
    switch (this) {
      case INT8, UINT8 -> bytes[offset] = (byte) Js.int32(value);
      case UINT8_CLAMPED -> bytes[offset] = (byte) Math.rint(Math.max(0, Math.min(value, 255)));
      case INT16, UINT16 -> SHORTS.set(bytes, offset, (short) Js.int32(value));
      case INT32, UINT32 -> INTS.set(bytes, offset, Js.int32(value));
      case FLOAT32 -> INTS.set(bytes, offset, Float.floatToIntBits((float) value));
      case FLOAT64 -> LONGS.set(bytes, offset, Double.doubleToLongBits(value));
    }
  }
}
