package dev.ts2java.runtime.js;

import java.math.BigInteger;
import org.checkerframework.dataflow.qual.SideEffectFree;

/**
 * JavaScript's {@code DataView}: numbers of any size at any offset of an {@link ArrayBuffer}. The
 * highest byte comes first unless a call says otherwise.
 */
public final class DataView extends ArrayBufferView {
  private static final BigInteger TWO_TO_THE_64 = BigInteger.ONE.shiftLeft(Long.SIZE);

  @SideEffectFree
  public DataView(ArrayBuffer buffer) {
    this(buffer, 0);
  }

  @SideEffectFree
  public DataView(ArrayBuffer buffer, double byteOffset) {
    this(buffer, byteOffset, Double.POSITIVE_INFINITY);
  }

  /** An infinite length stands for the rest of the buffer. */
  @SideEffectFree
  public DataView(ArrayBuffer buffer, double byteOffset, double byteLength) {
    super(window(buffer, byteOffset, byteLength));
  }

  private static Window window(ArrayBuffer buffer, double byteOffset, double byteLength) {
    int offset = (int) byteOffset;
    if (offset < 0 || offset > buffer.byteLength()) {
      throw TypedArray.outside(byteOffset);
    }
    int rest = buffer.byteLength() - offset;
    int length = byteLength == Double.POSITIVE_INFINITY ? rest : (int) byteLength;
    if (length < 0 || length > rest) {
      throw new JsError.RangeError("Invalid DataView length " + Js.string(byteLength));
    }
    return new Window(buffer, offset, length);
  }

  @SideEffectFree
  public int getInt8(double offset) {
    return (byte) read(offset, 1, false);
  }

  public void setInt8(double offset, double value) {
    write(offset, 1, Js.int32(value), false);
  }

  @SideEffectFree
  public int getUint8(double offset) {
    return (int) read(offset, 1, false);
  }

  public void setUint8(double offset, double value) {
    write(offset, 1, Js.int32(value), false);
  }

  @SideEffectFree
  public int getInt16(double offset) {
    return getInt16(offset, false);
  }

  @SideEffectFree
  public int getInt16(double offset, boolean littleEndian) {
    return (short) read(offset, 2, littleEndian);
  }

  public void setInt16(double offset, double value) {
    setInt16(offset, value, false);
  }

  public void setInt16(double offset, double value, boolean littleEndian) {
    write(offset, 2, Js.int32(value), littleEndian);
  }

  @SideEffectFree
  public int getUint16(double offset) {
    return getUint16(offset, false);
  }

  @SideEffectFree
  public int getUint16(double offset, boolean littleEndian) {
    return (int) read(offset, 2, littleEndian);
  }

  public void setUint16(double offset, double value) {
    setUint16(offset, value, false);
  }

  public void setUint16(double offset, double value, boolean littleEndian) {
    write(offset, 2, Js.int32(value), littleEndian);
  }

  @SideEffectFree
  public int getInt32(double offset) {
    return getInt32(offset, false);
  }

  @SideEffectFree
  public int getInt32(double offset, boolean littleEndian) {
    return (int) read(offset, 4, littleEndian);
  }

  public void setInt32(double offset, double value) {
    setInt32(offset, value, false);
  }

  public void setInt32(double offset, double value, boolean littleEndian) {
    write(offset, 4, Js.int32(value), littleEndian);
  }

  @SideEffectFree
  public double getUint32(double offset) {
    return getUint32(offset, false);
  }

  @SideEffectFree
  public double getUint32(double offset, boolean littleEndian) {
    return (double) read(offset, 4, littleEndian);
  }

  public void setUint32(double offset, double value) {
    setUint32(offset, value, false);
  }

  public void setUint32(double offset, double value, boolean littleEndian) {
    write(offset, 4, Js.int32(value), littleEndian);
  }

  @SideEffectFree
  public double getFloat32(double offset) {
    return getFloat32(offset, false);
  }

  @SideEffectFree
  public double getFloat32(double offset, boolean littleEndian) {
    return Float.intBitsToFloat((int) read(offset, 4, littleEndian));
  }

  public void setFloat32(double offset, double value) {
    setFloat32(offset, value, false);
  }

  public void setFloat32(double offset, double value, boolean littleEndian) {
    write(offset, 4, Float.floatToIntBits((float) value), littleEndian);
  }

  @SideEffectFree
  public double getFloat64(double offset) {
    return getFloat64(offset, false);
  }

  @SideEffectFree
  public double getFloat64(double offset, boolean littleEndian) {
    return Double.longBitsToDouble(read(offset, 8, littleEndian));
  }

  public void setFloat64(double offset, double value) {
    setFloat64(offset, value, false);
  }

  public void setFloat64(double offset, double value, boolean littleEndian) {
    write(offset, 8, Double.doubleToLongBits(value), littleEndian);
  }

  @SideEffectFree
  public BigInteger getBigInt64(double offset) {
    return getBigInt64(offset, false);
  }

  @SideEffectFree
  public BigInteger getBigInt64(double offset, boolean littleEndian) {
    return BigInteger.valueOf(read(offset, 8, littleEndian));
  }

  public void setBigInt64(double offset, BigInteger value) {
    setBigInt64(offset, value, false);
  }

  public void setBigInt64(double offset, BigInteger value, boolean littleEndian) {
    write(offset, 8, value.longValue(), littleEndian);
  }

  @SideEffectFree
  public BigInteger getBigUint64(double offset) {
    return getBigUint64(offset, false);
  }

  @SideEffectFree
  public BigInteger getBigUint64(double offset, boolean littleEndian) {
    return BigInteger.valueOf(read(offset, 8, littleEndian)).mod(TWO_TO_THE_64);
  }

  public void setBigUint64(double offset, BigInteger value) {
    setBigUint64(offset, value, false);
  }

  public void setBigUint64(double offset, BigInteger value, boolean littleEndian) {
    write(offset, 8, value.longValue(), littleEndian);
  }

  private long read(double offset, int size, boolean littleEndian) {
    int start = startOf(offset, size);
    long bits = 0;
    for (int i = 0; i < size; i++) {
      bits = (bits << Byte.SIZE) | (bytes[start + (littleEndian ? size - 1 - i : i)] & 0xff);
    }
    return bits;
  }

  private void write(double offset, int size, long bits, boolean littleEndian) {
    int start = startOf(offset, size);
    for (int i = 0; i < size; i++) {
      bytes[start + (littleEndian ? i : size - 1 - i)] = (byte) (bits >>> (i * Byte.SIZE));
    }
  }

  private int startOf(double offset, int size) {
    int whole = (int) offset;
    if (whole < 0 || whole > byteLength - size) {
      throw new JsError.RangeError("Offset is outside the bounds of the DataView");
    }
    return byteOffset + whole;
  }
}
