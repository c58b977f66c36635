package dev.ts2java.runtime.js.internal.regexp;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The names that {@code \p} takes, in the spelling of {@code java.util.regex}. */
final class UnicodeProperties {
  /** Each general category's short name, and its long one. */
  private static final List<String> CATEGORIES =
      List.of(
          """
      L Letter LC Cased_Letter Lu Uppercase_Letter Ll Lowercase_Letter Lt Titlecase_Letter Lm Modifier_Letter
      Lo Other_Letter M Mark Mn Nonspacing_Mark Mc Spacing_Mark Me Enclosing_Mark N Number Nd Decimal_Number
      Nl Letter_Number No Other_Number P Punctuation Pc Connector_Punctuation Pd Dash_Punctuation
      Ps Open_Punctuation Pe Close_Punctuation Pi Initial_Punctuation Pf Final_Punctuation Po Other_Punctuation
      S Symbol Sm Math_Symbol Sc Currency_Symbol Sk Modifier_Symbol So Other_Symbol Z Separator Zs Space_Separator
      Zl Line_Separator Zp Paragraph_Separator C Other Cc Control Cf Format Cs Surrogate Co Private_Use Cn Unassigned
      """
              .split("\\s", -1));

  private UnicodeProperties() {}

  /** Returns what can stand in a character class, or null where Java 17 has no such property. */
  static @Nullable String spelt(String name, boolean ignoresCase) {
    int category = CATEGORIES.indexOf(name.replaceFirst("^(General_Category|gc)=", ""));
    if (category >= 0 && !name.isEmpty()) {
      String brief = CATEGORIES.get(category - category % 2);
      return "\\p{" + (ignoresCase && brief.matches("L[ult]") ? "LC" : brief) + "}";
    } else if (name.matches("(Script|sc)=\\w+")) {
      return "\\p{sc=" + name.substring(name.indexOf('=') + 1) + "}";
    }
    return switch (name) {
      case "Alphabetic", "Alpha" -> "\\p{IsAlphabetic}";
      case "Uppercase", "Lowercase" ->
          ignoresCase ? "\\p{IsUppercase}\\p{IsLowercase}" : "\\p{Is" + name + "}";
      case "White_Space", "Ideographic", "Assigned" -> "\\p{Is" + name + "}";
      case "ASCII" -> "\\p{ASCII}";
      case "ASCII_Hex_Digit", "AHex" -> "\\p{XDigit}";
      case "Any" -> "\\x{0}-\\x{10ffff}";
      case "ID_Start" -> "\\p{javaUnicodeIdentifierStart}";
      case "ID_Continue" -> "[\\p{javaUnicodeIdentifierPart}&&\\P{javaIdentifierIgnorable}]";
      default -> null;
    };
  }
}
