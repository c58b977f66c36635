package dev.ts2java.runtime.js;

import dev.ts2java.runtime.js.internal.text.Collation;
import java.math.BigInteger;
import java.util.List;
import org.checkerframework.dataflow.qual.Pure;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.Nullable;

/** {@code Intl.Collator}, for the languages that sort Latin text as English does. */
public final class LocaleOrder {
  /** The options that it takes. */
  public static final List<String> OPTIONS = List.of("numeric", "sensitivity");

  private final boolean numeric;
  private final String sensitivity;

  @SideEffectFree
  public LocaleOrder() {
    this(null);
  }

  @SideEffectFree
  public LocaleOrder(@Nullable Object locales) {
    this(locales, null);
  }

  @SideEffectFree
  public LocaleOrder(@Nullable Object locales, @Nullable Object options) {
    LocaleOptions given = new LocaleOptions(locales, options, OPTIONS);
    if (!given.locale.getLanguage().matches("en|de|fr|it|nl|pt|id")) {
      throw new UnsupportedOperationException(
          "The alphabet of " + given.locale.toLanguageTag() + " has no Java form");
    }
    numeric = given.text("numeric").equals("true");
    sensitivity = given.choice("sensitivity", "variant", "base", "accent", "case");
  }

  /** Returns -1, 0 or 1. */
  @Pure
  public double compare(String a, String b) {
    return Collation.compare(
        prepared(a),
        prepared(b),
        sensitivity.matches("variant|accent"),
        sensitivity.matches("variant|case"));
  }

  /** A number sorts by its value once its length stands before it. */
  private String prepared(String text) {
    return !numeric
        ? text
        : JsPatterns.replaceText(
            text,
            JsRegExp.of("\\d+", "g"),
            digits -> {
              String value = new BigInteger(digits).toString();
              return JsStrings.padStart(Integer.toString(value.length()), 4, "0") + value;
            });
  }
}
