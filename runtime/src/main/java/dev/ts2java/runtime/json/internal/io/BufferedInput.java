package dev.ts2java.runtime.json.internal.io;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A value held in memory, on which a union tries its members. An object or array remembers what
 * each decoder made of it, which keeps nested unions linear.
 */
public final class BufferedInput extends Input {
  private static final int USUAL_PROPERTIES = 24;

  private final Object scalar;

  /** An object's names, with any duplicates. Most objects are read once and need no map. */
  private final List<String> names;

  /** The values for those names, or an array's elements. */
  private final List<BufferedInput> inside;

  private final Tally tally;
  private @Nullable Map<String, BufferedInput> byName;
  private int propertiesInside = -1;
  private @Nullable Map<Decoder, Attempt> attempts;

  /** What a decoder made of a value: a result and how many properties it dropped, or a failure. */
  public record Attempt(@Nullable Object value, long dropped, @Nullable Mismatch failure) {}

  /** Counts the properties dropped so far, for all values of one buffer. */
  static final class Tally {
    private long dropped;

    /** Whether an attempt is under way. Outside one, no value is read twice. */
    private boolean trying;
  }

  BufferedInput(Input source, List<String> names, List<BufferedInput> inside, Tally tally) {
    super(source.tokens, source.kind);
    this.scalar = source.scalar();
    this.names = names;
    this.inside = inside;
    this.tally = tally;
  }

  private int propertiesInside() {
    if (propertiesInside < 0) {
      propertiesInside = properties().size();
      for (BufferedInput child : kind == Kind.OBJECT ? properties().values() : inside) {
        propertiesInside += child.propertiesInside();
      }
    }
    return propertiesInside;
  }

  static BufferedInput copyOf(Input source, Tally tally) {
    if (source.kind == Kind.OBJECT) {
      List<String> names = new ArrayList<>(USUAL_PROPERTIES);
      List<BufferedInput> values = new ArrayList<>(USUAL_PROPERTIES);
      source.forEachProperty(
          (name, value) -> {
            values.add(copyOf(value, tally));
            names.add(name);
          });
      return new BufferedInput(source, names, values, tally);
    }
    if (source.kind == Kind.ARRAY) {
      List<BufferedInput> items = new ArrayList<>();
      source.forEachItem(item -> items.add(copyOf(item, tally)));
      return new BufferedInput(source, List.of(), items, tally);
    }
    return new BufferedInput(source, List.of(), List.of(), tally);
  }

  @Override
  public Object scalar() {
    return scalar;
  }

  /** Returns an object's property, or null if it has none of that name. */
  public @Nullable BufferedInput property(String name) {
    int index = names.lastIndexOf(name);
    return index < 0 ? null : inside.get(index);
  }

  /** Returns an object's properties. Of several with one name, the last one's value counts. */
  public Map<String, BufferedInput> properties() {
    Map<String, BufferedInput> known = byName;
    if (known == null) {
      known = names.isEmpty() ? Map.of() : new LinkedHashMap<>();
      for (int index = 0; index < names.size(); index++) {
        known.put(names.get(index), inside.get(index));
      }
      byName = known;
    }
    return known;
  }

  /** Returns an array's elements. */
  public List<BufferedInput> items() {
    return kind == Kind.ARRAY ? inside : List.of();
  }

  /** An attempt counts what it drops, and so must meet each name once. */
  @Override
  public void forEachProperty(BiConsumer<String, Input> visitor) {
    Iterator<? extends String> keys =
        tally.trying ? properties().keySet().iterator() : names.iterator();
    for (BufferedInput value : tally.trying ? properties().values() : inside) {
      String name = keys.next();
      try {
        visitor.accept(name, value);
      } catch (Mismatch failure) {
        if (value.equals(properties().get(name))) {
          throw failure.under(name);
        }
      }
    }
  }

  @Override
  public void forEachItem(Consumer<Input> visitor) {
    for (int index = 0; index < inside.size(); index++) {
      try {
        visitor.accept(inside.get(index));
      } catch (Mismatch failure) {
        throw failure.under(index);
      }
    }
  }

  @Override
  public void drop() {
    countAsDropped();
  }

  @Override
  public void countAsDropped() {
    tally.dropped += 1 + propertiesInside();
  }

  /** It weighs more than all the properties that a document can have. */
  @Override
  public void countAsTolerated() {
    tally.dropped += Integer.MAX_VALUE;
  }

  @Override
  public BufferedInput buffer() {
    return this;
  }

  @Override
  public @Nullable Object as(Decoder decoder) {
    return tally.trying && isContainer() ? accept(attempt(decoder)) : super.as(decoder);
  }

  /** Tries a decoder, with no effect until the outcome is accepted. */
  public Attempt attempt(Decoder decoder) {
    Attempt attempt = attempts == null ? null : attempts.get(decoder);
    if (attempt != null) {
      return attempt;
    }
    long before = tally.dropped;
    boolean wasTrying = tally.trying;
    tally.trying = true;
    try {
      Object value = super.as(decoder);
      attempt = new Attempt(value, tally.dropped - before, null);
    } catch (Mismatch failure) {
      attempt = new Attempt(null, 0, failure);
    }
    tally.dropped = before;
    tally.trying = wasTrying;
    if (isContainer()) {
      Map<Decoder, Attempt> known = attempts != null ? attempts : new IdentityHashMap<>(2);
      known.put(decoder, attempt);
      attempts = known;
    }
    return attempt;
  }

  /** Returns an attempt's value and counts what it dropped, or throws its failure. */
  public @Nullable Object accept(Attempt attempt) {
    Mismatch failure = attempt.failure();
    if (failure != null) {
      throw failure;
    }
    tally.dropped += attempt.dropped();
    return attempt.value();
  }

  private boolean isContainer() {
    return kind == Kind.OBJECT || kind == Kind.ARRAY;
  }
}
