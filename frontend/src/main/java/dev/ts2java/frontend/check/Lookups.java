package dev.ts2java.frontend.check;

import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Nodes;
import dev.ts2java.frontend.types.Intersections;
import dev.ts2java.frontend.types.Keys;
import dev.ts2java.frontend.types.Primitives;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Shape;
import dev.ts2java.frontend.types.Spelling;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Sugar;
import dev.ts2java.frontend.types.Tuples;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import dev.ts2java.frontend.types.Union;
import dev.ts2java.frontend.types.Unions;
import dev.ts2java.frontend.types.Widening;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds what a key gives in a type, and says where it gives nothing. */
final class Lookups {
  /**
   * How a key is used.
   *
   * @param node an access, or the part of a pattern that reads it
   * @param place where a missing key is reported
   */
  record Use(Node node, Span place, boolean writes) {}

  /** A type, and the property that has it if there is one. */
  record Found(Type type, @Nullable Property property) {}

  private static final Found UNTYPED = new Found(Type.Intrinsic.ANY, null);
  private static final Set<String> ADDING = Set.of("push", "unshift", "splice", "fill");

  private static final Set<String> OF_TIMERS = Set.of("ref", "unref", "hasRef", "refresh");
  private static final Set<String> OF_ERROR =
      Set.of("captureStackTrace", "prepareStackTrace", "stackTraceLimit");
  private final Checker checker;
  private final Types types;

  Lookups(Checker checker) {
    this.checker = checker;
    this.types = checker.types;
  }

  Found find(Type type, Type key, Use use) {
    if (checker.isAny(type)) {
      return UNTYPED;
    } else if (types.isGeneric(key) || (types.members(key).isEmpty() && types.isGeneric(type))) {
      Type deferred =
          new Type.Deferred(Type.Operator.INDEX, List.of(types.widening.forConstant(type), key));
      return new Found(types.constraints.simplified(deferred), null);
    }
    List<Type> values = new ArrayList<>();
    Property property = null;
    for (Type each : types.members(key)) {
      Found found = findOne(type, isLoosePosition(type, each) ? Type.Intrinsic.NUMBER : each, use);
      if (found == null) {
        reportMissing(type, each, use);
        return UNTYPED;
      }
      values.add(found.type());
      property = values.size() == 1 ? found.property() : null;
    }
    return new Found(
        use.writes() && values.size() > 1
            ? types.intersections.of(values)
            : types.unions.of(values),
        property);
  }

  /** In a union of tuples and other lists, a position that none of them has is any position. */
  private boolean isLoosePosition(Type type, Type key) {
    if (!(Primitives.valueOf(key) instanceof Double position)) {
      return false;
    }
    List<Type> owners = types.properties.ownersIn(type);
    return owners.stream().anyMatch(Type.Tuple.class::isInstance)
        && !owners.stream().allMatch(Type.Tuple.class::isInstance)
        && owners.stream()
            .allMatch(it -> types.properties.find(it, Primitives.text(position)) == null);
  }

  private @Nullable Found findOne(Type type, Type key, Use use) {
    List<Type> owners = ownersOf(type, key);
    List<Type> values = new ArrayList<>();
    Property named = null;
    boolean lacking = false;
    for (Type owner : owners) {
      String name = Keys.propertyName(key);
      Property property =
          name == null || checker.isAny(owner) ? null : types.properties.find(owner, name);
      Type value = property != null ? typeOf(property, use) : indexed(owner, key, use);
      if (named == null || (property != null && isOptionalData(property))) {
        named = property;
      }
      if (value != null) {
        values.add(value);
      } else if (isKnownInFull(owner, type, use)) {
        lacking = true;
      } else {
        return null;
      }
    }
    if (values.isEmpty() && !(lacking && mayBeAbsent(type, use))) {
      return owners.isEmpty() && !(use.node() instanceof Expression.Access)
          ? new Found(Type.Intrinsic.NEVER, null)
          : null;
    }
    values.add(lacking ? Type.Intrinsic.UNDEFINED : Type.Intrinsic.NEVER);
    return new Found(types.unions.of(values), named);
  }

  private static boolean isOptionalData(Property property) {
    return property.is(Property.Trait.OPTIONAL) && !property.is(Property.Trait.METHOD);
  }

  /** An object literal that is read in place, or destructured, lacks what it does not list. */
  private static boolean isKnownInFull(Type owner, Type whole, Use use) {
    return Widening.freshObjectsIn(whole).contains(owner)
        || (use.node() instanceof Binding.Element && Structured.OfValue.Kind.LITERAL.made(owner));
  }

  private static boolean mayBeAbsent(Type owner, Use use) {
    return use.node() instanceof Binding.Element it
        ? it.initializer() != null
        : owner instanceof Sugar.Fresh && !(use.node() instanceof Expression.Access);
  }

  /** The methods of a union of arrays are those of an array of the union. */
  private List<Type> ownersOf(Type type, Type key) {
    List<Type> owners = types.properties.ownersIn(type);
    String name = Keys.propertyName(key);
    if (owners.size() < 2
        || name == null
        || ADDING.contains(name)
        || owners.stream().anyMatch(it -> Tuples.elementsOf(it) == null)) {
      return owners;
    }
    Property property = types.properties.find(owners.get(0), name);
    return property == null || !property.is(Property.Trait.METHOD)
        ? owners
        : List.of(
            new Type.Array(
                types.unions.of(owners.stream().map(types.tuples::itemOf).toList()),
                owners.stream().anyMatch(Tuples::isReadonly)));
  }

  private Type typeOf(Property property, Use use) {
    if (!use.writes()) {
      return types.keys.readType(property);
    }
    return property.is(Property.Trait.OPTIONAL) && !checker.strictness.exactOptionalPropertyTypes()
        ? types.unions.orUndefined(property.writeType())
        : property.writeType();
  }

  private @Nullable Type indexed(Type owner, Type key, Use use) {
    if (checker.isAny(owner)) {
      return Type.Intrinsic.ANY;
    } else if (Unions.isNothing(owner)
        || (owner == Type.Intrinsic.UNKNOWN && checker.strictness.strictNullChecks())) {
      return null;
    } else if (owner instanceof Type.Tuple it
        && Primitives.valueOf(key) instanceof Double position
        && Tuples.fixedLength(it.elements()) == it.elements().size()) {
      if (mustBeInTuple(use.node())) {
        checker.report(
            Problem.BEYOND_TUPLE.at(use.place(), checker.text(owner), Primitives.text(position)));
      }
      return Type.Intrinsic.UNDEFINED;
    }
    Type value =
        key == Type.Intrinsic.ANY
            ? types.shapeOf(owner).indexes().stream()
                .map(Shape.Index::value)
                .findFirst()
                .orElse(key)
            : types.keys.accessMembers(owner, key);
    if (value == null) {
      return unindexed(owner, key);
    }
    return checker.strictness.noUncheckedIndexedAccess() && !use.writes()
        ? types.unions.orUndefined(value)
        : value;
  }

  /**
   * A position may be beyond one tuple of several, or beyond an array literal, or have a default.
   */
  private boolean mustBeInTuple(Node reader) {
    if (reader instanceof Binding.Element it && checker.parentOf(it) instanceof Binding pattern) {
      boolean ofLiteral =
          checker.outline(it).declarerOf(it) instanceof Declaration.Variable variable
              && variable.type() == null
              && variable.initializer() != null
              && Nodes.contains(
                  variable.initializer(), Expression.ArrayLiteral.class::isInstance, part -> true);
      return it.initializer() == null
          && !ofLiteral
          && !(types.resolve(checker.patterns.typeOf(pattern)) instanceof Union);
    }
    return reader instanceof Expression.Element it
        && !(types.resolve(checker.check(it.object())) instanceof Union);
  }

  /** A numeric enum maps its values back to their names, and a mapping of T has T's keys. */
  private @Nullable Type unindexed(Type owner, Type key) {
    if (Intersections.partsOf(owner).stream()
        .anyMatch(it -> it instanceof Structured.Closure && types.isGeneric(it))) {
      return Type.Intrinsic.ANY;
    }
    return Structured.OfValue.Kind.ENUM.made(owner)
            && types.isAssignable(key, Type.Intrinsic.NUMBER)
        ? Type.Intrinsic.STRING
        : null;
  }

  /**
   * Whether Node's types would add it: to {@code Error}, or to a timer, which for us is a number.
   */
  private boolean isOfNode(Type owner, @Nullable String name) {
    return name != null
        && (owner == Type.Intrinsic.NUMBER
            ? OF_TIMERS.contains(name)
            : OF_ERROR.contains(name) && owner.equals(types.builtIn("ErrorConstructor")));
  }

  private void reportMissing(Type type, Type key, Use use) {
    String name = Keys.propertyName(key);
    String owner = checker.text(type);
    if (types.constraints.isUncertain(type)
        || types.properties.ownersIn(type).stream()
            .anyMatch(it -> types.properties.isIncomplete(it) || isOfNode(it, name))) {
      if (name != null) {
        checker.report(Problem.UNDECLARED_MEMBER.at(use.place(), name, owner));
      }
    } else if (name != null && !(use.node() instanceof Expression.Element)) {
      String meant =
          use.node() instanceof Expression.Access
              ? Spelling.nearest(name, types.shapeOf(type).properties().keySet(), it -> true)
              : null;
      checker.report(
          meant == null
              ? Problem.PROPERTY_NOT_FOUND.at(use.place(), name, owner)
              : Problem.PROPERTY_MISSPELT.at(use.place(), name, owner, meant));
    } else if (checker.strictness.noImplicitAny() && use.node() instanceof Expression.Element) {
      boolean byNumber = types.shapeOf(type).index(Type.Intrinsic.NUMBER) != null;
      checker.report(
          byNumber
              ? Problem.INDEX_NOT_NUMBER.at(use.place())
              : Problem.NO_INDEX.at(use.node().span(), checker.text(key), owner));
    }
  }
}
