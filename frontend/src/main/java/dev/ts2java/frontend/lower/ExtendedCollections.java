package dev.ts2java.frontend.lower;

import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the classes with code that extend {@code Map}, {@code Set} or {@code Array}. */
public final class ExtendedCollections {
  /** Ends a cycle of bases, which the check reports. */
  private static final int DEPTH = 100;

  private ExtendedCollections() {}

  /** That built-in, at any distance above a type; null where there is none. */
  public static @Nullable Type baseOf(Type type, Types types) {
    Type heir = types.resolve(type);
    for (int i = 0;
        i < DEPTH && heir instanceof Structured.Instance it && !it.symbol().isBuiltIn();
        i++) {
      List<Type> bases = types.supertypesOf(it);
      if (bases.isEmpty()) {
        return null;
      }
      heir = types.resolve(bases.get(0));
      if (isCollection(heir)) {
        Node node = it.symbol().typeDeclaration().node();
        return node instanceof Declaration.ClassDeclaration
                && !types.names.outlineOf(node).isAmbient(node)
            ? heir
            : null;
      }
    }
    return null;
  }

  /** Whether a resolved type is one of the three itself. */
  public static boolean isCollection(Type type) {
    return type instanceof Type.Array
        || (type instanceof Structured.Instance it
            && it.symbol().isBuiltIn()
            && List.of("Map", "Set").contains(it.symbol().name()));
  }
}
