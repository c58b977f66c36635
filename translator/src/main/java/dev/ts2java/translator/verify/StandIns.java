package dev.ts2java.translator.verify;

import dev.ts2java.translator.emit.GeneratedCode;
import dev.ts2java.translator.plan.JavaName;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Classes in the place of the user's own, with only the names and methods that generated code uses.
 */
final class StandIns {
  private StandIns() {}

  static List<GeneratedCode.Source> of(
      Collection<String> classNames, Map<String, List<String>> methods) {
    List<JavaName> names =
        Stream.concat(classNames.stream(), methods.keySet().stream())
            .map(JavaName::parse)
            .filter(it -> it.inJdk() == null)
            .toList();
    return names.stream()
        .map(it -> it.outer(1))
        .distinct()
        .map(
            top ->
                new GeneratedCode.Source(
                    top.canonical().replace('.', '/') + ".java",
                    "package " + top.packageName() + "; public " + declaration(top, names, methods),
                    Map.of()))
        .toList();
  }

  private static String declaration(
      JavaName name, List<JavaName> all, Map<String, List<String>> methods) {
    int depth = name.simpleNames().size();
    return all.stream()
        .filter(it -> it.simpleNames().size() > depth && it.outer(depth).equals(name))
        .map(it -> it.outer(depth + 1))
        .distinct()
        .map(it -> "public static " + declaration(it, all, methods))
        .collect(
            Collectors.joining(
                " ",
                "class "
                    + name.simpleName()
                    + " {"
                    + String.join("", methods.getOrDefault(name.canonical(), List.of())),
                "}"));
  }
}
