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
            : Set.copyOf(types.shapeOf(type).properties().keySet());
    List<Type> known = byOutline.computeIfAbsent(outline, key -> new ArrayList<>());
    for (Type other : known) {
      if (other.equals(type)
          || (!named
              && types.fits(type, other, Relation.SUBTYPE)
              && types.fits(other, type, Relation.SUBTYPE))) {
        return other;
      }
    }
    known.add(type);
    return type;
  }
}
