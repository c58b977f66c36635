package dev.ts2java.translator;

import javax.lang.model.SourceVersion;

/** Refuses the names in options that Java would not take. */
final class JavaNames {
  private JavaNames() {}

  static String requirePackage(String name) {
    if (!isName(name)) {
      throw new IllegalArgumentException(
          "'"
              + name
              + "' is not a Java package name. Join identifiers that are not keywords with dots,"
              + " as in com.acme.model.");
    }
    if ((name + ".").startsWith("java.")) {
      throw new IllegalArgumentException(
          "'" + name + "' is reserved for the JDK. Choose a name such as com.acme.model.");
    }
    return name;
  }

  private static boolean isName(String name) {
    return SourceVersion.isName(name, SourceVersion.RELEASE_17)
        && name.codePoints().noneMatch(Character::isIdentifierIgnorable);
  }
}
