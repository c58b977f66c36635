package dev.ts2java.frontend.types;

import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.types.Type.Element;
import dev.ts2java.frontend.types.Type.Intrinsic;
import dev.ts2java.frontend.types.Type.Occurs;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides whether one type fits another, in one sense. */
final class Relations {

  private final Types types;
  final Relation kind;
  final ShapeRelation shapes;
  private final GenericRelation generics;
  final Verdicts verdicts;

  Relations(Types types, Relation kind) {
    this.types = types;
    this.kind = kind;
    this.verdicts = new Verdicts(types.effort);
    this.shapes = new ShapeRelation(types, this);
    this.generics = new GenericRelation(types, this);
  }

  boolean holds(Type from, Type to) {
    if (from.equals(to)) {
      return true;
    }
    Type source = types.reduce(from);
    Type target = types.resolve(to);
    if (source.equals(target)
        || source == Intrinsic.NEVER
        || target == Intrinsic.ANY
        || target == Intrinsic.UNKNOWN) {
      return true;
    } else if (types.isImpossible(target)) {
      return isBoundedByNever(source);
    } else if (source == Intrinsic.ANY) {
      return kind != Relation.SUBTYPE;
    } else if (Unions.isNullish(source) && !types.strictness.strictNullChecks()) {
      return true;
    } else if (source instanceof Union union) {
      return kind == Relation.COMPARABLE
          ? union.members().stream().anyMatch(member -> holds(member, target))
          : union.members().stream().allMatch(member -> holds(member, target));
    } else if (target instanceof Union union && union.members().contains(source)) {
      return true;
    } else if (source instanceof Type.Template it
        && types.isGeneric(it)
        && target instanceof Union union) {
      return templateFits(it, union);
    } else if (Primitives.isPrimitive(source) && Primitives.isPrimitive(target)) {
      return primitives(source, target)
          || (kind == Relation.COMPARABLE && primitives(target, source));
    }
    return differsOnlyByAny(source, target) || verdicts.of(source, target, this);
  }

  private boolean isBoundedByNever(Type source) {
    return Constraints.isOpen(source)
        && !Variables.in(source).contains(Solver.PENDING)
        && types.members(types.constraints.baseOf(source)).isEmpty();
  }

  /** A template of variables fits one member, or else fits as the template of their constraints. */
  private boolean templateFits(Type.Template source, Union target) {
    Type widest =
        types.templates.of(
            source.texts(), source.holes().stream().map(types.constraints::baseOf).toList());
    return target.members().stream().anyMatch(member -> holds(source, member))
        || (!types.isGeneric(widest) && holds(widest, target));
  }

  /** Two uses of one written object type need no look at their members where any stands between. */
  private boolean differsOnlyByAny(Type source, Type target) {
    return kind != Relation.SUBTYPE
        && source instanceof Structured.Closure from
        && target instanceof Structured.Closure to
        && from.node() == to.node()
        && Identity.pairwise(
            from.captured(),
            to.captured(),
            from.node() instanceof TypeNode.Mapped ? this::hasSameKeys : Relations::isSameOrAny);
  }

  private static boolean isSameOrAny(Type first, Type second) {
    return first.equals(second) || first == Intrinsic.ANY || second == Intrinsic.ANY;
  }

  /**
   * In a mapping an any would change the keys, unless it is the argument of a class or an
   * interface.
   */
  private boolean hasSameKeys(Type first, Type second) {
    if (first.equals(second)) {
      return true;
    }
    Type one = types.resolve(first);
    Type other = types.resolve(second);
    return one.equals(other)
        || (one instanceof Structured.Instance from
            && other instanceof Structured.Instance to
            && from.symbol() == to.symbol()
            && from.outer.equals(to.outer)
            && Identity.pairwise(from.arguments(), to.arguments(), Relations::isSameOrAny));
  }

  private boolean primitives(Type source, Type target) {
    if (target instanceof Type.Template template) {
      return types.templates.matches(source, template);
    } else if (target instanceof Type.EnumLiteral member
        && source instanceof Type.EnumLiteral own) {
      return kind != Relation.SUBTYPE && types.enums.areTwins(own, member);
    } else if (target instanceof Type.EnumLiteral member) {
      return kind != Relation.SUBTYPE
          && member.value() instanceof Double
          && (source == Intrinsic.NUMBER || source.equals(new Type.Literal(member.value())));
    } else if (target instanceof Type.Literal literal) {
      return literal.value().equals(Primitives.valueOf(source));
    }
    return Primitives.widen(source).equals(target)
        || (source == Intrinsic.UNDEFINED && target == Intrinsic.VOID);
  }

  /** Compares two resolved types anew. */
  boolean compare(Type source, Type target) {

    if (target instanceof Union union) {
      return types.tags.candidatesFor(source, union).stream()
              .anyMatch(
                  member ->
                      !types.properties.haveOtherTags(source, member) && holds(source, member))
          || (Constraints.isOpen(source)
              && !source.equals(Solver.PENDING)
              && holds(widened(source), target))
          || new TagRelation(types, this).holds(source, union)
          || coversEverything(union);
    } else if (target instanceof Structured.Intersection intersection) {
      return !shapes.sharesNothing(source, target)
          && intersection.parts().stream()
              .allMatch(part -> shapes.sharesNothing(source, part) || holds(source, part));
    } else if (source.equals(Solver.PENDING)) {
      return !Primitives.isPrimitive(target)
          && (types.shapeOf(target).isCallable()
              || holds(types.builtIn("Function"), target)
              || types.isGeneric(target));
    } else if (holdsUnspread(source, target)) {
      return true;
    } else if (generics.applies(source, target)) {
      boolean holds = generics.holds(source, target);
      verdicts.generalFailures +=
          !holds && (generics.isComputed(source) || generics.isComputed(target)) ? 1 : 0;
      return holds;
    } else if (Constraints.isOpen(source)) {
      return Intersections.partsOf(source).stream().anyMatch(part -> holds(part, target))
          || holds(widened(source), target);
    } else if (source instanceof Structured.Intersection intersection
        && !(target instanceof Structured)) {
      return intersection.parts().stream().anyMatch(part -> holds(part, target));
    } else if (source == Intrinsic.UNKNOWN) {
      return kind == Relation.COMPARABLE
          || (!types.strictness.strictNullChecks()
              && target instanceof Structured
              && shapes.holds(source, target));
    } else if (Unions.isNothing(source) || target instanceof Structured.Unknown) {
      return false;
    } else if (target == Intrinsic.OBJECT) {
      return !Primitives.isPrimitive(source);
    }
    List<Element> wanted = Tuples.elementsOf(target);
    if (wanted != null) {
      return toElements(source, target, wanted);
    }
    return target instanceof Structured && shapes.holds(source, target);
  }

  private Type widened(Type open) {
    if (open instanceof Structured.Intersection) {
      return types.constraints.baseOf(open);
    }
    return types.constraints.next(open);
  }

  private boolean coversEverything(Union union) {
    return union.members().containsAll(List.of(Intrinsic.NULL, Intrinsic.UNDEFINED))
        && union.members().stream().anyMatch(Intersections::isEmptyLiteral);
  }

  private boolean toElements(Type source, Type target, List<Element> wanted) {
    List<Element> given = Tuples.elementsOf(source);
    if (given == null) {
      return source instanceof Structured.Instance it
          ? types.supertypesOf(it).stream().anyMatch(base -> holds(base, target))
          : source instanceof Structured && shapes.holdsByMembers(source, target);
    }
    boolean bounded = Tuples.fixedLength(wanted) == wanted.size();
    if ((Tuples.isReadonly(source) && !Tuples.isReadonly(target))
        || Tuples.minimumLength(given) < Tuples.minimumLength(wanted)
        || (bounded
            && (given.size() > wanted.size() || Tuples.fixedLength(given) < given.size()))) {
      return false;
    }

    int leading = Tuples.fixedLength(wanted);
    int trailing = Tuples.trailingLength(wanted);
    for (int i = 0; i < given.size(); i++) {
      int fromEnd = given.size() - i;
      Element slot =
          wanted.get(i < leading ? i : fromEnd <= trailing ? wanted.size() - fromEnd : leading);
      if ((slot.occurs() == Occurs.ONCE && given.get(i).occurs() != Occurs.ONCE)
          || !holds(written(given.get(i)), written(slot))) {
        return false;
      }
    }
    return true;
  }

  private Type written(Element element) {
    return element.occurs() == Occurs.OPTIONAL && types.strictness.exactOptionalPropertyTypes()
        ? element.type()
        : types.tuples.valueOf(element);
  }

  private boolean holdsUnspread(Type source, Type target) {
    Type given = spreadIn(source);
    Type wanted = spreadIn(target);
    return (given != null && holds(given, target)) || (wanted != null && holds(source, wanted));
  }

  /** The T of {@code [...T]}. */
  private static @Nullable Type spreadIn(Type type) {
    return type instanceof Type.Tuple it
            && it.elements().size() == 1
            && it.elements().get(0).occurs() == Occurs.SPREAD
        ? it.elements().get(0).type()
        : null;
  }
}
