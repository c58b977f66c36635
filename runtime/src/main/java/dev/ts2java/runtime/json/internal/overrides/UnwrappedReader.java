package dev.ts2java.runtime.json.internal.overrides;

import dev.ts2java.runtime.json.internal.io.Kind;
import dev.ts2java.runtime.json.internal.io.TokenReader;
import dev.ts2java.runtime.json.internal.io.TokenWriter;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads an {@code @JsonUnwrapped} object from among the properties that its owner has left. */
public final class UnwrappedReader implements TokenReader {
  private final TokenReader source;
  private final Function<String, @Nullable String> ownName;
  private int depth = 1;
  private @Nullable String name;

  /** Takes what strips a name of its prefix and suffix, and gives null for one without them. */
  public UnwrappedReader(TokenReader source, Function<String, @Nullable String> ownName) {
    this.source = source;
    this.ownName = ownName;
  }

  @Override
  public void advance() {
    source.advance();
    name = null;
    while (depth == 1 && source.kind() == null && !source.atEnd()) {
      name = ownName.apply((String) source.scalar());
      if (name != null) {
        return;
      }
      source.advance();
      source.skipChildren();
      source.advance();
    }
    depth += opens() ? 1 : source.atEnd() ? -1 : 0;
  }

  private boolean opens() {
    return source.kind() == Kind.OBJECT || source.kind() == Kind.ARRAY;
  }

  @Override
  public @Nullable Kind kind() {
    return source.kind();
  }

  @Override
  public boolean atEnd() {
    return source.atEnd();
  }

  @Override
  public Object scalar() {
    return name == null ? source.scalar() : name;
  }

  @Override
  public void skipChildren() {
    depth -= opens() ? 1 : 0;
    source.skipChildren();
  }

  @Override
  public @Nullable Object readForeign(Object type, Consumer<TokenWriter> json) {
    return source.readForeign(type, json);
  }
}
