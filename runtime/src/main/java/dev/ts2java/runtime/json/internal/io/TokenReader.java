package dev.ts2java.runtime.json.internal.io;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a JSON library's parser must do for us. It stands on a token from the start. */
public interface TokenReader {
  /** Moves to the next token. */
  void advance();

  /** Returns the kind of value that starts here, or null at a name or a closing bracket. */
  @Nullable Kind kind();

  /** Returns whether this token is a closing bracket. */
  boolean atEnd();

  /** Returns the name, string, number or boolean that is here. */
  Object scalar();

  /** Moves from an opening bracket to its closing one, and elsewhere stays. */
  void skipChildren();

  /**
   * Has the library read what {@code json} writes, as a class, or a type of its own, that is not
   * generated.
   */
  @Nullable Object readForeign(Object type, Consumer<TokenWriter> json);
}
