package dev.ts2java.translator.emit;

import dev.ts2java.translator.emit.GeneratedCode.Source;
import java.util.HexFormat;

/** Spells Java in ASCII. javac undoes the escapes before all else, so they may stand anywhere. */
public final class UnicodeEscapes {
  private UnicodeEscapes() {}

  /** The same code, line for line. */
  public static GeneratedCode in(GeneratedCode code) {
    return new GeneratedCode(
        code.sources().stream()
            .map(it -> new Source(it.path(), in(it.text()), it.origins()))
            .toList(),
        code.types(),
        code.modules(),
        code.checks(),
        code.bound());
  }

  private static String in(String java) {
    StringBuilder ascii = new StringBuilder(java.length());
    for (int i = 0; i < java.length(); i++) {
      char unit = java.charAt(i);
      if (unit < 0x80) {
        ascii.append(unit);
      } else {
        ascii.append("\\u").append(HexFormat.of().toHexDigits(unit));
      }
    }
    return ascii.toString();
  }
}
