package dev.ts2java.frontend.types;

import dev.ts2java.frontend.types.Type.Element;
import dev.ts2java.frontend.types.Type.Intrinsic;
import dev.ts2java.frontend.types.Type.Occurs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Decides whether one type is assignable to another, under {@code strict}. */
final class Relations {

  private record Pair(Type source, Type target) {}

  private final Types types;
  final ShapeRelation shapes;
  private final Map<Pair, Boolean> known = new HashMap<>();

  /** Pairs that hold if those still being compared do, oldest first. */
  private final List<Pair> assumed = new ArrayList<>();

  private final Expansion inside = new Expansion();

  Relations(Types types) {
    this.types = types;
    this.shapes = new ShapeRelation(types);
  }

  boolean isIdentical(Type first, Type second) {
    return new Identity(types).holds(first, second);
  }

  boolean isAssignable(Type from, Type to) {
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
    } else if (source == Intrinsic.ANY || types.isImpossible(target)) {
      return !types.isImpossible(target);
    } else if (source instanceof Union union) {
      return union.members().stream().allMatch(member -> isAssignable(member, target));
    } else if (target instanceof Union union && union.members().contains(source)) {
      return true;
    } else if (Primitives.isPrimitive(source) && Primitives.isPrimitive(target)) {
      return primitives(source, target);
    }
    return remembered(new Pair(source, target));
  }

  private boolean remembered(Pair pair) {
    Boolean result = known.get(pair);
    if (result != null || inside.isEndless(pair.source(), pair.target())) {
      return result == null || result;
    }
    int mark = assumed.size();
    assumed.add(pair);
    known.put(pair, true);
    inside.enter(pair.source(), pair.target());
    boolean holds = false;
    try {
      holds = compare(pair.source(), pair.target());
    } finally {
      inside.leave();
      if (!holds) {
        assumed.subList(mark, assumed.size()).forEach(known::remove);
      }
      if (!holds || inside.isOutermost()) {
        assumed.subList(mark, assumed.size()).clear();
      }
    }
    known.put(pair, holds);
    return holds;
  }

  private boolean primitives(Type source, Type target) {
    if (target instanceof Type.Template template) {
      return types.templates.matches(source, template);
    } else if (target instanceof Type.EnumLiteral member) {
      return member.value() instanceof Double
          && (source == Intrinsic.NUMBER || source.equals(new Type.Literal(member.value())));
    } else if (target instanceof Type.Literal literal) {
      return literal.value().equals(Primitives.valueOf(source));
    }
    return Primitives.widen(source).equals(target)
        || (source == Intrinsic.UNDEFINED && target == Intrinsic.VOID);
  }

  private boolean compare(Type source, Type target) {
    if (source instanceof Type.Variable variable) {
      return isAssignable(types.references.constraintOf(variable), target)
          || (target instanceof Structured.Intersection it
              && it.parts().stream().allMatch(part -> isAssignable(source, part)));
    } else if (target instanceof Union union) {
      return union.members().stream().anyMatch(member -> isAssignable(source, member))
          || new TagRelation(types).holds(source, union)
          || (source == Intrinsic.UNKNOWN && coversEverything(union));
    } else if (target instanceof Structured.Intersection intersection) {
      return !shapes.sharesNothing(source, target)
          && intersection.parts().stream()
              .allMatch(part -> shapes.sharesNothing(source, part) || isAssignable(source, part));
    } else if (source instanceof Structured.Intersection it && types.isGeneric(target)) {
      return it.parts().stream().anyMatch(part -> isAssignable(part, target));
    } else if (source instanceof Type.Deferred || target instanceof Type.Deferred) {
      return source instanceof Type.Deferred first
          && target instanceof Type.Deferred second
          && deferred(first, second);
    } else if (source instanceof Structured.Intersection intersection
        && !(target instanceof Structured)) {
      return intersection.parts().stream().anyMatch(part -> isAssignable(part, target));
    } else if (Unions.isNothing(source)
        || source == Intrinsic.UNKNOWN
        || target instanceof Structured.Unknown) {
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

  private boolean coversEverything(Union union) {
    return union.members().containsAll(List.of(Intrinsic.NULL, Intrinsic.UNDEFINED))
        && union.members().stream().anyMatch(Intersections::isEmptyLiteral);
  }

  /** Two conditions are related where they test for the identical type and their results are. */
  private boolean deferred(Type.Deferred source, Type.Deferred target) {
    List<Type> from = source.operands();
    List<Type> to = target.operands();
    if (source.operator() != target.operator()) {
      return false;
    } else if (source.operator() == Type.Operator.KEYOF) {
      return isAssignable(to.get(0), from.get(0));
    } else if (source.operator() != Type.Operator.CONDITION) {
      return isAssignable(from.get(0), to.get(0)) && isAssignable(from.get(1), to.get(1));
    }

    return isIdentical(from.get(1), to.get(1))
        && (isAssignable(from.get(0), to.get(0)) || isAssignable(to.get(0), from.get(0)))
        && isAssignable(from.get(2), to.get(2))
        && isAssignable(from.get(3), to.get(3));
  }

  private boolean toElements(Type source, Type target, List<Element> wanted) {
    List<Element> given = Tuples.elementsOf(source);
    if (given == null) {
      return source instanceof Structured.Instance it
          && types.supertypesOf(it).stream().anyMatch(base -> isAssignable(base, target));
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
          || !isAssignable(types.tuples.valueOf(given.get(i)), types.tuples.valueOf(slot))) {
        return false;
      }
    }
    return true;
  }
}
