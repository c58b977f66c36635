package dev.ts2java.runtime.json.internal.io;

import java.util.ArrayList;
import java.util.IdentityHashMap;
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
  private final Kind kind;
  private final Object scalar;
  private final Map<String, BufferedInput> properties;
  private final List<BufferedInput> items;
  private final Tally tally;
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

  private BufferedInput(
      Input source, Map<String, BufferedInput> properties, List<BufferedInput> items, Tally tally) {
    super(source.tokens);
    this.kind = source.kind();
    this.scalar = source.scalar();
    this.properties = properties;
    this.items = items;
    this.tally = tally;
  }

  private int propertiesInside() {
    if (propertiesInside < 0) {
      propertiesInside = properties.size();
      for (BufferedInput child : kind == Kind.OBJECT ? properties.values() : items) {
        propertiesInside += child.propertiesInside();
      }
    }
    return propertiesInside;
  }

  static BufferedInput copyOf(Input source, Tally tally) {
    if (source.kind() == Kind.OBJECT) {
      Map<String, BufferedInput> properties = new LinkedHashMap<>();
      source.forEachProperty((name, value) -> properties.put(name, copyOf(value, tally)));
      return new BufferedInput(source, properties, List.of(), tally);
    }
    if (source.kind() == Kind.ARRAY) {
      List<BufferedInput> items = new ArrayList<>();
      source.forEachItem(item -> items.add(copyOf(item, tally)));
      return new BufferedInput(source, Map.of(), items, tally);
    }
    return new BufferedInput(source, Map.of(), List.of(), tally);
  }

  @Override
  public Kind kind() {
    return kind;
  }

  @Override
  public Object scalar() {
    return scalar;
  }

  /** Returns an object's property, or null if it has none of that name. */
  public @Nullable BufferedInput property(String name) {
    return properties.get(name);
  }

  /** Returns an array's elements. */
  public List<BufferedInput> items() {
    return items;
  }

  @Override
  public void forEachProperty(BiConsumer<String, Input> visitor) {
    for (Map.Entry<String, BufferedInput> property : properties.entrySet()) {
      try {
        visitor.accept(property.getKey(), property.getValue());
      } catch (Mismatch failure) {
        throw failure.under(property.getKey());
      }
    }
  }

  @Override
  public void forEachItem(Consumer<Input> visitor) {
    for (int index = 0; index < items.size(); index++) {
      try {
        visitor.accept(items.get(index));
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
