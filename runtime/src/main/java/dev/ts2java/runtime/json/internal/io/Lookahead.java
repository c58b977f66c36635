package dev.ts2java.runtime.json.internal.io;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * A streamed object in which a union looks for its tag, so that it can stream the member too. An
 * object of usual size can be read again, as is needed where a later duplicate overrides the tag.
 * Where no tag is found, this input is the whole object, at no cost beyond the look.
 */
public final class Lookahead extends Input {
  private static final int MOST_PROPERTIES = 64;

  private final int depth;
  private final List<String> names = new ArrayList<>();
  private final List<BufferedInput> values = new ArrayList<>();
  private final BufferedInput.Tally tally = new BufferedInput.Tally();

  /** Those of an enclosing union, or once a member is chosen, this one's own. */
  private @Nullable RewindableTokens recorded;

  private final long start;

  /** The name of the value that the parser stands on, after a look in vain; null at the end. */
  private @Nullable String pending;

  Lookahead(TokenReader tokens, int depth) {
    super(tokens, Kind.OBJECT);
    this.depth = depth;
    this.recorded = tokens instanceof RewindableTokens shared ? shared : null;
    this.start = tokens instanceof RewindableTokens shared ? shared.position() : 0;
  }

  /**
   * Returns the first answer that {@code choice} gives for a property's name and value. It asks
   * only about those before any object or array.
   */
  public <T extends @NonNull Object> @Nullable T choose(
      BiFunction<String, Input, @Nullable T> choice) {
    int inner = TooDeep.deeper(depth);
    for (String name = next(); name != null; name = next()) {
      StreamedInput streamed = new StreamedInput(tokens, inner);
      if (streamed.kind == Kind.OBJECT
          || streamed.kind == Kind.ARRAY
          || names.size() == MOST_PROPERTIES) {
        pending = name;
        return null;
      }
      BufferedInput value = copyOf(name, streamed);
      names.add(name);
      values.add(value);
      T chosen = choice.apply(name, value);
      if (chosen != null) {
        return chosen;
      }
    }
    return null;
  }

  private BufferedInput copyOf(String name, StreamedInput value) {
    try {
      return BufferedInput.copyOf(value, tally);
    } catch (Mismatch failure) {
      throw abandon(name, value, failure);
    }
  }

  /** An object that was opened has to be read to its end, even if it fails. */
  private Mismatch abandon(String name, StreamedInput value, Mismatch failure) {
    value.drop();
    while (next() != null) {
      tokens.skipChildren();
    }
    return failure.under(name);
  }

  /** Moves to the next property's value, and returns its name; null at the object's end. */
  private @Nullable String next() {
    tokens.advance();
    if (tokens.atEnd()) {
      return null;
    }
    String name = (String) tokens.scalar();
    tokens.advance();
    return name;
  }

  /** Returns whether the object's start is still in reach, as it always is after a choice. */
  public boolean canRestart() {
    return recorded == null || recorded.reaches(start);
  }

  /** Returns the object from its start, after a choice. */
  public Input restart() {
    RewindableTokens rewound = recorded;
    if (rewound == null) {
      rewound = new RewindableTokens(tokens);
      for (int index = 0; index < names.size(); index++) {
        rewound.record(null, names.get(index));
        rewound.record(values.get(index).kind, values.get(index).scalar());
      }
      recorded = rewound;
    }
    rewound.rewind(start);
    return new StreamedInput(rewound, depth);
  }

  @Override
  public Object scalar() {
    return kind;
  }

  /** It is for visitors that copy, and so has no need to put a failure off. */
  @Override
  public void forEachProperty(BiConsumer<String, Input> visitor) {
    for (int index = 0; index < names.size(); index++) {
      visitor.accept(names.get(index), values.get(index));
    }
    for (String name = pending; name != null; name = next()) {
      StreamedInput value = new StreamedInput(tokens, depth + 1);
      try {
        visitor.accept(name, value);
      } catch (Mismatch failure) {
        throw abandon(name, value, failure);
      }
    }
  }

  @Override
  public void forEachItem(Consumer<Input> visitor) {
    throw new IllegalStateException("An object has no elements");
  }

  @Override
  public void drop() {
    forEachProperty((name, value) -> value.drop());
  }

  @Override
  public BufferedInput buffer() {
    for (String name = pending; name != null; name = next()) {
      values.add(copyOf(name, new StreamedInput(tokens, depth + 1)));
      names.add(name);
    }
    return new BufferedInput(this, names, values, tally);
  }
}
