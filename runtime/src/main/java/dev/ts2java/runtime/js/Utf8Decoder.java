package dev.ts2java.runtime.js;

/**
 * Decodes UTF-8 in chunks. The JDK's decoder differs from JavaScript's in how many replacement
 * characters stand for a broken sequence.
 */
final class Utf8Decoder {
  private final boolean fatal;
  private final boolean keepsByteOrderMark;

  private boolean started;
  private int codePoint;
  private int missing;

  /** The range of the next byte of a sequence. */
  private int lowest;

  private int highest;

  Utf8Decoder(boolean fatal, boolean keepsByteOrderMark) {
    this.fatal = fatal;
    this.keepsByteOrderMark = keepsByteOrderMark;
  }

  /** Where more follows, an unfinished sequence at the end waits for it. */
  synchronized String decode(byte[] bytes, boolean moreFollows) {
    StringBuilder out = new StringBuilder(bytes.length);
    for (byte each : bytes) {
      take(each & 0xff, out);
    }
    if (!moreFollows && missing > 0) {
      broken(out);
    }
    boolean marked = !started && !keepsByteOrderMark && !out.isEmpty() && out.charAt(0) == '\ufeff';
    started = moreFollows && (started || !out.isEmpty());
    return out.substring(marked ? 1 : 0);
  }

  private void take(int next, StringBuilder out) {
    if (missing > 0 && (next < lowest || next > highest)) {
      broken(out);
    }
    if (missing > 0) {
      codePoint = (codePoint << 6) | (next & 0x3f);
      lowest = 0x80;
      highest = 0xbf;
      if (--missing == 0) {
        out.appendCodePoint(codePoint);
      }
    } else if (next < 0x80) {
      out.append((char) next);
    } else if (next < 0xc2 || next > 0xf4) {
      broken(out);
    } else {
      missing = next < 0xe0 ? 1 : next < 0xf0 ? 2 : 3;
      codePoint = next & (0x3f >> missing);
      // These rule out needlessly long forms, surrogates, and what lies beyond Unicode.
      lowest = next == 0xe0 ? 0xa0 : next == 0xf0 ? 0x90 : 0x80;
      highest = next == 0xed ? 0x9f : next == 0xf4 ? 0x8f : 0xbf;
    }
  }

  private void broken(StringBuilder out) {
    missing = 0;
    if (fatal) {
      started = false;
      throw new JsError.TypeError("The encoded data was not valid for encoding utf-8");
    }
    out.append('\ufffd');
  }
}
