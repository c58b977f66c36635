package dev.ts2java.frontend.types;

import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.types.Property.Trait;
import dev.ts2java.frontend.types.Type.Intrinsic;
import java.util.Collections;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The structural part of assignability: properties and index signatures. */
final class ShapeRelation {
  private final Types types;
  private final Relations relation;
  final SignatureRelation signatures;

  ShapeRelation(Types types, Relations relation) {
    this.types = types;
    this.relation = relation;
    this.signatures = new SignatureRelation(types, relation);
  }

  boolean holds(Type source, Type target) {
    if (target instanceof Structured.Instance to) {
      Structured.Instance from = types.shapes.asInstanceOf(to.symbol(), source);
      if (from != null && (from == source || types.gaps.conforms(source))) {
        Variances.Fit fit =
            types.variances.fit(to.symbol(), from.arguments(), to.arguments(), relation);
        // A subtype may have narrower members than it tells its base. Our own types hold what their
        // arguments say.
        if (fit == Variances.Fit.YES
            || (fit == Variances.Fit.NO && (from == source || to.symbol().isBuiltIn()))) {
          return fit == Variances.Fit.YES;
        }
      }
    }
    return fitsByOnePart(source, target)
        || areFittingRecords(source, target)
        || holdsByMembers(source, target)
        || fitAsAliases(source, target);
  }

  /** One part of an intersection is enough, unless another spoils a property that it lacks. */
  private boolean fitsByOnePart(Type source, Type target) {
    return source instanceof Structured.Intersection whole
        && target instanceof Structured.Instance
        && whole.parts().stream()
            .anyMatch(
                part ->
                    (types.shapeOf(target).indexes().isEmpty() || declaresAllMembers(part, whole))
                        && relation.holds(part, target)
                        && addsNoMisfit(part, whole, target));
  }

  /** An index signature has to take the properties of the other parts too. */
  private boolean declaresAllMembers(Type part, Structured.Intersection whole) {
    return whole.parts().stream().allMatch(other -> other == part || types.shapeOf(other).isEmpty())
        && !types.shapeOf(part).isEmpty();
  }

  private boolean addsNoMisfit(Type part, Type whole, Type target) {
    return types.shapeOf(target).properties().values().stream()
        .filter(
            it -> it.is(Trait.OPTIONAL) && !types.shapeOf(part).properties().containsKey(it.name()))
        .allMatch(it -> property(types.shapeOf(whole).properties().get(it.name()), it));
  }

  /** As in tsc, an alias of an object type may fit by its arguments where its members do not. */
  private boolean fitAsAliases(Type source, Type target) {
    Sugar.Alias from = types.references.aliasOf(source);
    Sugar.Alias to = types.references.aliasOf(target);
    return from != null
        && to != null
        && from.symbol() == to.symbol()
        && from.outer.equals(to.outer)
        && !(((Structured.Closure) source).node() instanceof TypeNode.Mapped)
        && types.variances.fit(to.symbol(), from.arguments(), to.arguments(), relation)
            == Variances.Fit.YES;
  }

  /** Two uses of one {@code Record} fit by their arguments: one for all strings has every key. */
  private boolean areFittingRecords(Type source, Type target) {
    return source instanceof Structured.Closure from
        && target instanceof Structured.Closure to
        && from.node() == to.node()
        && from.node()
            == types
                .names
                .builtIn("Record")
                .declarations(Declaration.TypeAlias.class)
                .get(0)
                .node()
                .type()
        && relation.holds(types.mapped.keysOf(to), types.mapped.keysOf(from))
        && relation.holds(types.mapped.valueOf(from), types.mapped.valueOf(to));
  }

  boolean holdsByMembers(Type source, Type target) {

    Shape given = types.shapeOf(source);
    Shape wanted = types.shapeOf(target);
    if (given.isCallable()
        && target instanceof Structured.Instance it
        && it.symbol() == types.names.builtIn("Function")) {
      return true;
    }
    relation.verdicts.inside.open(wanted.isCallable());
    return !sharesNothing(source, target)
        && wanted.properties().values().stream()
            .allMatch(it -> mayLack(source, it) || types.shapes.find(given, it.name()) != null)
        && properties(source, given, wanted, false)
        && properties(source, given, wanted, true)
        && wanted.indexes().stream()
            .allMatch(
                index ->
                    isBare(source, given)
                        || takesAnything(source, wanted, index)
                        || index(source, given, index))
        && signatures.holds(given.calls(), wanted.calls())
        && signatures.holds(given.constructs(), wanted.constructs());
  }

  /** Data is compared before methods, which cost more and seldom decide. */
  private boolean properties(Type source, Shape given, Shape wanted, boolean methods) {
    for (Property it : wanted.properties().values()) {
      int before = relation.verdicts.generalFailures;
      if (it.is(Trait.METHOD) == methods
          && !property(types.shapes.find(given, it.name()), it)
          && !(it.hasPrivateName() && inherits(source, it))
          && !(relation.verdicts.generalFailures > before && Variances.passesOver(it))) {
        return false;
      }
    }
    return true;
  }

  /** A subclass still has its base's {@code #name}, where it declares another of that spelling. */
  private boolean inherits(Type source, Property wanted) {
    return Intersections.partsOf(types.resolve(source)).stream()
        .flatMap(
            part ->
                part instanceof Structured.Instance it
                    ? types.supertypesOf(it).stream()
                    : Stream.empty())
        .anyMatch(
            base -> {
              Property own = types.shapeOf(base).properties().get(wanted.name());
              return own != null
                  && (own.origin().equals(wanted.origin())
                      ? property(own, wanted)
                      : types.deeper(() -> inherits(base, wanted)));
            });
  }

  /** A subtype says at least as much, which a literal does by leaving a property out. */
  private boolean mayLack(Type source, Property wanted) {
    if (relation.kind == Relation.PLAUSIBLE
        && (types.properties.isIncomplete(source) || types.properties.isRecent(wanted))) {
      return true;
    }
    return wanted.is(Trait.OPTIONAL)
        && (relation.kind != Relation.SUBTYPE
            || !(source instanceof Structured)
            || Structured.OfValue.Kind.LITERAL.made(source));
  }

  /** The weak-type rule: a type of optional properties alone wants one of them to be there. */
  boolean sharesNothing(Type source, Type target) {
    for (Type part : Intersections.partsOf(target)) {
      if (!(part instanceof Structured)) {
        return false;
      }
    }
    if (Unions.isNothing(source)
        || source.equals(types.builtIn("Object"))
        || types.isGeneric(source)
        || types.isGeneric(target)
        || types.properties.isIncomplete(target)) {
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
    } else if (given.is(Trait.OPTIONAL)
        && !wanted.is(Trait.OPTIONAL)
        && relation.kind != Relation.COMPARABLE) {
      return false;
    } else if ((given.is(Trait.HIDDEN) || wanted.is(Trait.HIDDEN))
        && !given.origin().equals(wanted.origin())
        && !wanted.is(Trait.PROTECTED)) {
      return false;
    }
    return relation.holds(
        given.type(),
        types.strictness.exactOptionalPropertyTypes()
            ? wanted.type()
            : types.keys.readType(wanted));
  }

  /** {@code {}} fits any index signature, whose value may then be the very type that is asking. */
  private static boolean isBare(Type source, Shape given) {
    return given.isEmpty() && Intersections.isEmptyLiteral(source);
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
      return relation.holds(declared, wanted.value());
    }
    boolean implicit =
        !given.isCallable()
            && Intersections.partsOf(source).stream()
                .allMatch(
                    part ->
                        part instanceof Structured.Closure || part instanceof Structured.OfValue);
    if (source instanceof Structured.Closure it && types.mapped.isGeneric(it)) {
      return relation.holds(types.mapped.valueOf(it), wanted.value());
    }
    return implicit
        && given.properties().values().stream()
            .filter(it -> types.keys.covers(wanted.key(), it.key()))
            .allMatch(
                it ->
                    relation.holds(
                        it.is(Trait.OPTIONAL)
                            ? types.unions.withoutUndefined(it.type())
                            : it.type(),
                        wanted.value()))
        && given.indexes().stream()
            .filter(it -> types.keys.covers(wanted.key(), it.key()))
            .allMatch(it -> relation.holds(it.value(), wanted.value()));
  }
}
