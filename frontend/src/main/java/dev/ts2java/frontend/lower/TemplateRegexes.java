package dev.ts2java.frontend.lower;

import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Type;
import java.util.List;

/** Writes template-literal types as regular expressions. */
final class TemplateRegexes {
  private TemplateRegexes() {}

  static String of(Type.Template template) {
    StringBuilder pattern = new StringBuilder(quote(template.texts().get(0)));
    for (int i = 0; i < template.holes().size(); i++) {
      pattern.append(hole(template.holes().get(i))).append(quote(template.texts().get(i + 1)));
    }
    return pattern.toString();
  }

  private static String hole(Type type) {
    List<Type> parts = type instanceof Structured.Intersection it ? it.parts() : List.of(type);
    if (parts.contains(Type.Intrinsic.NUMBER)) {
      return "[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?";
    }
    return parts.contains(Type.Intrinsic.BIGINT) ? "-?\\d+" : ".*";
  }

  static String quote(String text) {
    return text.replaceAll("[\\\\^$.|?*+()\\[\\]{}]", "\\\\$0");
  }
}
