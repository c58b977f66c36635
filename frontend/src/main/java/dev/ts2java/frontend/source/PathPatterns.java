package dev.ts2java.frontend.source;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The table of {@code paths} or {@code typesVersions}: names with one {@code *}, to paths. */
record PathPatterns(Map<String, List<String>> substitutions) {
  static final PathPatterns NONE = new PathPatterns(Map.of());

  static PathPatterns of(Json.Members table) {
    Map<String, List<String>> substitutions = new LinkedHashMap<>();
    table.members().forEach((pattern, targets) -> substitutions.put(pattern, texts(targets)));
    return new PathPatterns(substitutions);
  }

  private static List<String> texts(Json targets) {
    return targets instanceof Json.Elements list
        ? list.elements().stream()
            .filter(Json.Text.class::isInstance)
            .map(target -> ((Json.Text) target).value())
            .toList()
        : List.of();
  }

  /** A path to try; {@code exact} where its extension was written out in the table. */
  record Target(String path, boolean exact) {}

  /** The paths to try for a name, or null if no pattern fits. The longest prefix wins. */
  @Nullable List<Target> targets(String name) {
    List<String> best = substitutions.get(name);
    String wildcard = "";
    int longest = best == null ? -1 : Integer.MAX_VALUE;
    for (Map.Entry<String, List<String>> entry : substitutions.entrySet()) {
      String matched = wildcardIn(name, entry.getKey());
      int prefix = entry.getKey().indexOf('*');
      if (matched != null && prefix > longest) {
        best = entry.getValue();
        wildcard = matched;
        longest = prefix;
      }
    }
    String replacement = wildcard;
    return best == null
        ? null
        : best.stream()
            .map(path -> new Target(path.replace("*", replacement), path.endsWith("ts")))
            .toList();
  }

  /** What the pattern's one {@code *} stands for in a name, or null if the name does not fit. */
  static @Nullable String wildcardIn(String name, String pattern) {
    int star = pattern.indexOf('*');
    if (star < 0 || star != pattern.lastIndexOf('*') || name.length() < pattern.length() - 1) {
      return null;
    }
    String suffix = pattern.substring(star + 1);
    return name.startsWith(pattern.substring(0, star)) && name.endsWith(suffix)
        ? name.substring(star, name.length() - suffix.length())
        : null;
  }
}
