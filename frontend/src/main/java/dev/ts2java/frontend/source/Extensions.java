package dev.ts2java.frontend.source;

import java.nio.file.Path;
import java.util.List;

/** What a file's name says about it. */
final class Extensions {
  /** What a name without an extension may stand for, best first. */
  static final List<String> IMPLIED = List.of(".ts", ".tsx", ".d.ts");

  private static final List<String> DECLARATIONS = List.of(".d.ts", ".d.mts", ".d.cts");

  private Extensions() {}

  static String nameOf(Path path) {
    Path name = path.getFileName();
    return name == null ? "" : name.toString();
  }

  static boolean isTypeScript(Path path) {
    String name = nameOf(path);
    return name.endsWith(".ts")
        || name.endsWith(".tsx")
        || name.endsWith(".mts")
        || name.endsWith(".cts");
  }

  static boolean isDeclaration(Path path) {
    return DECLARATIONS.contains(of(path));
  }

  /** The extension with its dot, where {@code .d.ts} counts as one; empty if there is none. */
  static String of(Path path) {
    String name = nameOf(path);
    for (String extension : DECLARATIONS) {
      if (name.endsWith(extension)) {
        return extension;
      }
    }
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot);
  }

  /** The extensions of the TypeScript files that one with this extension stands for, best first. */
  static List<String> sourcesOf(String extension) {
    return switch (extension) {
      case ".js", ".ts", ".d.ts" -> IMPLIED;
      case ".jsx", ".tsx" -> List.of(".tsx", ".ts", ".d.ts");
      case ".mjs", ".mts", ".d.mts" -> List.of(".mts", ".d.mts");
      case ".cjs", ".cts", ".d.cts" -> List.of(".cts", ".d.cts");
      default -> List.of(".d" + extension + ".ts");
    };
  }

  static Path replace(Path path, String extension) {
    String name = nameOf(path);
    return path.resolveSibling(name.substring(0, name.length() - of(path).length()) + extension);
  }
}
