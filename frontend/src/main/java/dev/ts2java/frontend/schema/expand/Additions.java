package dev.ts2java.frontend.schema.expand;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.bind.SyntheticNames;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.tree.Linkage;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The declarations that are added to the program, each after the statement that it stems from. */
final class Additions {
  private final Units units;
  private final IdentityHashMap<Statement, List<Statement>> added = new IdentityHashMap<>();
  private final Set<String> typeKeys = new HashSet<>();
  private final Set<String> valueKeys = new HashSet<>();
  private final Map<Symbol, String> links = new HashMap<>();

  Additions(Units units) {
    this.units = units;
  }

  /** The first of the names that no added type of the file has; the last can take a number. */
  Name typeName(Span place, String... wanted) {
    return free(place, typeKeys, wanted);
  }

  Name valueName(Span place, String... wanted) {
    return free(place, valueKeys, wanted);
  }

  private static Name free(Span place, Set<String> taken, String... wanted) {
    for (int i = 0; ; i++) {
      int last = wanted.length - 1;
      Name name = new Name(place, i <= last ? wanted[i] : wanted[last] + (i - last + 1));
      if (taken.add(keyOf(name))) {
        return name;
      }
    }
  }

  /** What any file can call an added declaration. */
  static String keyOf(Name name) {
    return SyntheticNames.of(name.text(), name.span().file());
  }

  void add(Statement statement) {
    added.computeIfAbsent(units.around(statement.span()), key -> new ArrayList<>()).add(statement);
  }

  /** What any file can call a declaration of the program's own. */
  String keyOf(Symbol symbol) {
    return links.computeIfAbsent(
        symbol,
        key -> {
          Span place = Objects.requireNonNull(symbol.place());
          String link = SyntheticNames.of(symbol.name() + "#" + place.start(), place.file());
          add(
              new Linkage.ImportAlias(
                  place, false, new Name(place, link), List.of(new Name(place, symbol.name()))));
          return link;
        });
  }

  List<Statement> after(Statement unit) {
    return added.getOrDefault(unit, List.of());
  }
}
