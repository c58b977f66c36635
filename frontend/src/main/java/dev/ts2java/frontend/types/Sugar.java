package dev.ts2java.frontend.types;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.tree.Node;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A type in the author's terms. It costs nothing until it is resolved, which is what lets aliases
 * recur, and it survives computation, which is what gives the Java its names. Interned.
 */
public abstract sealed class Sugar extends Composite implements Type {
  @Nullable Type resolved;
  boolean resolving;

  /** A type alias with its arguments, or an enum. */
  public static final class Alias extends Sugar {
    private final Symbol symbol;
    private final List<Type> arguments;
    @Nullable Type body;

    /** The first place where the user wrote it with arguments that are no type parameters. */
    @Nullable Span writtenAt;

    /** The type parameters of the code around its declaration. */
    final List<Type> outer;

    Alias(Symbol symbol, List<Type> arguments, List<Type> outer) {
      this.outer = outer;
      this.symbol = symbol;
      this.arguments = arguments;
    }

    public Symbol symbol() {
      return symbol;
    }

    /** Whether the user's code gives it these arguments, and no package's. */
    public boolean isWrittenByUser() {
      return writtenAt != null;
    }

    /** As they were written, so without defaults. */
    public List<Type> arguments() {
      return arguments;
    }
  }

  /** A union before it is flattened. */
  public static final class Choice extends Sugar {
    private final List<Type> parts;

    /** The literals and object literals in it, at any depth, that have not been stored yet. */
    final Set<Type> fresh;

    Choice(List<Type> parts) {
      this.parts = parts;
      Set<Type> all = new LinkedHashSet<>();
      parts.forEach(part -> all.addAll(Widening.freshIn(part)));
      this.fresh = all.isEmpty() ? Set.of() : all;
    }

    public List<Type> parts() {
      return parts;
    }
  }

  /** A named union that has gained or lost only {@code null} or {@code undefined}. */
  public static final class Renulled extends Sugar {
    private final Type source;

    Renulled(Type source, Type resolved) {
      this.source = source;
      this.resolved = resolved;
    }

    public Type source() {
      return source;
    }
  }

  /** The type of a property, read with {@code Owner["name"]}. */
  public static final class Projection extends Sugar {
    private final Property property;

    private final Type owner;

    Projection(Type owner, Property property) {
      this.owner = owner;
      this.property = property;
    }

    /** The first type that it was read from, as that was written. */
    public Type owner() {
      return owner;
    }

    public Property property() {
      return property;
    }
  }

  /** The type of a place, while null states are inferred; see {@link Places}. */
  public static final class Placed extends Sugar {
    private final Node place;
    private final Type type;

    Placed(Node place, Type type) {
      this.place = place;
      this.type = type;
    }

    public Node place() {
      return place;
    }

    public Type type() {
      return type;
    }
  }

  /** A literal or an object literal where it is written; see {@link Widening}. */
  public static final class Fresh extends Sugar {
    Fresh(Type literal) {
      this.resolved = literal;
    }
  }
}
