package dev.ts2java.runtime.js;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.Nullable;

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

    /**
     * Writes as many whole characters as fit into a {@code Uint8Array}, and returns how many code
     * units it has {@code read} and how many bytes it has {@code written}.
     */
    public Map<String, Double> encodeInto(String text, Object target) {
      byte[] bytes = encode(text);
      int written = Math.min(bytes.length, TypedArrays.byteLength(target));
      while (written < bytes.length && (bytes[written] & 0xc0) == 0x80) {
        written--;
      }
      if (target instanceof Uint8Array view) {
        System.arraycopy(bytes, 0, view.bytes, view.byteOffset, written);
      } else {
        System.arraycopy(bytes, 0, target, 0, written);
      }
      Map<String, Double> counts = new LinkedHashMap<>();
      counts.put("read", (double) new String(bytes, 0, written, StandardCharsets.UTF_8).length());
      counts.put("written", (double) written);
      return counts;
    }
  }

  /** {@code TextDecoder}, for UTF-8. */
  public static final class TextDecoder {
    private final Utf8Decoder decoder;

    public TextDecoder() {
      this(null);
    }

    /** Takes the options {@code fatal} and {@code ignoreBOM}. */
    public TextDecoder(@Nullable Object options) {
      this.decoder = new Utf8Decoder(isOn(options, "fatal"), isOn(options, "ignoreBOM"));
    }

    /** Takes the name of the encoding too, which must be UTF-8. */
    public TextDecoder(@Nullable Object label, @Nullable Object options) {
      this(options);
      if (!Js.isUndefined(label) && !Js.string(label).strip().matches("(?i)utf-?8")) {
        throw new UnsupportedOperationException(
            "A translated TextDecoder reads only UTF-8, and was given " + Js.string(label));
      }
    }

    public String decode() {
      return decode(new byte[0]);
    }

    public String decode(byte[] bytes) {
      return decoder.decode(bytes, false);
    }

    public String decode(@Nullable Object source) {
      return decode(source, null);
    }

    /** Takes a buffer or a view, and the option {@code stream}. */
    public String decode(@Nullable Object source, @Nullable Object options) {
      return decoder.decode(bytesOf(StoredValues.unwrap(source)), isOn(options, "stream"));
    }

    private static boolean isOn(@Nullable Object options, String key) {
      return !Js.isNothing(options) && Js.truthy(Js.get(options, key));
    }

    private static byte[] bytesOf(@Nullable Object source) {
      if (source instanceof byte[] bytes) {
        return bytes;
      } else if (source instanceof ArrayBuffer buffer) {
        return buffer.bytes;
      } else if (source instanceof ArrayBufferView view) {
        return view.toByteArray();
      } else if (source == null || Js.isUndefined(source)) {
        return new byte[0];
      } else if (JsType.of(source) != JsType.TYPED_ARRAY) {
        throw new JsError.TypeError("The input of 'decode' must be a buffer or a view of one");
      }
      ElementType type = ElementType.named(TypedArrayList.nameOf(source));
      List<Double> numbers = TypedArrays.asList(source);
      byte[] bytes = new byte[numbers.size() * type.size];
      for (int i = 0; i < numbers.size(); i++) {
        type.write(bytes, i * type.size, numbers.get(i));
      }
      return bytes;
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
