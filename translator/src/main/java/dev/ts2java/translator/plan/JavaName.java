package dev.ts2java.translator.plan;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A class's package, and its simple name after those of the classes around it. */
public record JavaName(String packageName, List<String> simpleNames) {
  /** From a canonical name, whose first class is the first part that starts with a capital. */
  public static JavaName parse(String canonical) {
    String[] parts = canonical.split("\\.(?=\\p{Lu})", 2);
    return new JavaName(parts[0], List.of(parts[1].split("\\.", -1)));
  }

  /** The JDK's public class of this name; null if there is none. */
  public @Nullable Class<?> inJdk() {
    try {
      Class<?> found =
          Class.forName(
              packageName + "." + String.join("$", simpleNames),
              false,
              ClassLoader.getPlatformClassLoader());
      return Modifier.isPublic(found.getModifiers()) ? found : null;
    } catch (ClassNotFoundException other) {
      return null;
    }
  }

  public JavaName nested(String name) {
    List<String> names = new ArrayList<>(simpleNames);
    names.add(name);
    return new JavaName(packageName, List.copyOf(names));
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
