package dev.ts2java.frontend.flow;

import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.types.Type;
import org.jspecify.annotations.Nullable;

/**
 * Asks for the type of a reference at one place.
 *
 * @param node the expression that reads it, if one does
 * @param initial its type where nothing has been assigned yet
 * @param container the outermost function to look in; narrowing reaches into those inside it
 * @param evolves whether it has no declared type, and takes that of whatever is assigned
 */
public record Query(
    Reference reference,
    @Nullable Node node,
    Type declared,
    Type initial,
    @Nullable Node container,
    boolean evolves) {

  /** For a property, whose narrowing reaches into no function. */
  public static Query of(Reference reference, @Nullable Node node, Type declared) {
    return new Query(reference, node, declared, declared, null, false);
  }

  public Query startingAs(Type type) {
    return new Query(reference, node, declared, type, container, evolves);
  }
}
