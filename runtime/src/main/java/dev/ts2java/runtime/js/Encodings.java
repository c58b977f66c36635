package dev.ts2java.runtime.js;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import org.checkerframework.dataflow.qual.SideEffectFree;

/** Turns text into UTF-8, percent escapes and base64, and back. */
public final class Encodings {
  private static final String UNRESERVED = "-_.!~*'()";
  private static final String RESERVED = ";/?:@&=+$,#";
  private static final HexFormat ESCAPES = HexFormat.of().withPrefix("%").withUpperCase();

  /** {@code TextEncoder}. */
  public static final class TextEncoder {
    @SideEffectFree
    public byte[] encode(String text) {
      return JsStrings.toWellFormed(text).getBytes(StandardCharsets.UTF_8);
    }
  }

  /** {@code TextDecoder}, for UTF-8. */
  public static final class TextDecoder {
    @SideEffectFree
    public String decode(byte[] bytes) {
      String text = new String(bytes, StandardCharsets.UTF_8);
      return text.startsWith("\ufeff") ? text.substring(1) : text;
    }
  }

  private Encodings() {}

  @SideEffectFree
  public static String encodeURI(String text) {
    return encode(text, UNRESERVED + RESERVED);
  }

  @SideEffectFree
  public static String encodeURIComponent(String text) {
    return encode(text, UNRESERVED);
  }

  @SideEffectFree
  public static String decodeURI(String text) {
    return decode(text, RESERVED);
  }

  @SideEffectFree
  public static String decodeURIComponent(String text) {
    return decode(text, "");
  }

  private static String encode(String text, String kept) {
    StringBuilder out = new StringBuilder(text.length());
    int i = 0;
    while (i < text.length()) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      if (c < 128 && (Character.isLetterOrDigit(c) || kept.indexOf(c) >= 0)) {
        out.append((char) c);
      } else if (c < 128) {
        out.append('%').append(ESCAPES.toHighHexDigit(c)).append(ESCAPES.toLowHexDigit(c));
      } else if (Character.getType(c) == Character.SURROGATE) {
        throw malformed();
      } else {
        ESCAPES.formatHex(out, Character.toString(c).getBytes(StandardCharsets.UTF_8));
      }
    }
    return out.toString();
  }

  private static String decode(String text, String keptEscaped) {
    StringBuilder out = new StringBuilder(text.length());
    int done = 0;
    for (int start = text.indexOf('%'); start >= 0; start = text.indexOf('%', done)) {
      out.append(text, done, start);
      try {
        int first = HexFormat.fromHexDigits(text, start + 1, start + 3);
        done = start + 3 * (first < 0xC0 ? 1 : first < 0xE0 ? 2 : first < 0xF0 ? 3 : 4);
        if (first >= 0x80) {
          out.append(
              StandardCharsets.UTF_8
                  .newDecoder()
                  .decode(ByteBuffer.wrap(ESCAPES.parseHex(text, start, done))));
        } else if (keptEscaped.indexOf(first) < 0) {
          out.append((char) first);
        } else {
          out.append(text, start, done);
        }
      } catch (CharacterCodingException
          | IllegalArgumentException
          | IndexOutOfBoundsException broken) {
        throw malformed();
      }
    }
    return out.append(text, done, text.length()).toString();
  }

  private static JsError malformed() {
    return new JsError.URIError("URI malformed");
  }

  @SideEffectFree
  public static String btoa(String latin1) {
    if (latin1.chars().anyMatch(c -> c > 0xFF)) {
      throw invalid("Invalid character");
    }
    return Base64.getEncoder().encodeToString(latin1.getBytes(StandardCharsets.ISO_8859_1));
  }

  @SideEffectFree
  public static String atob(String base64) {
    String digits = base64.replaceAll("[ \t\n\f\r]", "");
    try {
      return new String(Base64.getDecoder().decode(digits), StandardCharsets.ISO_8859_1);
    } catch (IllegalArgumentException broken) {
      throw invalid(
          digits.matches("[A-Za-z0-9+/]*")
              ? "The string to be decoded is not correctly encoded."
              : "Invalid character");
    }
  }

  private static JsError invalid(String message) {
    return JsError.named("InvalidCharacterError", message);
  }
}
