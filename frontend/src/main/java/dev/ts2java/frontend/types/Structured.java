package dev.ts2java.frontend.types;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A type with members, which are found on first use. Interned, so compared by identity. */
public abstract sealed class Structured extends Composite implements Type {
  @Nullable Shape shape;
  boolean shaping;

  /** An interface or a class's instances, with the type arguments as they were written. */
  public static final class Instance extends Structured {
    private final Symbol symbol;
    private final List<Type> arguments;

    @Nullable List<Type> supertypes;

    /** The type parameters of the code around its declaration. */
    final List<Type> outer;

    Instance(Symbol symbol, List<Type> arguments, List<Type> outer) {
      this.outer = outer;
      this.symbol = symbol;
      this.arguments = arguments;
    }

    public Symbol symbol() {
      return symbol;
    }

    public List<Type> arguments() {
      return arguments;
    }
  }

  /** A type literal, a function type or a mapped type, with what its free names stand for. */
  public static final class Closure extends Structured {
    private final TypeNode node;
    private final List<Type> captured;
    final Environment environment;
    @Nullable Boolean generic;

    Closure(TypeNode node, Environment environment, List<Type> captured) {
      this.node = node;
      this.environment = environment;
      this.captured = captured;
    }

    public TypeNode node() {
      return node;
    }

    public List<Type> captured() {
      return captured;
    }
  }

  /** The type of a value: an object literal, a function, a class, an enum or a namespace. */
  public static final class OfValue extends Structured {
    /** What made it, where that says something of the keys that it does not list. */
    public enum Kind {
      /** An object literal, which has no others. */
      LITERAL,
      /** An enum, which maps its numbers back to their names. */
      ENUM,
      /** A namespace of which we declare only a part. */
      INCOMPLETE,
      OTHER;

      public boolean made(Type resolved) {
        return resolved instanceof OfValue it && it.kind == this;
      }
    }

    private final Kind kind;
    final Supplier<Shape> members;

    /** For the instances of a class inside generic code: their members, given {@code this}. */
    @Nullable Function<Type, Shape> withThis;

    /** The types that its members are made from, where a variable may be among them. */
    final List<Type> captured;

    public OfValue(Supplier<Shape> members) {
      this(members, List.of(), Kind.OTHER);
    }

    OfValue(Supplier<Shape> members, List<Type> captured, Kind kind) {
      this.members = members;
      this.captured = captured;
      this.kind = kind;
    }

    public static OfValue literal(
        Collection<Property> properties, List<Shape.Index> indexes, List<Type> captured) {
      Shape shape = new Shape(Shape.of(properties).properties(), indexes, List.of(), List.of());
      return new OfValue(() -> shape, captured, Kind.LITERAL);
    }

    public Kind kind() {
      return kind;
    }
  }

  /** A library type that nothing declares. */
  public static final class Unknown extends Structured {
    private final String name;

    Unknown(String name) {
      this.name = name;
    }

    public String name() {
      return name;
    }
  }

  /** Two or more resolved types that are no unions. */
  public static final class Intersection extends Structured {
    private final List<Type> parts;
    @Nullable Boolean impossible;

    Intersection(List<Type> parts) {
      this.parts = parts;
    }

    public List<Type> parts() {
      return parts;
    }
  }
}
