package dev.ts2java.frontend.samples;

import dev.ts2java.frontend.lower.Plurals;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A distinct name for each declaration: its role or, where that is taken, its owner's before it.
 */
final class TypeNames {
  /** Far below what a file system allows, since Java adds the names of nested classes. */
  private static final int LONGEST_ROLE = 40;

  /** An interface of such a name would hide the global from whoever edits the file. */
  private static final Set<String> GLOBALS =
      Set.of(
          "array",
          "boolean",
          "date",
          "error",
          "function",
          "map",
          "number",
          "object",
          "promise",
          "record",
          "set",
          "string",
          "symbol");

  /** The keywords, and the names of TypeScript's own types. */
  private static final Set<String> RESERVED =
      Set.of(
          """
          any as await bigint boolean break case catch class const continue debugger default delete
          do else enum export extends false finally for function if implements import in infer
          instanceof interface keyof let never new null number object package private protected
          public readonly return static string super switch symbol this throw true try typeof
          undefined unique unknown var void while with yield\
          """
              .split("\\s"));

  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{Nd}]+");

  /** In lower case, since Java's files may not differ by case alone. */
  private final Set<String> taken = new HashSet<>(GLOBALS);

  private final Map<Declared, String> names = new LinkedHashMap<>();

  private TypeNames() {}

  /** The names of all that a root reaches, nearest first. */
  static Map<Declared, String> of(Use root, String rootName) {
    TypeNames all = new TypeNames();
    all.taken.add(rootName.toLowerCase(Locale.ROOT));
    Deque<Declared> pending = new ArrayDeque<>();
    for (Use use : root.withContents().toList()) {
      Declared type = use.declared();
      if (type != null && !all.names.containsKey(type)) {
        boolean isRoot =
            type == root.declared() && root.tally().of(Kind.OBJECT) == root.tally().total();
        all.names.put(type, isRoot ? rootName : all.claim(type.role, type.role + "Object"));
        pending.add(type);
      }
    }
    while (!pending.isEmpty()) {
      Declared owner = pending.remove();
      for (Declared type : owner.named().toList()) {
        if (!all.names.containsKey(type)) {
          all.names.put(type, all.claimUnder(owner, type));
          pending.add(type);
        }
      }
    }
    return all.names;
  }

  /** Whether the user may give the root this name. */
  static boolean isAllowed(String name) {
    return name.matches("[\\p{L}_][\\p{L}\\p{Nd}_]*") && !RESERVED.contains(name);
  }

  /** A key or a word in upper camel case. */
  static String of(String key) {
    StringBuilder name = new StringBuilder();
    for (String word : BETWEEN_WORDS.split(key, -1)) {
      String rest =
          word.equals(word.toUpperCase(Locale.ROOT)) ? word.toLowerCase(Locale.ROOT) : word;
      rest.codePoints().limit(1).map(Character::toUpperCase).forEach(name::appendCodePoint);
      rest.codePoints().skip(1).forEach(name::appendCodePoint);
    }
    if (name.isEmpty() || !Character.isLetter(name.codePointAt(0))) {
      name.insert(0, "Item");
    }
    return name.substring(
        0,
        name.offsetByCodePoints(0, Math.min(LONGEST_ROLE, name.codePointCount(0, name.length()))));
  }

  /** The role of what a container holds: {@code Labels} holds a {@code Label}. */
  static String ofContent(String role, String noun) {
    String singular = Plurals.singular(role);
    return !singular.equals(role) || role.endsWith(noun) ? singular : role + noun;
  }

  private String claimUnder(Declared owner, Declared type) {
    String ownerName = Objects.requireNonNull(names.get(owner));
    if (type.word != null) {
      return claim(of(type.word) + ownerName);
    }
    String near = (owner.word == null ? owner.role : of(owner.word)) + type.role;
    return claim(type.role, near, ownerName.length() < LONGEST_ROLE ? ownerName + type.role : near);
  }

  /** The first that is free, or else the last with a number. */
  private String claim(String... wishes) {
    Stream<String> numbered = Stream.iterate(2, n -> n + 1).map(n -> wishes[wishes.length - 1] + n);
    return Stream.concat(Stream.of(wishes), numbered)
        .filter(it -> taken.add(it.toLowerCase(Locale.ROOT)))
        .findFirst()
        .orElseThrow();
  }
}
