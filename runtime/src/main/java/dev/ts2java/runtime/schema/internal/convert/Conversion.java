package dev.ts2java.runtime.schema.internal.convert;

import dev.ts2java.runtime.json.internal.io.Mismatch;
import dev.ts2java.runtime.json.internal.io.TokenReader;
import dev.ts2java.runtime.json.internal.io.TooDeep;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The state of the conversions of one parse. */
public final class Conversion {
  /** What a value costs that a type only holds in another form, as a date holds a string. */
  static final long DETOUR = Integer.MAX_VALUE;

  /** The parser, whose mapper reads the user's own classes; null where there is none. */
  final @Nullable TokenReader tokens;

  /** Whether a union is trying a member, which is when literals and patterns count. */
  boolean choosing;

  /** The properties that were dropped and the detours, by which a union ranks its members. */
  long loss;

  private boolean fillsGaps;
  private int depth;
  private @Nullable Map<Object, Map<Target, Choice>> choices;

  /** What a union made of a value. */
  record Choice(@Nullable Object value, long loss, @Nullable Mismatch failure) {}

  public Conversion(@Nullable TokenReader tokens) {
    this.tokens = tokens;
  }

  /** Converts a value, or throws {@link Mismatch}. */
  public @Nullable Object apply(Target target, @Nullable Object value) {
    depth = 0;
    loss = 0;
    return target.convert(value, this);
  }

  /** Returns whether the last conversion kept every property, in the form that it had. */
  public boolean wasExact() {
    return loss == 0;
  }

  /** Converts a value, but returns the value as it is where the type would not hold all of it. */
  public @Nullable Object applyIfLossless(Target target, @Nullable Object value) {
    Object converted = apply(target, value);
    return loss % DETOUR == 0 ? converted : value;
  }

  /** Converts a value, with a placeholder for each property or element that does not fit. */
  public @Nullable Object applyFillingGaps(Target target, @Nullable Object value) {
    Conversion filling = new Conversion(tokens);
    filling.fillsGaps = true;
    return target.convert(value, filling);
  }

  boolean fillsGaps() {
    return fillsGaps && !choosing;
  }

  /** Converts a property or an element. */
  @Nullable Object inner(Target target, @Nullable Object value, Object key) {
    int outer = depth;
    depth = TooDeep.deeper(outer);
    try {
      return target.convert(value, this);
    } catch (Mismatch failure) {
      if (fillsGaps()) {
        return target.placeholder(this);
      }
      throw failure.under(key);
    } finally {
      depth = outer;
    }
  }

  /** Returns what unions have made of an object, which keeps nested ones linear. */
  Map<Target, Choice> choicesFor(Object value) {
    Map<Object, Map<Target, Choice>> known = choices == null ? new IdentityHashMap<>() : choices;
    choices = known;
    return known.computeIfAbsent(value, unused -> new IdentityHashMap<>(2));
  }
}
