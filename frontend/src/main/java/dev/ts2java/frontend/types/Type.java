package dev.ts2java.frontend.types;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A TypeScript type. A {@link Sugar} type keeps how it was written, and is resolved to one of the
 * others before anything is decided about it.
 */
public sealed interface Type
    permits Type.Intrinsic,
        Type.Literal,
        Type.EnumLiteral,
        Type.UniqueSymbol,
        Type.Template,
        Type.Array,
        Type.Tuple,
        Type.Variable,
        Type.Deferred,
        Union,
        Structured,
        Sugar {
  Literal TRUE = new Literal(true);
  Literal FALSE = new Literal(false);
  Type BOOLEAN = new Union(List.of(TRUE, FALSE));

  /** A type that a keyword names. {@code OBJECT} is {@code object}. */
  enum Intrinsic implements Type {
    ANY,
    UNKNOWN,
    NEVER,
    VOID,
    UNDEFINED,
    NULL,
    STRING,
    NUMBER,
    BIGINT,
    SYMBOL,
    OBJECT
  }

  /** One String, Double, Boolean or BigInteger. */
  record Literal(Object value) implements Type {}

  /** A member of an enum, whose value is a String or a Double. */
  record EnumLiteral(Symbol owner, String name, Object value) implements Type {}

  /** One symbol; {@code key} is the name of a property that it keys. */
  record UniqueSymbol(String key) implements Type {}

  /** The strings of a pattern; there is one more text than there are holes. */
  record Template(List<String> texts, List<Type> holes) implements Type {}

  /** {@code T[]}. It keeps its hash, since a recursion can nest it thousands deep. */
  final class Array extends Composite implements Type {
    private final Type element;
    private final boolean readonly;
    private final int hash;

    public Array(Type element, boolean readonly) {
      this.element = element;
      this.readonly = readonly;
      this.hash = mixed(element.hashCode(), readonly);
    }

    public Type element() {
      return element;
    }

    public boolean readonly() {
      return readonly;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other == this
          || (other instanceof Array it
              && hash == it.hash
              && readonly == it.readonly
              && element.equals(it.element));
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  /** A tuple, with its spreads flattened. It keeps its hash, as an array does. */
  final class Tuple extends Composite implements Type {
    private final List<Element> elements;
    private final boolean readonly;
    private final int hash;

    public Tuple(List<Element> elements, boolean readonly) {
      this.elements = elements;
      this.readonly = readonly;
      this.hash = mixed(elements.hashCode(), readonly);
    }

    public List<Element> elements() {
      return elements;
    }

    public boolean readonly() {
      return readonly;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other == this
          || (other instanceof Tuple it
              && hash == it.hash
              && readonly == it.readonly
              && elements.equals(it.elements));
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  /** Without the rotation, {@code [T, T]} would shift T's hash out within a few levels. */
  private static int mixed(int hash, boolean readonly) {
    return Integer.rotateLeft(hash * 0x9E3779B1, 15) + (readonly ? 2 : 1);
  }

  /** How often an element of a tuple occurs. {@code SPREAD} is that of a type not yet known. */
  enum Occurs {
    ONCE,
    OPTIONAL,
    REST,
    SPREAD
  }

  /** One element of a tuple. The type of a {@code REST} is that of each of its values. */
  record Element(Type type, Occurs occurs, @Nullable String label) {
    public boolean repeats() {
      return occurs == Occurs.REST || occurs == Occurs.SPREAD;
    }

    Element with(Type changed) {
      return new Element(changed, occurs, label);
    }
  }

  /** A type parameter that stands for itself; its place tells it from others of its name. */
  final class Variable implements Type {
    private final String name;
    private final Span place;
    private final List<Type> context;
    private final int hash;

    /** The context is what the outer type parameters that its constraint mentions stand for. */
    public Variable(String name, Span place, List<Type> context) {
      this.name = name;
      this.place = place;
      this.context = context;
      int where = place.file().text().hashCode() * 31 + place.start();
      this.hash = (name.hashCode() * 31 + where) * 31 + context.hashCode();
    }

    public String name() {
      return name;
    }

    public Span place() {
      return place;
    }

    public List<Type> context() {
      return context;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other == this
          || (other instanceof Variable it
              && hash == it.hash
              && name.equals(it.name)
              && place.equals(it.place)
              && context.equals(it.context));
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  /** An operator that waits for a variable, or in a template the case of what fills a hole. */
  final class Deferred extends Composite implements Type {
    private final Operator operator;
    private final List<Type> operands;
    private final int hash;

    /** What it is made from: its operands, or what the names in a condition stand for. */
    final List<Type> captured;

    public Deferred(Operator operator, List<Type> operands) {
      this(operator, operands, operands);
    }

    /** A condition is interned, and evaluates each operand on first use. */
    Deferred(Operator operator, List<Type> operands, List<Type> captured) {
      this.operator = operator;
      this.operands = operands;
      this.captured = captured;
      this.hash =
          operator == Operator.CONDITION
              ? System.identityHashCode(this)
              : mixed(captured.hashCode(), operator == Operator.KEYOF);
    }

    public Operator operator() {
      return operator;
    }

    /** Those of a condition are what is tested, what it is tested for, and the two results. */
    public List<Type> operands() {
      return operands;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other == this
          || (other instanceof Deferred it
              && operator != Operator.CONDITION
              && hash == it.hash
              && operator == it.operator
              && operands.equals(it.operands));
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  /** What a deferred type will do. */
  enum Operator {
    KEYOF,
    INDEX,
    CONDITION,
    CHANGE_CASE
  }
}
