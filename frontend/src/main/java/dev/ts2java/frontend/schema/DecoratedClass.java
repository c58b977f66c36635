package dev.ts2java.frontend.schema;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Member;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A class that is a schema, with all that it inherits.
 *
 * @param parent the class that it extends, unless that is through one of Nest's mapped types
 * @param excludesAll whether only its exposed properties are read and written
 * @param methods those with a body, getters too, by name
 * @param resets the properties that are declared again without the initializer that they inherit
 */
public record DecoratedClass(
    Symbol symbol,
    Declaration.ClassDeclaration node,
    @Nullable DecoratedClass parent,
    Map<String, DecoratedProperty> properties,
    boolean excludesAll,
    Map<String, Member.Method> methods,
    List<SchemaRefusal> refusals,
    List<Span> resets) {

  public boolean reads(DecoratedProperty property) {
    return property.all(Decorator.Exclude.class).noneMatch(Decorator.Exclude::reading)
        && (!excludesAll
            || property.all(Decorator.Expose.class).anyMatch(Decorator.Expose::reading));
  }

  public boolean writes(DecoratedProperty property) {
    return property.all(Decorator.Exclude.class).noneMatch(Decorator.Exclude::writing)
        && (!excludesAll
            || property.all(Decorator.Expose.class).anyMatch(Decorator.Expose::writing));
  }

  /** Whether a property is one of its Java class. */
  public boolean holds(DecoratedProperty property) {
    return reads(property) || writes(property);
  }

  /** Whether a decorator of it does more than describe. */
  public boolean hasRules() {
    return excludesAll
        || properties.values().stream()
            .flatMap(it -> it.all(Decorator.class))
            .anyMatch(it -> !(it instanceof Decorator.Note));
  }
}
