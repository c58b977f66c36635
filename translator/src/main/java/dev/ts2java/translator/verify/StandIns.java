package dev.ts2java.translator.verify;

import dev.ts2java.translator.emit.GeneratedCode;
import dev.ts2java.translator.plan.JavaName;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Empty classes in the place of the user's own, of which generated code uses only the names. */
final class StandIns {
  private StandIns() {}

  static List<GeneratedCode.Source> of(Collection<String> classNames) {
    List<JavaName> names =
        classNames.stream().map(JavaName::parse).filter(it -> it.inJdk() == null).toList();
    return names.stream()
        .map(it -> it.outer(1))
        .distinct()
        .map(
            top ->
                new GeneratedCode.Source(
                    top.canonical().replace('.', '/') + ".java",
                    "package " + top.packageName() + "; public " + declaration(top, names),
                    Map.of()))
        .toList();
  }

  private static String declaration(JavaName name, List<JavaName> all) {
    int depth = name.simpleNames().size();
    return all.stream()
        .filter(it -> it.simpleNames().size() > depth && it.outer(depth).equals(name))
        .map(it -> it.outer(depth + 1))
        .distinct()
        .map(it -> "public static " + declaration(it, all))
        .collect(Collectors.joining(" ", "class " + name.simpleName() + " {", "}"));
  }
}
