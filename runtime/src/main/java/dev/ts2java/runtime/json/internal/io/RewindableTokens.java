package dev.ts2java.runtime.json.internal.io;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Passes a parser's tokens on, and keeps the latest ones so that they can be read again. */
final class RewindableTokens implements TokenReader {
  /** How many tokens are kept. It is a power of two. */
  private static final int WINDOW = 1 << 13;

  private static final Object END = new Object();

  private final TokenReader source;
  private @Nullable Kind[] kinds = new Kind[16];
  private @Nullable Object[] scalars = new Object[16];
  private long newest;
  private long position;

  /** Takes a parser that is inside an object, whose start is position 0. */
  RewindableTokens(TokenReader source) {
    this.source = source;
    kinds[0] = Kind.OBJECT;
  }

  long position() {
    return position;
  }

  boolean reaches(long earlier) {
    return newest - earlier < WINDOW;
  }

  void rewind(long earlier) {
    position = earlier;
  }

  /** Adds a token that the parser has given, and moves to it. */
  void record(@Nullable Kind kind, Object scalar) {
    position = ++newest;
    if (newest == kinds.length && newest < WINDOW) {
      kinds = Arrays.copyOf(kinds, 2 * kinds.length);
      scalars = Arrays.copyOf(scalars, kinds.length);
    }
    kinds[slot()] = kind;
    scalars[slot()] = scalar;
  }

  @Override
  public void advance() {
    if (position < newest) {
      position++;
      return;
    }
    source.advance();
    Kind kind = source.kind();
    if (kind == Kind.OBJECT || kind == Kind.ARRAY || kind == Kind.NULL) {
      record(kind, kind);
      return;
    }
    try {
      record(kind, kind == null && source.atEnd() ? END : source.scalar());
    } catch (Mismatch unreadable) {
      record(kind, unreadable);
    }
  }

  private int slot() {
    return (int) position & (WINDOW - 1);
  }

  @Override
  public @Nullable Kind kind() {
    return kinds[slot()];
  }

  @Override
  public boolean atEnd() {
    return scalars[slot()] == END;
  }

  @Override
  public Object scalar() {
    Object scalar = scalars[slot()];
    if (scalar instanceof Mismatch unreadable) {
      throw unreadable;
    }
    return scalar == null ? Kind.OBJECT : scalar;
  }

  @Override
  public void skipChildren() {
    int depth = opens() ? 1 : 0;
    while (depth > 0) {
      advance();
      depth += opens() ? 1 : atEnd() ? -1 : 0;
    }
  }

  private boolean opens() {
    Kind kind = kind();
    return kind == Kind.OBJECT || kind == Kind.ARRAY;
  }

  @Override
  public @Nullable Object readForeign(Object type, Consumer<TokenWriter> json) {
    return source.readForeign(type, json);
  }
}
