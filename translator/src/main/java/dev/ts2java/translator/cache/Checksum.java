package dev.ts2java.translator.cache;

import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * Two different 32-bit checksums side by side. The processor computes them, where a cryptographic
 * hash would cost a short run more than all its reading.
 */
public final class Checksum {
  private Checksum() {}

  public static long of(byte[] bytes, int from) {
    CRC32 high = new CRC32();
    CRC32C low = new CRC32C();
    high.update(bytes, from, bytes.length - from);
    low.update(bytes, from, bytes.length - from);
    return high.getValue() << 32 | low.getValue();
  }
}
