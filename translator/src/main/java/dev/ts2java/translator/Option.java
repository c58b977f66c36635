package dev.ts2java.translator;

import dev.ts2java.frontend.diagnostics.Nearest;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * The options of a translation. This one list gives the flags of the command line, the keys of the
 * config file and the parameters of the plugins. Later releases add to it.
 */
public enum Option {
  INPUTS("inputs", "", Kind.PATHS, "INPUT", "A TypeScript file, a folder or a tsconfig.json."),
  OUTPUT_DIRECTORY(
      "outputDirectory",
      "--output",
      Kind.PATH,
      "DIR",
      "The source root for the Java files and ts2java.json."),
  PACKAGE_NAME(
      "packageName", "--package", Kind.TEXT, "PACKAGE", "The package of the generated classes."),
  VERIFY("verify", "Run javac and the Nullness Checker on the output."),
  CHECK("check", "Write nothing, and fail where the output is out of date."),
  TYPES_ONLY("typesOnly", "Skip functions, variables and statements."),
  SCHEMAS(
      "schemas",
      "Read the rules of schemas, which is the default where an input declares one. Off with --no-schemas."),
  KEEP_GOING("keepGoing", "Write the output despite errors; a function that has one only throws."),
  BIND(
      "bind",
      "--bind",
      Kind.PAIRS,
      "NAME=CLASS.METHOD",
      "Call a static Java method for a name that has no TypeScript source."),
  ASYNC(
      "async",
      "--async",
      Kind.CHOICE,
      "futures|blocking",
      "An async function returns a CompletableFuture (the default), or is a plain method."),
  RELEASE(
      "release",
      "--release",
      Kind.CHOICE,
      "17|21|25",
      "The oldest Java that has to compile the output; 17 by default."),
  OPTIONALS(
      "optionals",
      "--optionals",
      Kind.CHOICE,
      "optional|nullable",
      "Optional<T> (the default) or @Nullable T, for what may be undefined."),
  ROOTS(
      "roots",
      "--root",
      Kind.LIST,
      "TYPE[,TYPE]",
      "Translate only these types and what they reach, and no code. * is any text."),
  LAYOUT(
      "layout",
      "--layout",
      Kind.CHOICE,
      "flat|folders",
      "One package (the default), or packages that mirror the source folders."),
  MAPPINGS(
      "mappings",
      "--map",
      Kind.PAIRS,
      "NAME=CLASS",
      "Use a Java class for a type or a property, as in Order.id=java.util.UUID."),
  RENAMES(
      "renames",
      "--rename",
      Kind.PAIRS,
      "NAME=NEW",
      "Give a class, an accessor or a constant another Java name."),
  GETTERS("getters", "Add getX() beside each accessor x()."),
  VALIDATION(
      "validation", "Turn JSDoc tags such as @maxLength into Jakarta Validation annotations."),
  NO_JACKSON("noJackson", "Leave out all that is for JSON, so that no jar of Jackson's is needed."),
  UNKNOWN_PROPERTIES(
      "unknownProperties",
      "--unknown-properties",
      Kind.CHOICE,
      "ignore|keep|refuse",
      "What becomes of undeclared properties in JSON; 'ignore' by default."),
  LENIENT("lenient", "Read new values of enums, and null for an optional property."),
  ASCII("ascii", "Write Unicode escapes, for a compiler that does not read UTF-8."),
  // The rules come last.
  ENCODING(
      "encoding",
      "--encoding",
      Kind.TEXT,
      "CHARSET",
      "The code page of files that are not Unicode, such as windows-1252."),
  STRICT("strict", "The strict family, where tsconfig.json does not set a member."),
  STRICT_NULL_CHECKS("strictNullChecks", "Tell null and undefined from other values."),
  STRICT_PROPERTY_INITIALIZATION(
      "strictPropertyInitialization", "Report a property that is never initialized."),
  NO_IMPLICIT_ANY("noImplicitAny", "Report what is 'any' for want of a type."),
  EXACT_OPTIONAL_PROPERTY_TYPES(
      "exactOptionalPropertyTypes", "Tell an absent property from an undefined one."),
  NO_UNCHECKED_INDEXED_ACCESS("noUncheckedIndexedAccess", "Add undefined to what an index reads."),
  OFF("off", "--off", Kind.LIST, "CODE[,CODE]", "Leave out the warnings with these codes."),
  WARN("warn", "--warn", Kind.LIST, "CODE[,CODE]", "Show these codes as warnings."),
  ERROR("error", "--error", Kind.LIST, "CODE[,CODE]", "Make these codes errors.");

  /** What an option takes. Later releases may add to these. */
  public enum Kind {
    /** {@code true} or {@code false}. */
    SWITCH,
    /** One of {@link Option#choices}. */
    CHOICE,
    /** One text. */
    TEXT,
    /** One path. */
    PATH,
    /** Any number of paths. */
    PATHS,
    /** Any number of texts; a comma parts them too. */
    LIST,
    /** Any number of {@code NAME=VALUE}. */
    PAIRS
  }

  private final String key;
  private final String flag;
  private final Kind kind;
  private final String label;
  private final String description;

  /** A switch, whose flag is its key with hyphens. */
  Option(String key, String description) {
    this(key, "--" + hyphenated(key), Kind.SWITCH, "true|false", description);
  }

  /** The label of a choice lists its values, the default first. */
  Option(String key, String flag, Kind kind, String label, String description) {
    this.key = key;
    this.flag = flag;
    this.kind = kind;
    this.label = label;
    this.description = description;
  }

  /** Its name in the config file, a pom.xml and a Gradle build. */
  public String key() {
    return key;
  }

  /** Its name on the command line; empty for the inputs. */
  public String flag() {
    return flag;
  }

  /** What it takes. */
  public Kind kind() {
    return kind;
  }

  /** What stands for its value in a help text. */
  public String label() {
    return label;
  }

  /** A sentence for a help text. */
  public String description() {
    return description;
  }

  /** The values of a choice or a switch; empty for other kinds. */
  public List<String> choices() {
    return kind == Kind.CHOICE || kind == Kind.SWITCH ? List.of(label.split("\\|", -1)) : List.of();
  }

  /** Whether it says how to read or how strictly to check, and so goes into {@link Rules} too. */
  public boolean isRule() {
    return compareTo(ENCODING) >= 0;
  }

  /**
   * The option with this key.
   *
   * @throws IllegalArgumentException if there is none; the message suggests the nearest
   */
  public static Option ofKey(String key) {
    for (Option option : values()) {
      if (option.key.equals(key)) {
        return option;
      }
    }
    throw new IllegalArgumentException(unknown(key, Stream.of(values()).map(Option::key).toList()));
  }

  /** The complaint about a name, with the nearest of those that a caller knows. */
  public static String unknown(String name, Collection<String> known) {
    return "Unknown option '" + name + "'." + Nearest.suggestion(name, known);
  }

  /** One of the choices, in whatever case it is written. */
  String choice(String written) {
    String word = written.strip().toLowerCase(Locale.ROOT);
    if (!choices().contains(word)) {
      throw new IllegalArgumentException(
          "'"
              + key
              + "' takes "
              + String.join(", ", choices()).replaceFirst(", (?=\\w+$)", " or ")
              + ", not '"
              + written
              + "'."
              + Nearest.suggestion(word, choices()));
    }
    return word;
  }

  private static String hyphenated(String key) {
    StringBuilder flag = new StringBuilder();
    for (int i = 0; i < key.length(); i++) {
      char letter = key.charAt(i);
      flag.append(Character.isUpperCase(letter) ? "-" : "").append(Character.toLowerCase(letter));
    }
    return flag.toString();
  }
}
