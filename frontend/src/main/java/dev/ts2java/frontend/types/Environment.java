package dev.ts2java.frontend.types;

import dev.ts2java.frontend.bind.Scope;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.syntax.tree.TypeParameter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Where a type is read: a scope, and what the type parameters around it stand for. Immutable. */
public final class Environment {
  /** The name under which the type {@code this} is bound. */
  static final String THIS = "this";

  /** One type parameter and its argument; {@code constraint} is as the parameter declares it. */
  record Bound(String name, Type type, @Nullable TypeNode constraint, @Nullable Bound outer) {}

  private final Scope scope;
  private final @Nullable Bound innermost;

  Environment(Scope scope) {
    this(scope, null);
  }

  private Environment(Scope scope, @Nullable Bound innermost) {
    this.scope = scope;
    this.innermost = innermost;
  }

  public Scope scope() {
    return scope;
  }

  boolean bindsNothing() {
    return innermost == null;
  }

  public Environment with(String name, Type type, @Nullable TypeNode constraint) {
    return new Environment(scope, new Bound(name, type, constraint, innermost));
  }

  Environment with(TypeParameter parameter, Type type) {
    return with(parameter.name().text(), type, parameter.constraint());
  }

  /** With a parameter bound anew, as distribution does for each member of a union. */
  Environment with(Bound bound, Type type) {
    return with(bound.name(), type, bound.constraint());
  }

  @Nullable Bound find(String name) {
    Bound bound = innermost;
    while (bound != null && !bound.name().equals(name)) {
      bound = bound.outer();
    }
    return bound;
  }

  /** The parameter that a node is a bare reference to, if it is one. */
  @Nullable Bound parameterAt(@Nullable TypeNode node) {
    return node instanceof TypeNode.Reference it && it.name().size() == 1
        ? find(it.name().get(0).text())
        : null;
  }

  Environment movedTo(Scope inner) {
    return new Environment(inner, innermost);
  }

  /** What each name that can be seen stands for. */
  public Map<String, Type> bindings() {
    Map<String, Type> all = new LinkedHashMap<>();
    for (Bound bound = innermost; bound != null; bound = bound.outer()) {
      all.putIfAbsent(bound.name(), bound.type());
    }
    return all;
  }

  /** The type {@code this}, inside a class or an interface. */
  public @Nullable Type self() {
    Bound bound = find(THIS);
    return bound == null ? null : bound.type();
  }

  Environment map(UnaryOperator<Type> change) {
    return new Environment(scope, map(innermost, change));
  }

  private static @Nullable Bound map(@Nullable Bound bound, UnaryOperator<Type> change) {
    return bound == null
        ? null
        : new Bound(
            bound.name(),
            change.apply(bound.type()),
            bound.constraint(),
            map(bound.outer(), change));
  }
}
