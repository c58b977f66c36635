package dev.ts2java.frontend.types;

import dev.ts2java.frontend.types.Property.Trait;
import dev.ts2java.frontend.types.Type.Intrinsic;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/** The structural part of assignability: properties and index signatures. */
final class ShapeRelation {
  private final Types types;
  private final Variances variances;
  private final SignatureRelation signatures;

  ShapeRelation(Types types) {
    this.types = types;
    this.variances = new Variances(types);
    this.signatures = new SignatureRelation(types);
  }

  boolean holds(Type source, Type target) {
    return (source instanceof Structured.Instance from
            && target instanceof Structured.Instance to
            && variances.fit(from, to))
        || holdsByMembers(source, target);
  }

  boolean holdsByMembers(Type source, Type target) {

    Shape given = types.shapeOf(source);
    Shape wanted = types.shapeOf(target);
    if (given.isCallable()
        && target instanceof Structured.Instance it
        && it.symbol() == types.names.builtIn("Function")) {
      return true;
    }
    return !sharesNothing(source, target)
        && wanted.properties().values().stream()
            .allMatch(it -> it.is(Trait.OPTIONAL) || types.shapes.find(given, it.name()) != null)
        && wanted.properties().values().stream()
            .allMatch(it -> property(types.shapes.find(given, it.name()), it))
        && wanted.indexes().stream()
            .allMatch(index -> takesAnything(source, wanted, index) || index(source, given, index))
        && signatures.holds(given.calls(), wanted.calls(), false)
        && signatures.holds(given.constructs(), wanted.constructs(), false);
  }

  /** The weak-type rule: a type of optional properties alone wants one of them to be there. */
  boolean sharesNothing(Type source, Type target) {
    if (!Intersections.partsOf(target).stream().allMatch(Structured.class::isInstance)
        || Unions.isNothing(source)) {
      return false;
    }
    Shape wanted = types.shapeOf(target);
    if (wanted.properties().isEmpty()
        || !wanted.indexes().isEmpty()
        || wanted.isCallable()
        || !wanted.properties().values().stream().allMatch(it -> it.is(Trait.OPTIONAL))) {
      return false;
    }
    Shape given = types.shapeOf(source);
    return (!given.properties().isEmpty() || given.isCallable())
        && Collections.disjoint(given.properties().keySet(), wanted.properties().keySet());
  }

  private boolean property(@Nullable Property given, Property wanted) {
    if (given == null || given == wanted) {
      return true;
    } else if (given.is(Trait.OPTIONAL) && !wanted.is(Trait.OPTIONAL)) {
      return false;
    } else if ((given.is(Trait.HIDDEN) || wanted.is(Trait.HIDDEN))
        && !given.origin().equals(wanted.origin())) {
      return false;
    } else if (wanted.is(Trait.METHOD) && types.resolve(given.type()) instanceof Structured from) {
      return signatures.holds(
          types.shapeOf(from).calls(), types.shapeOf(wanted.type()).calls(), true);
    }
    return types.isAssignable(
        given.type(),
        types.strictness.exactOptionalPropertyTypes()
            ? wanted.type()
            : types.keys.readType(wanted));
  }

  /** Beside a signature for all strings, one that holds {@code any} asks nothing of an object. */
  private boolean takesAnything(Type source, Shape wanted, Shape.Index index) {
    return wanted.index(Intrinsic.STRING) != null
        && types.resolve(index.value()) == Intrinsic.ANY
        && !Primitives.isPrimitive(source);
  }

  /** An object type that is written without a name has an implicit index signature. */
  private boolean index(Type source, Shape given, Shape.Index wanted) {

    Type declared = types.keys.indexedValue(given, wanted.key());
    if (declared != null) {
      return types.isAssignable(declared, wanted.value());
    }
    boolean implicit =
        !given.isCallable()
            && Intersections.partsOf(source).stream()
                .allMatch(
                    part ->
                        part instanceof Structured.Closure || part instanceof Structured.OfValue);
    return implicit
        && given.properties().values().stream()
            .filter(it -> types.keys.covers(wanted.key(), it.key()))
            .allMatch(
                it ->
                    types.isAssignable(
                        it.is(Trait.OPTIONAL)
                            ? types.unions.withoutUndefined(it.type())
                            : it.type(),
                        wanted.value()))
        && given.indexes().stream()
            .filter(it -> types.keys.covers(wanted.key(), it.key()))
            .allMatch(it -> types.isAssignable(it.value(), wanted.value()));
  }
}
