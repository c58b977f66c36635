package dev.ts2java.frontend.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reads {@code exports} and {@code imports} of a package.json. Unlike Node, tsc goes on to the next
 * condition when a target has no types, so the answer is every target, best first.
 */
final class ExportMap {
  private static final Comparator<String> MOST_SPECIFIC_FIRST =
      Comparator.comparingInt(
              (String key) -> key.contains("*") ? key.indexOf('*') + 1 : key.length())
          .thenComparing(key -> key.contains("*"))
          .thenComparingInt(String::length)
          .reversed();

  private final Set<String> conditions;
  private final List<String> targets = new ArrayList<>();

  private ExportMap(Set<String> conditions) {
    this.conditions = conditions;
  }

  /** The targets for a subpath: {@code .}, {@code ./name} or {@code #name}. */
  static List<String> targets(Json map, String subpath, Set<String> conditions) {
    ExportMap reader = new ExportMap(conditions);
    if (map instanceof Json.Members table && hasSubpaths(table)) {
      reader.lookUp(table.members(), subpath);
    } else if (subpath.equals(".")) {
      reader.collect(map, "", false);
    }
    return reader.targets;
  }

  private static boolean hasSubpaths(Json.Members table) {
    return table.members().keySet().stream()
        .anyMatch(key -> key.startsWith(".") || key.startsWith("#"));
  }

  private void lookUp(Map<String, Json> table, String subpath) {
    Json exact = table.get(subpath);
    if (exact != null) {
      collect(exact, "", false);
      return;
    }
    List<Map.Entry<String, Json>> entries = new ArrayList<>(table.entrySet());
    entries.sort(Map.Entry.comparingByKey(MOST_SPECIFIC_FIRST));
    for (Map.Entry<String, Json> entry : entries) {
      String key = entry.getKey();
      String wildcard = PathPatterns.wildcardIn(subpath, key);
      if (wildcard != null) {
        collect(entry.getValue(), wildcard, true);
        return;
      }
      if (key.endsWith("/") && subpath.startsWith(key)) {
        collect(entry.getValue(), subpath.substring(key.length()), false);
        return;
      }
    }
  }

  /** Returns false at a null target, which hides the subpath from all that follows. */
  private boolean collect(Json target, String rest, boolean pattern) {
    if (target instanceof Json.Text text) {
      String path = pattern ? text.value().replace("*", rest) : text.value() + rest;
      if (staysInside(path)) {
        targets.add(path);
      }
    } else if (target instanceof Json.Elements list) {
      for (Json element : list.elements()) {
        if (!collect(element, rest, pattern)) {
          return false;
        }
      }
    } else if (target instanceof Json.Members branches) {
      for (Map.Entry<String, Json> branch : branches.members().entrySet()) {
        if (applies(branch.getKey()) && !collect(branch.getValue(), rest, pattern)) {
          return false;
        }
      }
    }
    return !(target instanceof Json.Null);
  }

  private boolean applies(String condition) {
    return condition.equals("default")
        || conditions.contains(condition)
        || (condition.startsWith("types@")
            && VersionRange.includesOurs(condition.substring("types@".length())));
  }

  private static boolean staysInside(String path) {
    return !path.startsWith("/")
        && Arrays.stream(path.split("[/\\\\]", -1))
            .noneMatch(part -> part.equals("..") || part.equals(Disk.NODE_MODULES));
  }
}
