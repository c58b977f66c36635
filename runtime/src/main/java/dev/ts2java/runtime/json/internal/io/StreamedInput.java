package dev.ts2java.runtime.json.internal.io;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** A value that is read straight from the parser. */
final class StreamedInput extends Input {
  private final int depth;
  private boolean opened;

  StreamedInput(TokenReader tokens, int depth) {
    super(tokens, kindAt(tokens));
    this.depth = depth;
  }

  private static Kind kindAt(TokenReader tokens) {
    Kind found = tokens.kind();
    if (found == null) {
      throw new Mismatch("expected the start of a JSON value");
    }
    return found;
  }

  @Override
  public Object scalar() {
    return kind == Kind.STRING || kind == Kind.NUMBER || kind == Kind.BOOLEAN
        ? tokens.scalar()
        : kind;
  }

  @Override
  public void forEachProperty(BiConsumer<String, Input> visitor) {
    int inner = open();
    // A failure waits for the end of the object, since a later duplicate of its key undoes it.
    Map<String, Mismatch> failures = new LinkedHashMap<>();
    while (advance()) {
      String name = (String) tokens.scalar();
      tokens.advance();
      StreamedInput value = new StreamedInput(tokens, inner);
      try {
        visitor.accept(name, value);
        if (!failures.isEmpty()) {
          failures.remove(name);
        }
      } catch (Mismatch failure) {
        failures.put(name, failure.under(name));
        value.drop();
      }
    }
    if (!failures.isEmpty()) {
      throw failures.values().iterator().next();
    }
  }

  @Override
  public void forEachItem(Consumer<Input> visitor) {
    int inner = open();
    for (int index = 0; advance(); index++) {
      StreamedInput item = new StreamedInput(tokens, inner);
      try {
        visitor.accept(item);
      } catch (Mismatch failure) {
        item.drop();
        while (advance()) {
          tokens.skipChildren();
        }
        throw failure.under(index);
      }
    }
  }

  /** A value that was opened has been read to its end, even if it failed. */
  @Override
  public void drop() {
    if (!opened) {
      tokens.skipChildren();
    }
  }

  @Override
  public BufferedInput buffer() {
    return BufferedInput.copyOf(this, new BufferedInput.Tally());
  }

  @Override
  public Lookahead lookAhead() {
    opened = true;
    return new Lookahead(tokens, depth);
  }

  private int open() {
    opened = true;
    return TooDeep.deeper(depth);
  }

  private boolean advance() {
    tokens.advance();
    return !tokens.atEnd();
  }
}
