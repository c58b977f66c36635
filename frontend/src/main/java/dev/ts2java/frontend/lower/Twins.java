package dev.ts2java.frontend.lower;

import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.types.Relation;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the first type of each structure, so that code can pass a value between equal types. */
final class Twins {
  private final Types types;
  private final Map<Object, List<Type>> byOutline = new HashMap<>();

  Twins(Types types) {
    this.types = types;
  }

  /** An interface stands for anonymous types like it, but for no other that has a name. */
  Type firstLike(Type type) {
    boolean named = type instanceof Structured.Instance;
    if (type instanceof Structured.Instance it
        && it.symbol().is(Declaration.ClassDeclaration.class)) {
      return type;
    }
    Object outline =
        type instanceof Type.Tuple it
            ? it.elements().size()
            : List.of(Set.copyOf(types.shapeOf(type).properties().keySet()), aritiesOf(type));
    List<Type> known = byOutline.computeIfAbsent(outline, key -> new ArrayList<>());
    for (Type other : known) {
      if (other.equals(type)
          || (!named
              && types.fits(type, other, Relation.SUBTYPE)
              && types.fits(other, type, Relation.SUBTYPE)
              && aritiesIn(type).equals(aritiesIn(other)))) {
        return other;
      }
    }
    known.add(type);
    return type;
  }

  /**
   * Functions that differ in an optional parameter fit each other, but one would lose the argument.
   */
  private List<Integer> aritiesOf(Type type) {
    return types.members(type).stream()
        .filter(Structured.class::isInstance)
        .flatMap(it -> types.shapeOf(it).calls().stream())
        .map(it -> it.node().parameters().size())
        .toList();
  }

  private Map<String, List<Integer>> aritiesIn(Type type) {
    Map<String, List<Integer>> all = new HashMap<>();
    if (type instanceof Structured) {
      types.shapeOf(type).properties().forEach((name, it) -> all.put(name, aritiesOf(it.type())));
    }
    return all;
  }
}
