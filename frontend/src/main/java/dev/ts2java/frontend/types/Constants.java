package dev.ts2java.frontend.types;

import dev.ts2java.frontend.syntax.tree.Declaration;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Knows which constant a type was first found for, so that what is inferred from it has a name. */
public final class Constants {
  private final Map<Type, Declaration.Variable> byType = new HashMap<>();

  Constants() {}

  /**
   * Notes the type of a variable at the top of a file. Only an object of some generic type counts.
   */
  public void note(Type resolved, Declaration.Variable variable) {
    if (resolved instanceof Structured.Intersection
        || (resolved instanceof Structured.Instance it
            && !it.arguments().isEmpty()
            && !it.symbol().isBuiltIn())) {
      byType.putIfAbsent(resolved, variable);
    }
  }

  public Declaration.@Nullable Variable withType(Type resolved) {
    return byType.get(resolved);
  }
}
