package dev.ts2java.frontend.ir;

import dev.ts2java.frontend.diagnostics.Span;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A function, a method, an accessor or a constructor. Defaults and patterns of its parameters are
 * the first statements of its body.
 *
 * @param result null where it returns nothing, or what the place of a function expression wants
 */
public record Function(
    int id,
    String name,
    List<Generic> variables,
    List<Parameter> parameters,
    @Nullable TypeUse result,
    @Nullable Contract contract,
    List<Stmt> body,
    Set<Trait> traits,
    Doc doc,
    Span span) {
  /** The name of a method {@code [Symbol.iterator]}. */
  public static final String ITERATOR = "[Symbol.iterator]";

  /** The name of a class's getter for what it is called in text. */
  public static final String STRING_TAG = "[Symbol.toStringTag]";

  /** Starts the name of a function that stands for a class, and makes its objects. */
  public static final String MAKER = "new ";

  /** What is said of it besides its signature. */
  public enum Trait {
    PUBLIC,
    PRIVATE,
    STATIC,
    ABSTRACT,
    GETTER,
    SETTER,
    ASYNC,
    GENERATOR,
    /** It is a method of an object literal, and needs that object. */
    USES_THIS,
    /** It is no method, and its first parameter is its {@code this}. */
    TAKES_THIS,
    NEVER_RETURNS,
    /** It is a constructor, whose name is not the one under which its class is declared. */
    RENAMED,
    /** It is the constructor of a class that its module exports. */
    EXPORTED,
    /** It is a field whose declaration defines no property, so that only an assignment does. */
    KEY_ONCE_ASSIGNED,
    /** It is such a field, and the constructor of a base class may assign it. */
    ASSIGNED_BY_BASE
  }

  /** One parameter; a rest parameter's variable is the list. */
  public record Parameter(Variable variable, boolean optional, boolean rest) {}

  /** What a call proves of the argument at a position. */
  public record Contract(Proof proof, int position) {}

  /** The kinds of contract. */
  public enum Proof {
    /** {@code value is T}. */
    PREDICATE,
    /** {@code asserts value is T}. */
    ASSERTS_TYPE,
    /** The same, where the body does nothing but refuse both kinds of nothing. */
    ASSERTS_PRESENCE,
    /** {@code asserts condition}, where only the truth of the argument is used. */
    ASSERTS_TRUTH
  }

  /** A function expression that the source does not have. */
  public static Function returning(List<Variable> parameters, Expr value) {
    return new Function(
        -1,
        "",
        List.of(),
        parameters.stream().map(it -> new Parameter(it, false, false)).toList(),
        null,
        null,
        List.of(new Stmt.Return(value.span(), value)),
        Set.of(),
        Doc.NONE,
        value.span());
  }

  public Function withBody(List<Stmt> changed) {
    return new Function(
        id, name, variables, parameters, result, contract, changed, traits, doc, span);
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  public Function withTraits(Set<Trait> changed) {
    return new Function(
        id, name, variables, parameters, result, contract, body, changed, doc, span);
  }

  /** A constructor, under the name that its class has at run time. */
  public Function renamed(String changed) {
    Set<Trait> all = EnumSet.of(Trait.RENAMED);
    all.addAll(traits);
    return new Function(id, changed, variables, parameters, result, contract, body, all, doc, span);
  }

  /** A constructor, as that of an exported class. */
  public Function exported() {
    Set<Trait> all = EnumSet.of(Trait.EXPORTED);
    all.addAll(traits);
    return withTraits(all);
  }

  public Function withParameters(List<Parameter> changed) {
    return new Function(id, name, variables, changed, result, contract, body, traits, doc, span);
  }
}
