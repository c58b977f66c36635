package dev.ts2java.runtime.js;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The locale and the options of a format or a collator, which are stored values. The locale is
 * en-US unless one is given.
 */
final class LocaleOptions {
  final Locale locale;
  private final Map<String, Object> given = new LinkedHashMap<>();

  LocaleOptions(@Nullable Object locales, @Nullable Object options, List<String> known) {
    String tag = Js.isNothing(locales) ? "" : Js.string(locales).replaceFirst(",.*", "");
    locale =
        tag.isEmpty() || tag.equals("default") || tag.equals("en")
            ? Locale.US
            : Locale.forLanguageTag(tag);
    if (locale.getLanguage().isEmpty()) {
      throw new JsError.RangeError("Incorrect locale information provided");
    }
    for (OwnProperties.Property option :
        Js.isNothing(options)
            ? List.<OwnProperties.Property>of()
            : PropertyAccess.enumerate(options)) {
      Object value = Js.bare(option.value());
      if (value != null && !known.contains(option.key())) {
        throw new UnsupportedOperationException(
            "The option '"
                + option.key()
                + "' has no Java form: these have one: "
                + String.join(", ", known));
      } else if (value != null) {
        given.put(option.key(), value);
      }
    }
  }

  boolean has(String key) {
    return given.containsKey(key);
  }

  /** Returns an option that has to be one of some choices; the first stands for an absent one. */
  String choice(String key, String... choices) {
    String value = has(key) ? text(key) : choices[0];
    if (!Arrays.asList(choices).contains(value)) {
      throw new UnsupportedOperationException(
          "The option " + key + ": '" + value + "' has no Java form");
    }
    return value;
  }

  String text(String key) {
    return has(key) ? Js.string(given.get(key)) : "";
  }

  int count(String key, int otherwise, int least, int most) {
    double value = has(key) ? Js.number(given.get(key)) : otherwise;
    if (Double.isNaN(value) || value < least || value > most) {
      throw new JsError.RangeError(key + " value is out of range.");
    }
    return (int) value;
  }
}
