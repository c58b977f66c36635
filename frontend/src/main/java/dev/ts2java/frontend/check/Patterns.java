package dev.ts2java.frontend.check;

import dev.ts2java.frontend.bind.Binder;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.flow.Query;
import dev.ts2java.frontend.flow.Reference;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.NodeMap;
import dev.ts2java.frontend.syntax.tree.Nodes;
import dev.ts2java.frontend.syntax.tree.PropertyName;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.types.Intersections;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Shape;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Tuples;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/** Gives the parts of a destructuring pattern their types. */
final class Patterns {
  private final Checker checker;
  private final Types types;
  private final NodeMap<Node, Type> wholes = new NodeMap<>();

  Patterns(Checker checker) {
    this.checker = checker;
    this.types = checker.types;
  }

  /** The type that a pattern takes apart. */
  Type typeOf(Binding pattern) {
    Node holder = Objects.requireNonNull(checker.parentOf(pattern));
    return checker.once(
        wholes,
        pattern,
        () ->
            holder instanceof Signature.Parameter it
                ? checker.bindings.withDefault(checker.bindings.heldBy(it), it)
                : checker.bindings.heldBy(holder));
  }

  /** The declared type of a part, with its default. */
  Type typeOf(Binding.Element element) {
    Type part = partFor(element);
    Expression initializer = element.initializer();
    if (initializer == null) {
      return part;
    }
    Type fallback =
        checker.check(
            initializer,
            types.resolve(part) == Type.Intrinsic.UNDEFINED
                ? contextOf(element.target(), initializer)
                : Context.of(part));
    if (Bindings.annotationOf(checker.outline(element).declarerOf(element)) == null) {
      return types.bestUnion.of(List.of(checker.facts.defined(part), fallback));
    }
    return checker.facts.mayBeUndefined(fallback) ? part : checker.facts.defined(part);
  }

  /** What a part holds at first: under an annotation, that is what the value has there. */
  Type startOf(Binding.Element element) {
    return element.target() instanceof Binding.Identifier it
        ? checker.bindings.typeOf(it)
        : typeOf(element);
  }

  private Type partFor(Binding.Element element) {
    Binding pattern = (Binding) Objects.requireNonNull(checker.parentOf(element));
    Type whole = typeOf(pattern);
    Type part;
    if (pattern instanceof Binding.ArrayPattern it) {
      part =
          atPosition(
              whole, Nodes.indexOf(it.elements(), element), element.rest(), element, it.span());
    } else if (element.rest()) {
      List<Binding.Element> all = ((Binding.ObjectPattern) pattern).elements();
      return checker.spreads.rest(
          whole, all.stream().filter(it -> !it.rest()).map(this::keyOf).toList());
    } else {
      Span place = (element.property() != null ? element.property() : element.target()).span();
      part =
          checker
              .lookups
              .find(whole, keyOf(element), new Lookups.Use(element, place, false))
              .type();
    }
    Reference reference = checker.flows.paths.ofElement(element);
    return reference == null
        ? part
        : checker.flows.typeAt(element, Query.of(reference, null, part));
  }

  private Type keyOf(Binding.Element element) {
    if (element.property() instanceof PropertyName.Computed it) {
      Type key = checker.objects.computed(it);
      return checker.nulls.isKey(it.expression(), key) ? key : Type.Intrinsic.ANY;
    }
    return new Type.Literal(Objects.requireNonNullElse(checker.flows.paths.keyOf(element), ""));
  }

  /** What an array pattern takes at a position, or from it on. */
  Type atPosition(Type whole, int position, boolean rest, Node part, Span pattern) {
    Expression source =
        checker.parentOf(part) instanceof Binding it
                && checker.parentOf(it) instanceof Declaration.Variable variable
            ? variable.initializer()
            : null;
    Type item = checker.iteration.required(whole, source, pattern, false);
    List<Type> owners = types.members(types.constraints.baseOf(whole));
    if (rest) {
      return owners.stream().allMatch(Type.Tuple.class::isInstance)
          ? types.unions.of(owners.stream().map(it -> after((Type.Tuple) it, position)).toList())
          : new Type.Array(item, false);
    } else if (owners.stream().allMatch(this::hasPositions)) {
      return checker
          .lookups
          .find(
              whole, new Type.Literal((double) position), new Lookups.Use(part, part.span(), false))
          .type();
    }
    return checker.strictness.noUncheckedIndexedAccess() ? types.unions.orUndefined(item) : item;
  }

  private boolean hasPositions(Type owner) {
    return Intersections.partsOf(owner).stream()
        .anyMatch(
            it -> types.shapes.asInstanceOf(types.names.builtIn("ReadonlyArray"), it) != null);
  }

  private Type after(Type.Tuple tuple, int position) {
    List<Type.Element> all = tuple.elements();
    return types.tuples.of(
        all.subList(Math.min(position, Tuples.fixedLength(all)), all.size()), false);
  }

  /** A pattern makes a tuple of the array literal that it takes apart. */
  Context contextOf(Binding binding, Expression initializer) {
    Expression value = Forms.withoutParentheses(initializer);
    boolean shaped =
        !(value instanceof Expression.Call
            || value instanceof Expression.New
            || Forms.operandOf("await", value) != null);
    return binding instanceof Binding.Identifier || !shaped
        ? Context.NONE
        : Context.of(outline(binding, it -> outlineOf(it.target())));
  }

  Type outlineOf(Binding binding) {
    return outline(binding, it -> outlineOf(it.target()));
  }

  /** The type that a parameter's pattern asks for, where nothing else says. */
  Type impliedBy(Binding binding) {
    return outline(
        binding,
        it ->
            it.initializer() == null
                ? impliedBy(it.target())
                : types.widening.forMutable(
                    checker.check(it.initializer(), contextOf(it.target(), it.initializer()))));
  }

  private Type outline(Binding binding, Function<Binding.Element, Type> partOf) {
    if (binding instanceof Binding.ArrayPattern pattern) {
      return types.tuples.of(
          pattern.elements().stream()
              .map(
                  it ->
                      new Type.Element(
                          partOf.apply(it),
                          it.rest()
                              ? Type.Occurs.REST
                              : it.initializer() != null ? Type.Occurs.OPTIONAL : Type.Occurs.ONCE,
                          null))
              .toList(),
          false);
    } else if (!(binding instanceof Binding.ObjectPattern)) {
      return Type.Intrinsic.ANY;
    }
    List<Property> properties = new ArrayList<>();
    List<Shape.Index> indexes = new ArrayList<>();
    for (Binding.Element it : ((Binding.ObjectPattern) binding).elements()) {
      String name = checker.flows.paths.keyOf(it);
      if (name == null) {
        indexes.add(new Shape.Index(Type.Intrinsic.STRING, Type.Intrinsic.ANY, false));
      } else {
        properties.add(
            Property.of(
                new Type.Literal(name),
                Property.traits(it.initializer() != null, false),
                new Property.Origin(it.span(), null),
                partOf.apply(it)));
      }
    }
    return Structured.OfValue.literal(properties, indexes, List.of());
  }

  /** The type of a parameter's default, with the optional parts that its pattern adds. */
  Type padded(Binding binding, Type fallback) {
    if (binding instanceof Binding.ArrayPattern
        && fallback instanceof Type.Tuple given
        && impliedBy(binding) instanceof Type.Tuple implied) {
      Stream<Type.Element> added =
          implied.elements().stream()
              .skip(given.elements().size())
              .filter(it -> it.occurs() == Type.Occurs.OPTIONAL);
      return types.tuples.of(
          Stream.concat(given.elements().stream(), added).toList(), given.readonly());
    }
    return binding instanceof Binding.ObjectPattern && fallback instanceof Structured.OfValue
        ? checker.spreads.merge(impliedBy(binding), fallback, false)
        : fallback;
  }

  void reportImplicitAny(Signature.Parameter parameter) {
    if (parameter.binding() instanceof Binding.Identifier it) {
      checker.report(
          (parameter.rest() ? Problem.IMPLICIT_ANY_REST : Problem.IMPLICIT_ANY_PARAMETER)
              .at(parameter.span(), it.name()));
      return;
    }
    Binder.namesIn(parameter.binding())
        .filter(
            name ->
                checker.parentOf(name) instanceof Binding.Element it
                    && it.initializer() == null
                    && !it.rest())
        .forEach(name -> checker.report(Problem.IMPLICIT_ANY_ELEMENT.at(name.span(), name.name())));
  }
}
