package dev.ts2java.translator.plan;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Doc;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What kind of Java declaration a class is, and what it holds. */
public sealed interface Form {
  /** The kinds of class for an object type. */
  enum Kind {
    /** A record, or where it is too wide for one, a final class. */
    VALUE,
    /** An interface that others implement, with an implementation nested in it. */
    INTERFACE,
    /** An interface with methods, which only the user can implement. */
    SERVICE,
    /** A TypeScript class with its code. */
    CLASS
  }

  /** What an accessor's value is in JSON. */
  enum Role {
    PROPERTY,
    OTHERS,
    /** The properties that the type does not declare, where they are kept. */
    UNDECLARED,
    ITEM,
    OPTIONAL_ITEM,
    REST;

    public boolean isMap() {
      return this == OTHERS || this == UNDECLARED;
    }
  }

  /**
   * An object type.
   *
   * @param wide whether it has more values than a constructor can take
   * @param inUnion whether it is a member of a sealed interface
   */
  record Data(
      Kind kind,
      List<Accessor> accessors,
      List<String> forbidden,
      List<Method> methods,
      List<View> views,
      boolean wide,
      boolean hasBuilder,
      boolean inUnion,
      Changes changes)
      implements Form {
    /** The accessors but for that of the undeclared properties. */
    public List<Accessor> declared() {
      return accessors.stream().filter(it -> it.role() != Role.UNDECLARED).toList();
    }

    /** The accessors that have a field. */
    public List<Accessor> stored() {
      return Accessor.stored(accessors);
    }
  }

  /**
   * One accessor.
   *
   * @param key its name in TypeScript and in JSON
   * @param constant its value, where its type has only one
   * @param validated the type of its field, which has any constraints too
   */
  record Accessor(
      String key,
      String name,
      JavaType type,
      Role role,
      @Nullable Constant constant,
      Doc doc,
      Span span,
      JavaType validated) {
    public Accessor(
        String key,
        String name,
        JavaType type,
        Role role,
        @Nullable Constant constant,
        Doc doc,
        Span span) {
      this(key, name, type, role, constant, doc, span, type);
    }

    public Accessor undocumented() {
      return new Accessor(key, name, type, role, constant, Doc.NONE, span, validated);
    }

    Accessor validatedAs(JavaType constrained) {
      return new Accessor(key, name, type, role, constant, doc, span, constrained);
    }

    /** Those that have a field, which a constant has not. */
    public static List<Accessor> stored(List<Accessor> accessors) {
      return accessors.stream().filter(accessor -> accessor.constant() == null).toList();
    }

    Accessor with(JavaType changed) {
      return new Accessor(key, name, changed, role, constant, doc, span);
    }
  }

  /** The one value of a property: a String, Double or Boolean as JSON has it, or null. */
  record Constant(@Nullable Object value) {}

  /** A method that gives the object as a supertype that it cannot implement. */
  record View(String name, JavaType target, Conversion conversion) {}

  /** An abstract method; each parameter from {@code required} on adds an overload. */
  record Method(
      String key,
      String name,
      List<String> variables,
      List<Parameter> parameters,
      int required,
      boolean rest,
      @Nullable JavaType result,
      boolean blocks,
      Doc doc) {}

  /** A parameter of a method. */
  record Parameter(String name, JavaType type) {}

  /** A sealed interface, with the accessors that all its members share. */
  record Union(List<Integer> members, List<Accessor> shared) implements Form {}

  /** An enum that carries its value; where it is {@code open} to new ones, a record like it. */
  record Enumeration(JavaType valueType, List<Member> members, boolean open) implements Form {}

  /** A named value of an enum or a wrapper; {@code sameAs} is an earlier one with that value. */
  record Member(String name, Object value, @Nullable String sameAs, Doc doc) {}

  /** A record that is its one value in JSON, with the values that are known by name. */
  record Wrapper(JavaType valueType, List<Member> members, JavaType validated) implements Form {
    Wrapper(JavaType valueType, List<Member> members) {
      this(valueType, members, valueType);
    }
  }

  /** A method by the JavaBeans convention, which gives what an accessor does. */
  record Getter(String name, Accessor accessor) {}

  /** A record that is an array in JSON. */
  record Tuple(List<Accessor> items, Changes changes) implements Form {}

  /**
   * What code does to a type's values, which a record could not hold.
   *
   * @param written the keys that it assigns to
   * @param keepsKeys whether it tells an absent property from one that holds undefined
   * @param keepsOrder whether its keys come in the order in which they were given
   */
  record Changes(Set<String> written, boolean keepsKeys, boolean keepsOrder, boolean mayBeCopy) {
    public boolean any() {
      return keepsKeys || !written.isEmpty();
    }
  }

  /** The functions and variables of a file, or of a namespace. */
  record Statics(boolean ofFile) implements Form {}

  /** A functional interface. */
  record Callback(Method method) implements Form {}
}
