package dev.ts2java.translator.explain;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;

/**
 * Why a place has its Java, and what each language makes sure of there. The words are in {@code
 * rules.properties}.
 */
enum Rule {
  REQUIRED_PROPERTY,
  DEFAULT_PROPERTY,
  NULLABLE_PROPERTY,
  OPTIONAL_PROPERTY,
  UNDEFINED_PROPERTY,
  OPTIONAL_AS_NULL,
  NULLISH_PROPERTY,
  OPTIONAL_TYPE_PARAMETER,
  IMPOSSIBLE_PROPERTY,
  REQUIRED,
  NULLABLE,
  OPTIONAL,
  OPTIONAL_PARAMETER,
  MERGED_PARAMETER,
  NULLISH,
  LATE_FIELD,
  TYPE_PARAMETER,
  ANY,
  NO_VALUE,
  INFERRED,
  NO_DECLARATION,
  UNDECIDED,
  UNTRANSLATED,
  // The rest are for what TypeScript takes on trust.
  ASSERTION,
  NEEDLESS_ASSERTION,
  ASSERTED_NOTHING,
  CHECKED_CAST,
  JSON_CAST,
  CLASS_CAST,
  ENUM_CAST,
  ERASED_CAST,
  VIEW_CAST,
  NULL_CAST,
  UNCHECKED_CAST,
  DEFINITE,
  DEFINITE_DEFAULT,
  PRESENCE_CHECK,
  ELEMENT_CHECK,
  TYPE_CHECK,
  INTEGER_CHECK,
  WRITE_CHECK,
  SMUGGLED_NOTHING,
  UNTRANSLATED_CODE;

  /** The languages that are compared. */
  enum Language {
    TYPESCRIPT("TypeScript"),
    JAVA("Java"),
    KOTLIN("Kotlin"),
    CSHARP("C#");

    final String title;

    Language(String title) {
      this.title = title;
    }

    String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** What can be said of a language under a rule. */
  enum Aspect {
    COMPILE_TIME("compileTime", "at compile time"),
    RUN_TIME("runTime", "at run time"),
    CANNOT_TELL("cannotTellApart", "cannot tell apart"),
    WHEN_WRONG("whenWrong", "when it is wrong");

    final String key;
    final String title;

    Aspect(String key, String title) {
      this.key = key;
      this.title = title;
    }
  }

  private static final Properties WORDS = load();

  String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  String reason() {
    return Objects.requireNonNull(WORDS.getProperty(id()), name());
  }

  /** Whether nothing can be said of the Java. */
  boolean isOpen() {
    return this == UNDECIDED || this == UNTRANSLATED || this == UNTRANSLATED_CODE;
  }

  /** Empty where the rule has nothing to say of a language. */
  Map<Aspect, String> in(Language language) {
    Map<Aspect, String> said = new EnumMap<>(Aspect.class);
    for (Aspect aspect : Aspect.values()) {
      String words = lookUp(id(), language.key() + "." + aspect.key);
      if (!words.isEmpty()) {
        said.put(aspect, words);
      }
    }
    return said;
  }

  /** What a rule does not say itself, it takes from the one that it is {@code like}. */
  private static String lookUp(String rule, String key) {
    String own = WORDS.getProperty(rule + "." + key);
    String like = WORDS.getProperty(rule + ".like");
    return own != null ? own : like == null ? "" : lookUp(like, key);
  }

  private static Properties load() {
    Properties words = new Properties();
    try {
      words.load(new StringReader(Resources.read("rules.properties")));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return words;
  }
}
