package dev.ts2java.frontend.types;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A type with members, which are found on first use. Interned, so compared by identity. */
public abstract sealed class Structured implements Type {
  @Nullable Shape shape;
  boolean shaping;

  /** An interface or a class's instances, with the type arguments as they were written. */
  public static final class Instance extends Structured {
    private final Symbol symbol;
    private final List<Type> arguments;

    Instance(Symbol symbol, List<Type> arguments) {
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
    final Supplier<Shape> members;

    /** The types that its members are made from, where a variable may be among them. */
    final List<Type> captured;

    OfValue(Supplier<Shape> members) {
      this(members, List.of());
    }

    OfValue(Supplier<Shape> members, List<Type> captured) {
      this.members = members;
      this.captured = captured;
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
