package dev.ts2java.frontend.types;

import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.types.Initializers.Mode;
import dev.ts2java.frontend.types.Property.Trait;
import dev.ts2java.frontend.types.Type.Element;
import dev.ts2java.frontend.types.Type.Intrinsic;
import dev.ts2java.frontend.types.Type.Occurs;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Gives the type of an array or object literal. Its context is the type that it is said to satisfy,
 * which decides whether the literals in it widen.
 */
final class DataLiterals {
  private final Types types;
  private final Initializers initializers;

  DataLiterals(Types types, Initializers initializers) {
    this.types = types;
    this.initializers = initializers;
  }

  Type satisfying(Expression expression, Type context, Mode mode, Environment at) {
    if (context == Intrinsic.UNKNOWN || mode == Mode.FROZEN) {
      return initializers.typeOf(expression, mode, at);
    } else if (expression instanceof Expression.ArrayLiteral it) {
      return array(it, context, Initializers.inner(mode), at);
    } else if (expression instanceof Expression.ObjectLiteral it) {
      return object(it, context, Initializers.inner(mode), false, at);
    }
    Type exact = initializers.typeOf(expression, Mode.CONSTANT, at);
    Type kind = Primitives.widen(types.resolve(exact));
    boolean wantsLiteral =
        types.members(context).stream()
            .anyMatch(it -> !it.equals(kind) && Primitives.widen(it).equals(kind));
    return wantsLiteral ? exact : initializers.typeOf(expression, mode, at);
  }

  private Type contextAt(Type context, Type key) {
    List<Type> found =
        types.members(context).stream()
            .flatMap(it -> Stream.ofNullable(types.keys.access(it, key)))
            .toList();
    return found.isEmpty() ? Intrinsic.UNKNOWN : types.unions.of(found);
  }

  Type array(Expression.ArrayLiteral node, Type context, Mode mode, Environment at) {
    List<Element> elements = new ArrayList<>();
    for (Expression element : node.elements()) {
      if (element instanceof Expression.Spread it) {
        elements.add(new Element(initializers.typeOf(it.operand(), mode, at), Occurs.SPREAD, null));
      } else if (element instanceof Expression.Hole) {
        elements.add(new Element(Intrinsic.UNDEFINED, Occurs.ONCE, null));
      } else {
        Type inner = contextAt(context, new Type.Literal((double) elements.size()));
        elements.add(new Element(satisfying(element, inner, mode, at), Occurs.ONCE, null));
      }
    }
    Type tuple = types.tuples.of(elements, mode == Mode.FROZEN);
    if (mode == Mode.FROZEN
        || types.members(context).stream().anyMatch(Type.Tuple.class::isInstance)) {
      return tuple;
    }
    List<Type> distinct = new ArrayList<>();
    for (Type member : types.members(types.tuples.itemOf(tuple))) {
      if (!(member instanceof Structured.OfValue)
          || distinct.stream().noneMatch(other -> types.isIdentical(member, other))) {
        distinct.add(member);
      }
    }
    boolean allObjects =
        node.elements().stream().allMatch(Expression.ObjectLiteral.class::isInstance);
    return new Type.Array(
        types.unions.of(allObjects && distinct.size() > 1 ? withSiblingsKeys(distinct) : distinct),
        false);
  }

  /** As in tsc, each object of an array gets the keys that only others have, as undefined. */
  private List<Type> withSiblingsKeys(List<Type> objects) {
    Map<String, Property> absent = new LinkedHashMap<>();
    for (Type object : objects) {
      for (Property it : types.shapeOf(object).properties().values()) {
        absent.putIfAbsent(
            it.name(),
            new Property(
                it.key(), Property.traits(true, false), it.origin(), Lazy.of(Intrinsic.UNDEFINED)));
      }
    }
    List<Type> completed = new ArrayList<>();
    for (Type object : objects) {
      Map<String, Property> properties = new LinkedHashMap<>(types.shapeOf(object).properties());
      absent.forEach(properties::putIfAbsent);
      completed.add(new Structured.OfValue(() -> Shape.of(properties.values())));
    }
    return completed;
  }

  Type object(
      Expression.ObjectLiteral node, Type context, Mode mode, boolean readonly, Environment at) {
    return new Structured.OfValue(() -> members(node, context, mode, readonly, at));
  }

  private Shape members(
      Expression.ObjectLiteral node, Type context, Mode mode, boolean readonly, Environment at) {
    Map<String, Property> properties = new LinkedHashMap<>();
    Set<Trait> traits = Property.traits(false, readonly);
    for (Expression.Entry entry : node.entries()) {
      if (entry instanceof Expression.Assignment it) {
        Type key = types.values.keyOf(it.name(), at);
        if (key == null || Keys.propertyName(key) == null) {
          types.report(Problem.CANNOT_INFER.at(it.name().span()));
        } else {
          put(
              properties,
              key,
              traits,
              new Property.Origin(it.name().span(), it.doc()),
              () -> satisfying(it.value(), contextAt(context, key), mode, at));
        }
      } else if (entry instanceof Expression.Shorthand it) {
        Type key = new Type.Literal(it.name().name());
        put(
            properties,
            key,
            traits,
            new Property.Origin(it.span(), null),
            () -> satisfying(it.name(), contextAt(context, key), mode, at));
      } else if (entry instanceof Expression.Spread it) {
        spread(initializers.typeOf(it.operand(), mode, at), readonly, properties);
      } else if (entry instanceof Expression.MethodEntry it) {
        MemberReader reader = new MemberReader(types);
        reader.read(List.of(it.method()), at, MemberReader.Side.TYPE);
        properties.putAll(reader.shape().properties());
      }
    }
    return Shape.of(properties.values());
  }

  /** A property that may be absent leaves the earlier one of its name possible. */
  private void spread(Type source, boolean readonly, Map<String, Property> properties) {
    for (Property added : types.shapeOf(source).properties().values()) {
      if (added.is(Trait.BEHAVIOUR) || added.is(Trait.HIDDEN)) {
        continue;
      }
      Property earlier = added.is(Trait.OPTIONAL) ? properties.get(added.name()) : null;
      put(
          properties,
          added.key(),
          Property.traits(
              added.is(Trait.OPTIONAL) && (earlier == null || earlier.is(Trait.OPTIONAL)),
              readonly),
          added.origin(),
          () ->
              earlier == null
                  ? added.type()
                  : types.unions.of(
                      List.of(earlier.type(), types.unions.withoutUndefined(added.type()))));
    }
  }

  private void put(
      Map<String, Property> properties,
      Type key,
      Set<Trait> traits,
      Property.Origin origin,
      Supplier<Type> type) {
    Property property =
        new Property(key, traits, origin, types.lazily(origin.span(), origin.span().text(), type));
    properties.put(property.name(), property);
  }
}
