package dev.ts2java.frontend.types;

import dev.ts2java.frontend.bind.Symbol;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** Decides whether two types are the same, which is more than fitting each other. One use each. */
final class Identity {

  private final Types types;
  private final Map<List<Type>, Boolean> known = new HashMap<>();
  private final Expansion inside = new Expansion();

  /** How many signatures the comparison is inside of. */
  private int signatures;

  Identity(Types types) {
    this.types = types;
  }

  boolean holds(Type left, Type right) {
    Type first = types.reduce(left);
    Type second = types.reduce(right);
    List<Type> pair = List.of(first, second);
    if (first.equals(second) || inside.isEndless(first, second)) {
      return true;
    }
    Boolean same = known.putIfAbsent(pair, true);
    if (same == null) {
      types.effort.enter();
      inside.enter(first, second);
      try {
        same = compare(first, second);
      } finally {
        inside.leave();
        types.effort.leave();
      }
      known.put(pair, same);
    }
    return same;
  }

  private boolean compare(Type first, Type second) {
    if (first instanceof Union a && second instanceof Union b) {
      return sameSets(a.members(), b.members());
    } else if (first instanceof Structured.Intersection
        || second instanceof Structured.Intersection) {
      return first instanceof Structured.Intersection a
          && second instanceof Structured.Intersection b
          && sameSets(a.parts(), b.parts());
    } else if (first instanceof Type.Deferred a && second instanceof Type.Deferred b) {
      return a.operator() == b.operator() && pairwise(a.operands(), b.operands(), this::holds);
    } else if (first instanceof Structured.Unknown || second instanceof Structured.Unknown) {
      return false;
    } else if (first instanceof Structured.Instance a
        && second instanceof Structured.Instance b
        && (haveSameArguments(a, b) || signatures > 0)) {
      // Methods may keep making new types, so what they take and give is not looked into.
      return haveSameArguments(a, b);
    } else if (first instanceof Structured && second instanceof Structured) {
      inside.open(types.shapeOf(first).isCallable());
      return sameShapes(types.shapeOf(first), types.shapeOf(second));
    }
    List<Type.Element> a = Tuples.elementsOf(first);
    List<Type.Element> b = Tuples.elementsOf(second);
    return a != null
        && b != null
        && Tuples.isReadonly(first) == Tuples.isReadonly(second)
        && pairwise(
            a,
            b,
            (x, y) ->
                x.occurs() == y.occurs()
                    && holds(types.tuples.valueOf(x), types.tuples.valueOf(y)));
  }

  private boolean haveSameArguments(Structured.Instance first, Structured.Instance second) {
    Symbol symbol = first.symbol();
    return symbol == second.symbol()
        && first.outer.equals(second.outer)
        && pairwise(
            types.references.withDefaults(symbol, first.arguments()),
            types.references.withDefaults(symbol, second.arguments()),
            this::holds);
  }

  private boolean sameSets(Collection<Type> first, Collection<Type> second) {
    return first.stream()
            .allMatch(a -> second.contains(a) || second.stream().anyMatch(b -> holds(a, b)))
        && second.stream()
            .allMatch(b -> first.contains(b) || first.stream().anyMatch(a -> holds(a, b)));
  }

  private boolean sameShapes(Shape first, Shape second) {
    return first.properties().keySet().equals(second.properties().keySet())
        && first.properties().values().stream()
            .allMatch(
                it ->
                    sameProperties(it, Objects.requireNonNull(second.properties().get(it.name()))))
        && pairwise(
            first.indexes(),
            second.indexes(),
            (a, b) ->
                a.readonly() == b.readonly()
                    && holds(a.key(), b.key())
                    && holds(a.value(), b.value()))
        && pairwise(first.calls(), second.calls(), this::sameSignatures)
        && pairwise(first.constructs(), second.constructs(), this::sameSignatures);
  }

  private boolean sameProperties(Property first, Property second) {
    return first.is(Property.Trait.OPTIONAL) == second.is(Property.Trait.OPTIONAL)
        && first.is(Property.Trait.READONLY) == second.is(Property.Trait.READONLY)
        && holds(types.keys.readType(first), types.keys.readType(second));
  }

  private boolean sameSignatures(CallSignature first, CallSignature second) {
    Callable a = types.signatures.alignedWith(first, second);
    Callable b = types.signatures.open(second);
    signatures++;
    boolean same =
        a != null && holds(a.parameters(), b.parameters()) && holds(a.result(), b.result());
    signatures--;
    return same;
  }

  static <T> boolean pairwise(List<T> first, List<T> second, BiPredicate<T, T> same) {
    return first.size() == second.size()
        && IntStream.range(0, first.size()).allMatch(i -> same.test(first.get(i), second.get(i)));
  }
}
