package dev.ts2java.frontend.types;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A signature with its type parameters bound. Its result is inferred on first use. */
public final class Callable {
  private final Types types;
  private final List<Type.Element> declared;
  private final @Nullable Type self;
  private final Lazy<Type> result;
  private final Supplier<@Nullable Guard> guard;

  /** The parameters that have a position, those of a tuple that is spread included. */
  private final List<Type.Element> fixed = new ArrayList<>();

  private final @Nullable Type rest;

  Callable(
      Types types,
      List<Type.Element> declared,
      @Nullable Type self,
      Lazy<Type> result,
      Supplier<@Nullable Guard> guard) {
    this.types = types;
    this.declared = declared;
    this.self = self;
    this.result = result;
    this.guard = guard;
    Type spread = null;
    for (Type.Element element : declared) {
      if (element.repeats()) {
        spread = element.type();
      } else {
        fixed.add(element);
      }
    }
    if (spread != null && types.resolve(spread) instanceof Type.Tuple tuple) {
      List<Type.Element> all = tuple.elements();
      int positions = Tuples.fixedLength(all);
      fixed.addAll(all.subList(0, positions));
      List<Type.Element> others = all.subList(positions, all.size());
      spread = others.isEmpty() ? null : types.tuples.spreadOrTuple(others);
    }
    this.rest = spread;
  }

  /** A tuple or an array, or whatever a lone rest parameter is declared as. */
  public Type parameters() {
    return types.tuples.spreadOrTuple(declared);
  }

  /** The type of a {@code this} parameter. */
  public @Nullable Type self() {
    return self;
  }

  public Type result() {
    return result.get();
  }

  public @Nullable Guard guard() {
    return guard.get();
  }

  /** As a member of a union with another: it proves what either does, if of the same argument. */
  public Callable orProving(Callable other) {
    Guard own = guard();
    Guard theirs = other.guard();
    Type first = guarded();
    Type second = other.guarded();
    if (own == null || theirs == null || first == null || second == null) {
      return this;
    }
    Guard both =
        own.position() == theirs.position()
            ? new Guard(own.asserts(), own.position(), types.unions.of(List.of(first, second)))
            : null;
    return new Callable(types, declared, self, result, () -> both);
  }

  /** T in a result {@code x is T}. */
  public @Nullable Type guarded() {
    Guard known = guard();
    return known == null ? null : known.type();
  }

  public List<Type.Element> fixed() {
    return Collections.unmodifiableList(fixed);
  }

  public boolean hasRest() {
    return rest != null;
  }

  /** The rest parameter's type where it is no plain array, so that it takes its arguments whole. */
  public @Nullable Type wholeRest() {
    Type resolved = rest == null ? null : types.resolve(rest);
    return resolved instanceof Type.Array || resolved == Type.Intrinsic.ANY ? null : rest;
  }

  /** How many arguments it needs; one that takes {@code void} may be left out at the end. */
  public int minimum() {
    int count = fixed.size();
    while (count > 0
        && (fixed.get(count - 1).occurs() == Type.Occurs.OPTIONAL
            || types.unions.membersOf(fixed.get(count - 1).type()).contains(Type.Intrinsic.VOID))) {
      count--;
    }
    return count;
  }

  /** What it takes at a position, or null beyond its last parameter. */
  public @Nullable Type at(int position) {
    if (position < fixed.size()) {
      return types.tuples.valueOf(fixed.get(position));
    } else if (rest == null) {
      return null;
    }
    Type key = new Type.Literal((double) (position - fixed.size()));
    return Objects.requireNonNullElse(types.keys.access(rest, key), Type.Intrinsic.ANY);
  }

  /** What it takes from a position on, as a rest parameter there would. */
  public Type from(int position) {
    List<Type.Element> elements =
        new ArrayList<>(fixed.subList(Math.min(position, fixed.size()), fixed.size()));
    if (rest != null) {
      elements.add(new Type.Element(rest, Type.Occurs.SPREAD, null));
    }
    return types.tuples.spreadOrTuple(elements);
  }
}
