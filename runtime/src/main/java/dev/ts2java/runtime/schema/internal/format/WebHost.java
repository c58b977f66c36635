package dev.ts2java.runtime.schema.internal.format;

import dev.ts2java.runtime.js.JsStrings;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The host of a {@link WebUrl}. */
final class WebHost {
  private static final String FORBIDDEN = "\0\t\n\r #/:<>?@[\\]^|";

  private WebHost() {}

  /** Returns the normal form, or null. Only the web's own schemes have domains and IPv4. */
  static @Nullable String parse(String text, boolean special) {
    if (text.startsWith("[")) {
      List<Integer> groups =
          text.endsWith("]") ? Hosts.ipv6(text.substring(1, text.length() - 1)) : null;
      return groups == null ? null : "[" + shortened(groups) + "]";
    }
    if (!special) {
      return Ascii.all(text, 0, c -> FORBIDDEN.indexOf(c) < 0) ? WebUrl.escaped(text, "") : null;
    }
    String domain =
        isPlain(text) ? text : Idna.toAscii(text.contains("%") ? unescaped(text) : text);
    if (domain == null || domain.isEmpty()) {
      return null;
    }
    if (!isPlain(domain)
        && !Ascii.all(
            domain, 1, c -> c > ' ' && c < 0x7f && c != '%' && FORBIDDEN.indexOf(c) < 0)) {
      return null;
    }
    int end = domain.length() - (domain.endsWith(".") ? 1 : 0);
    int last = domain.lastIndexOf('.', end - 1) + 1;
    if (!Ascii.isDigit(Ascii.at(domain, last))) {
      return domain;
    }
    String label = domain.substring(last, end);
    return Ascii.all(label, 1, Ascii::isDigit) || number(label) >= 0
        ? ipv4(domain.substring(0, end))
        : domain;
  }

  /** Returns whether a domain is in its normal form at a glance, as nearly all are. */
  private static boolean isPlain(String text) {
    for (int index = 0; index < text.length(); index++) {
      char c = text.charAt(index);
      if (!Ascii.isLowerOrDigit(c) && c != '.' && (c != '-' || Ascii.at(text, index + 1) == '-')) {
        return false;
      }
    }
    return true;
  }

  private static String unescaped(String text) {
    byte[] bytes = JsStrings.toWellFormed(text).getBytes(StandardCharsets.UTF_8);
    ByteArrayOutputStream plain = new ByteArrayOutputStream();
    int index = 0;
    while (index < bytes.length) {
      boolean isEscape =
          bytes[index] == '%'
              && index + 2 < bytes.length
              && Ascii.isHex(bytes[index + 1])
              && Ascii.isHex(bytes[index + 2]);
      plain.write(
          isEscape
              ? Character.digit(bytes[index + 1], 16) * 16 + Character.digit(bytes[index + 2], 16)
              : bytes[index]);
      index += isEscape ? 3 : 1;
    }
    return plain.toString(StandardCharsets.UTF_8);
  }

  /** Reads up to four numbers, of which the last fills the rest of the address. */
  private static @Nullable String ipv4(String text) {
    String[] parts = text.split("\\.", -1);
    if (parts.length > 4) {
      return null;
    }
    long address = 0;
    for (int index = 0; index < parts.length; index++) {
      int bits = index < parts.length - 1 ? 8 : 32 - 8 * index;
      long part = number(parts[index]);
      if (part < 0 || part >= 1L << bits) {
        return null;
      }
      address = address << bits | part;
    }
    return (address >> 24)
        + "."
        + (address >> 16 & 255)
        + "."
        + (address >> 8 & 255)
        + "."
        + (address & 255);
  }

  /** Reads a number as C writes it, giving 2^32 for any that is greater, and -1 for no number. */
  private static long number(String text) {
    int radix = text.startsWith("0x") ? 16 : text.startsWith("0") ? 8 : 10;
    long value = text.isEmpty() ? -1 : 0;
    for (int index = radix == 16 ? 2 : 0; index < text.length(); index++) {
      int digit = Character.digit(text.charAt(index), radix);
      if (digit < 0) {
        return -1;
      }
      value = Math.min(value * radix + digit, 1L << 32);
    }
    return value;
  }

  /** Leaves out the first longest run of two zeros or more. */
  private static String shortened(List<Integer> groups) {
    String full =
        ":" + groups.stream().map(Integer::toHexString).collect(Collectors.joining(":")) + ":";
    for (int zeros = groups.size(); zeros >= 2; zeros--) {
      String run = ":0".repeat(zeros) + ":";
      int start = full.indexOf(run);
      if (start >= 0) {
        int end = start + run.length();
        return full.substring(Math.min(1, start), start)
            + "::"
            + full.substring(end, Math.max(end, full.length() - 1));
      }
    }
    return full.substring(1, full.length() - 1);
  }
}
