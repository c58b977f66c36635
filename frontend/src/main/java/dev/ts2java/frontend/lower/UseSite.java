package dev.ts2java.frontend.lower;

import dev.ts2java.frontend.bind.Binder;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.DataType.Scalar;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a type is used, which names it if it turns out to need a definition.
 *
 * @param naming how the name is to be taken
 * @param alias for {@code DECLARED}, the type that gives the name
 * @param owner the definition that is being filled
 * @param anchor the place in the source that tells two equal anonymous types apart
 * @param numbers what kind of number is meant here
 * @param variables those that a definition made here must have, beside its own
 * @param trail how it was reached
 */
record UseSite(
    Naming naming,
    String name,
    @Nullable Symbol alias,
    @Nullable PendingDefinition owner,
    List<String> namespaces,
    Span anchor,
    Scalar numbers,
    List<Type.Variable> variables,
    InferredAliases.Trail trail) {
  /** The sources of a name, weakest first. */
  enum Naming {
    /** After the property, or the part of its owner, that uses it. */
    USE,
    /** After the key by which it was read from another type, or the alias that contains it. */
    KEY,
    /** After the property that it was written for. */
    HOME,
    /** After a generic type and its arguments. */
    INSTANCE,
    /** As the author did. */
    DECLARED
  }

  static Span spanOf(Symbol type) {
    Declaration declaration = type.typeDeclaration().node();
    Name name = Binder.nameOf(declaration);
    return name == null ? declaration.span() : name.span();
  }

  /** Inside the declaration of a named type. */
  static UseSite declaring(Symbol type, Scalar numbers, List<Type.Variable> variables) {
    // A default export that has no name is called after its file.
    String name =
        type.name().equals("default")
            ? spanOf(type).file().name().replaceFirst("\\..*", "")
            : type.name();
    return new UseSite(
        Naming.DECLARED,
        name,
        type,
        null,
        type.namespaces(),
        spanOf(type),
        numbers,
        variables,
        new InferredAliases.Trail(type, false, null));
  }

  /** At a part of a definition. */
  static UseSite in(PendingDefinition owner, String name, Span anchor, Scalar numbers) {
    return new UseSite(
        Naming.USE,
        name,
        null,
        owner,
        owner.site.namespaces(),
        anchor,
        numbers,
        List.of(),
        owner.site.trail().inward());
  }

  /**
   * What the uses of an intersection must have in common to share a definition. Intersections
   * multiply where they meet unions and recur, so those deep inside one named type are all shared.
   */
  Object homeOfProducts(Object otherwise) {
    return alias == null && owner != null && owner.depth >= 2 ? owner.root : otherwise;
  }

  UseSite sharing(List<Type.Variable> shared) {
    return new UseSite(naming, name, alias, owner, namespaces, anchor, numbers, shared, trail);
  }

  UseSite with(Scalar changed) {
    return new UseSite(naming, name, alias, owner, namespaces, anchor, changed, variables, trail);
  }

  UseSite instance(String derived, List<String> home) {
    return new UseSite(
        Naming.INSTANCE, derived, null, owner, home, anchor, numbers, variables, trail);
  }

  /** At the property of its owner that the type was written for. */
  UseSite atHome() {
    return new UseSite(
        Naming.HOME, name, null, owner, namespaces, anchor, numbers, variables, trail);
  }

  /**
   * Where a package infers the type. All that is inferred from one constant has that for its place.
   */
  UseSite inferredFrom(Declaration.@Nullable Variable schema) {
    return new UseSite(
        naming,
        name,
        alias,
        owner,
        namespaces,
        schema == null ? anchor : schema.binding().span(),
        numbers,
        variables,
        new InferredAliases.Trail(
            trail.declaration(), true, schema == null ? trail.schema() : schema));
  }

  /**
   * What else than its type two uses of an object must share; an inferred one comes from one
   * literal.
   */
  Object homeOfObjects() {
    return trail.inferred() ? InferredAliases.Trail.NONE : anchor;
  }

  /** At the property that {@code Owner["name"]} reads. A stronger name stays. */
  UseSite projected(Property property) {
    Span origin = property.origin().span();
    Scalar tagged = JsDoc.numbers(JsDoc.read(property.origin().doc()), numbers);
    if (origin.equals(anchor) || naming.compareTo(Naming.INSTANCE) >= 0) {
      return new UseSite(naming, name, alias, owner, namespaces, origin, tagged, variables, trail);
    }
    return new UseSite(
        Naming.KEY, property.name(), null, owner, namespaces, origin, tagged, List.of(), trail);
  }

  /** At the content of a container: {@code labels} holds a {@code label}, {@code data} an item. */
  UseSite content(String noun) {
    Naming weaker = naming == Naming.USE ? Naming.USE : Naming.KEY;
    String singular = Plurals.singular(name);
    return new UseSite(
        weaker,
        singular.equals(name) ? name + " " + noun : singular,
        null,
        owner,
        namespaces,
        anchor,
        numbers,
        List.of(),
        trail.inward());
  }
}
