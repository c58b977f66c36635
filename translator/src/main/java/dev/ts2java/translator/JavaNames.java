package dev.ts2java.translator;

import dev.ts2java.translator.plan.JavaName;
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

  /** A class of the JDK has to exist, and to take no type arguments. Others are not in sight. */
  static String requireClass(String name) {
    if (!isName(name) || !name.matches("(\\P{Lu}[^.]*\\.)+\\p{Lu}.*")) {
      throw new IllegalArgumentException(
          "'" + name + "' is not the full name of a Java class, such as java.util.UUID.");
    }
    Class<?> known = JavaName.parse(name).inJdk();
    if (known == null && name.startsWith("java.")) {
      throw new IllegalArgumentException("The JDK has no public class '" + name + "'.");
    } else if (known != null && known.getTypeParameters().length > 0) {
      throw new IllegalArgumentException(
          "'" + name + "' is generic. Name a class that takes no type arguments.");
    }
    return name;
  }

  private static boolean isName(String name) {
    return SourceVersion.isName(name, SourceVersion.RELEASE_17)
        && name.codePoints().noneMatch(Character::isIdentifierIgnorable);
  }
}
