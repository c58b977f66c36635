package dev.ts2java.translator.plan;

import java.util.List;
import java.util.stream.Stream;

/** A class's package, and its simple name after those of the classes around it. */
public record JavaName(String packageName, List<String> simpleNames) {
  public JavaName nested(String name) {
    return new JavaName(packageName, Stream.concat(simpleNames.stream(), Stream.of(name)).toList());
  }

  /** The first {@code depth} levels. */
  public JavaName outer(int depth) {
    return new JavaName(packageName, simpleNames.subList(0, depth));
  }

  public String simpleName() {
    return simpleNames.get(simpleNames.size() - 1);
  }

  public String canonical() {
    return packageName + "." + String.join(".", simpleNames);
  }
}
