package dev.ts2java.frontend.types;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.syntax.tree.Declaration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Knows whether a class has what it says that it extends and implements. */
final class Conformance {
  private final Types types;
  private final Map<Symbol, Boolean> known = new HashMap<>();

  Conformance(Types types) {
    this.types = types;
  }

  /** Whether a type may be taken for its supertypes without a look at its members. */
  boolean holds(Type resolved) {
    if (!(resolved instanceof Structured.Instance it) || !isInDoubt(resolved)) {
      return true;
    }
    Boolean verdict = known.putIfAbsent(it.symbol(), true);
    if (verdict == null) {
      Type own =
          types.references.apply(
              it.symbol(), List.copyOf(types.references.variablesOf(it.symbol())));
      verdict =
          types.supertypesOf((Structured.Instance) own).stream()
              .allMatch(
                  base ->
                      holds(types.resolve(base))
                          && types.fitsByMembers(
                              own, types.shapes.seenFrom(own, base), Relation.PLAUSIBLE));
      known.put(it.symbol(), verdict);
    }
    return verdict;
  }

  /** Only a class of the program's own can fail to. */
  static boolean isInDoubt(Type resolved) {
    return resolved instanceof Structured.Instance it
        && it.symbol().is(Declaration.ClassDeclaration.class)
        && !it.symbol().typeDeclaration().node().span().file().isLibrary();
  }
}
