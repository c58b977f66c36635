package dev.ts2java.translator.plan;

import dev.ts2java.frontend.ir.Function;
import dev.ts2java.translator.plan.Words.Symbols;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The rules for the names of members, constants, classes and type variables. */
public final class Spelling {
  /** What every object has, and what a generated one may have. */
  private static final Set<String> RESERVED_MEMBERS =
      Set.of(
          "clone",
          "equals",
          "finalize",
          "getClass",
          "hashCode",
          "notify",
          "notifyAll",
          "toString",
          "wait",
          "builder",
          "toBuilder",
          "yield");

  /**
   * What generated code and its users name without a package, and what Windows refuses as a file.
   * To add to this list would rename users' classes.
   */
  private static final Set<String> RESERVED_CLASSES =
      Set.of(
          "Object",
          "String",
          "Boolean",
          "Double",
          "Integer",
          "Long",
          "Void",
          "Override",
          "Deprecated",
          "SuppressWarnings",
          "FunctionalInterface",
          "List",
          "Map",
          "Set",
          "Optional",
          "Objects",
          "Nullable",
          "NonNull",
          "NullMarked",
          "Nullish",
          JavaClass.BUILDER,
          JavaClass.IMPLEMENTATION,
          JavaClass.DEFAULTS,
          "Con",
          "Prn",
          "Aux",
          "Nul");

  private static final Set<String> RESERVED_IN_ANY_CASE =
      Set.of("builder", "impl", "withdefaults", "con", "prn", "aux", "nul");

  private static final Pattern CONSTANT = Pattern.compile("[A-Z][A-Z\\d_]+");

  private Spelling() {}

  /** Accessors for properties, in a table that may go on to name other members. */
  static List<String> members(List<String> keys, NameTable table) {
    return table.assign(
        keys,
        key -> member(key, Symbols.FEWEST),
        List.of(Spelling::verbatim, key -> Optional.of(member(key, Symbols.ALL))));
  }

  private static String member(String key, Symbols symbols) {
    String name = Words.escapeKeyword(Words.lowerCamel(key, symbols));
    return RESERVED_MEMBERS.contains(name) ? name + "_" : name;
  }

  static Optional<String> verbatim(String text) {
    boolean reserved =
        RESERVED_MEMBERS.contains(text) || RESERVED_CLASSES.contains(text) || text.equals("value");
    return Words.isPlainIdentifier(text) && Words.escapeKeyword(text).equals(text) && !reserved
        ? Optional.of(text)
        : Optional.empty();
  }

  /** Whether an accessor can have this very name. */
  static boolean isMember(String name) {
    return name.equals("value") || verbatim(name).isPresent();
  }

  static List<String> constants(List<String> texts) {
    return NameTable.forMembers()
        .assign(
            texts,
            text -> Words.constant(text, Symbols.MEANINGFUL),
            List.of(Spelling::verbatim, text -> Optional.of(Words.constant(text, Symbols.ALL))));
  }

  /** A name that the author gave stays as it is, where it is one that a Java class could have. */
  static String declaredClass(String name) {
    boolean conventional =
        Words.isPlainIdentifier(name)
            && name.indexOf('_') < 0
            && !Character.isLowerCase(name.codePointAt(0));
    return conventional ? unreserved(name) : derivedClass(name);
  }

  static String derivedClass(String words) {
    return unreserved(Words.upperCamel(words));
  }

  public static String variable(String name) {
    return unreserved(
        Words.isPlainIdentifier(name) && Character.isUpperCase(name.codePointAt(0))
            ? name
            : "T" + Words.upperCamel(name));
  }

  private static String unreserved(String name) {
    return RESERVED_CLASSES.contains(name)
            || RESERVED_IN_ANY_CASE.contains(name.toLowerCase(Locale.ROOT))
        ? name + "Type"
        : name;
  }

  /** The name of a method, a field or a variable in code. A constant's name stays as it is. */
  public static String inCode(String name) {
    if (name.equals(Function.ITERATOR)) {
      return "iterate";
    } else if (name.equals(Function.STRING_TAG)) {
      return "toStringTag";
    }
    return CONSTANT.matcher(name).matches() ? name : member(name, Symbols.FEWEST);
  }

  public static String setter(String accessor) {
    return "set" + Words.upperCamel(accessor);
  }
}
