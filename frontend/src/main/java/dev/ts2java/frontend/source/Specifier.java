package dev.ts2java.frontend.source;

/** A bare module specifier: {@code @scope/name/a/b} is a package's name and the rest. */
record Specifier(String packageName, String rest) {
  static Specifier of(String written) {
    int slash = written.indexOf('/');
    if (written.startsWith("@") && slash >= 0) {
      slash = written.indexOf('/', slash + 1);
    }
    return slash < 0
        ? new Specifier(written, "")
        : new Specifier(written.substring(0, slash), written.substring(slash + 1));
  }

  static boolean isRelative(String written) {
    String slashed = written.replace('\\', '/') + "/";
    return slashed.startsWith("./") || slashed.startsWith("../");
  }

  /** Whether it is relative or absolute, and so no package's name. */
  static boolean isPath(String written) {
    return isRelative(written)
        || written.startsWith("/")
        || written.startsWith(":/", 1)
        || written.startsWith(":\\", 1);
  }

  /** The key that {@code exports} has for it. */
  String subpath() {
    return rest.isEmpty() ? "." : "./" + rest;
  }

  /** The same under {@code @types}, where {@code @scope/name} is {@code scope__name}. */
  Specifier unscoped() {
    return packageName.startsWith("@")
        ? new Specifier(packageName.substring(1).replace("/", "__"), rest)
        : this;
  }
}
