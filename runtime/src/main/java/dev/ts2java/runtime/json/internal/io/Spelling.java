package dev.ts2java.runtime.json.internal.io;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Spells JSON scalars in messages. */
public final class Spelling {
  private static final int MAX_CHARACTERS = 60;
  private static final int MAX_CHOICES = 20;

  private Spelling() {}

  /** Spells a string, number, boolean or null, cutting a long string short. */
  public static String of(@Nullable Object scalar) {
    if (scalar instanceof String text) {
      return quote(text);
    }
    return scalar instanceof Double number ? NumberText.of(number) : String.valueOf(scalar);
  }

  /** Joins descriptions as {@code a, b or c}, cutting a long list short. */
  public static String either(Collection<String> choices) {
    List<String> all = List.copyOf(choices);
    if (all.size() > MAX_CHOICES + 1) {
      return String.join(", ", all.subList(0, MAX_CHOICES))
          + " or one of "
          + (all.size() - MAX_CHOICES)
          + " more";
    }
    int last = all.size() - 1;
    if (last < 0) {
      return "no value";
    }
    return last == 0
        ? all.get(0)
        : String.join(", ", all.subList(0, last)) + " or " + all.get(last);
  }

  private static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int c : text.codePoints().limit(MAX_CHARACTERS).toArray()) {
      if (c == '"' || c == '\\') {
        quoted.append('\\').appendCodePoint(c);
      } else if (Character.isISOControl(c)) {
        quoted.append(String.format("\\u%04x", c));
      } else {
        quoted.appendCodePoint(c);
      }
    }
    return quoted
        .append(text.codePointCount(0, text.length()) > MAX_CHARACTERS ? "\"..." : "\"")
        .toString();
  }
}
