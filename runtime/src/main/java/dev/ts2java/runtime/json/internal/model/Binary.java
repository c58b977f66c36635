package dev.ts2java.runtime.json.internal.model;

/** Bytes that are base64 in JSON. The class has a static {@code wrap(byte[])} that makes one. */
public interface Binary {
  byte[] toByteArray();
}
