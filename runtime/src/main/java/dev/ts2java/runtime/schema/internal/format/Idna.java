package dev.ts2java.runtime.schema.internal.format;

import java.net.IDN;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Domain names beyond ASCII. The JDK has the standard of 2003 where browsers have Unicode's report
 * 46, so the two differ on rare letters.
 */
final class Idna {
  private Idna() {}

  /** Returns a domain in lower-case ASCII, or null. */
  static @Nullable String toAscii(String domain) {
    StringJoiner labels = new StringJoiner(".");
    for (String label : domain.split("[.\u3002\uff0e\uff61]", -1)) {
      String ascii =
          Ascii.all(label, 0, c -> c < 0x80)
              ? checked(label.toLowerCase(Locale.ROOT))
              : encoded(label);
      if (ascii == null) {
        return null;
      }
      labels.add(ascii);
    }
    return labels.toString();
  }

  private static @Nullable String checked(String label) {
    // Node takes a label that encodes nothing but ASCII, which the JDK would not have written.
    boolean isEncoded = label.startsWith("xn--") && (label.length() <= 5 || !label.endsWith("-"));
    return isEncoded && IDN.toUnicode(label, IDN.ALLOW_UNASSIGNED).equals(label) ? null : label;
  }

  private static @Nullable String encoded(String label) {
    try {
      return IDN.toASCII(label, IDN.ALLOW_UNASSIGNED).toLowerCase(Locale.ROOT);
    } catch (IllegalArgumentException prohibited) {
      return null;
    }
  }
}
