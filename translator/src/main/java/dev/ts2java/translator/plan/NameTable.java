package dev.ts2java.translator.plan;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The names of one Java scope. It hands out distinct ones, and settles clashes by a fixed rule. */
public final class NameTable {
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> numbered = new HashMap<>();
  private final boolean ignoresCase;

  private NameTable(boolean ignoresCase) {
    this.ignoresCase = ignoresCase;
  }

  public static NameTable forMembers() {
    return new NameTable(false);
  }

  /** Classes become files, and some file systems ignore case. */
  static NameTable forClasses() {
    return new NameTable(true);
  }

  /** Whether the name was free. */
  public boolean take(String name) {
    return taken.add(
        ignoresCase
            ? Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT)
            : name);
  }

  /** The name, or where it is taken, the name with the first free number. */
  public String takeNumbered(String name) {
    String free = name;
    while (!take(free)) {
      free =
          name
              + (Character.isDigit(name.charAt(name.length() - 1)) ? "_" : "")
              + numbered.merge(name, 2, (last, unused) -> last + 1);
    }
    return free;
  }

  /**
   * A name for each text. A text that is its own conventional form keeps it, wherever it stands.
   * The others take the first free of: that form, each fallback, and that form with a number.
   */
  List<String> assign(
      List<String> texts,
      UnaryOperator<String> conventional,
      List<Function<String, Optional<String>>> fallbacks) {
    List<String> wanted = texts.stream().map(conventional).toList();
    Map<Integer, String> names = new HashMap<>();
    offer(texts, names, i -> Optional.of(wanted.get(i)).filter(texts.get(i)::equals));
    offer(texts, names, i -> Optional.of(wanted.get(i)));
    for (Function<String, Optional<String>> fallback : fallbacks) {
      offer(texts, names, i -> fallback.apply(texts.get(i)));
    }
    return IntStream.range(0, texts.size())
        .mapToObj(i -> names.computeIfAbsent(i, unused -> takeNumbered(wanted.get(i))))
        .toList();
  }

  private void offer(
      List<String> texts, Map<Integer, String> names, IntFunction<Optional<String>> candidate) {
    for (int i = 0; i < texts.size() && names.size() < texts.size(); i++) {
      Optional<String> name = names.containsKey(i) ? Optional.empty() : candidate.apply(i);
      if (name.isPresent() && take(name.get())) {
        names.put(i, name.get());
      }
    }
  }
}
