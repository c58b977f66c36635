package dev.ts2java.runtime.json.internal.io;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One JSON value. Exactly one of its methods that are not mere questions must consume it. */
public abstract sealed class Input permits StreamedInput, BufferedInput, Lookahead {
  final TokenReader tokens;
  final Kind kind;

  Input(TokenReader tokens, Kind kind) {
    this.tokens = tokens;
    this.kind = kind;
  }

  /** Returns the value that starts at the current token, which is left on the value's last one. */
  public static Input of(TokenReader tokens) {
    return new StreamedInput(tokens, 0);
  }

  public final Kind kind() {
    return kind;
  }

  /**
   * Returns the string, number or boolean. Any other value gives its kind, which equals no literal.
   */
  public abstract Object scalar();

  /** Visits an object's properties. Of several with one name, only the last can fail. */
  public abstract void forEachProperty(BiConsumer<String, Input> visitor);

  /** Visits an array's elements. */
  public abstract void forEachItem(Consumer<Input> visitor);

  /** Skips the value of an undeclared property. */
  public abstract void drop();

  /** Has a union count this value as dropped, although it will be read. */
  public void countAsDropped() {}

  /** Has a union prefer any member that takes this value without leniency. */
  public void countAsTolerated() {}

  /** Returns this value in a form that can be read many times. */
  public abstract BufferedInput buffer();

  /** Consumes an object through a look at its first properties; null if it is not streamed. */
  public @Nullable Lookahead lookAhead() {
    return null;
  }

  public @Nullable Object as(Decoder decoder) {
    if (!decoder.admits(kind())) {
      throw mismatch(decoder.expected());
    }
    return decoder.read(this);
  }

  /** Returns the failure to throw where this value is not what was expected. */
  public Mismatch mismatch(String expected) {
    return switch (kind()) {
      case OBJECT -> Mismatch.expected(expected, "an object");
      case ARRAY -> Mismatch.expected(expected, "an array");
      case NULL -> Mismatch.expected(expected, "null");
      case STRING, NUMBER, BOOLEAN -> Mismatch.expectedInsteadOf(expected, scalar());
    };
  }

  /** Returns the parser that this value came from. */
  public TokenReader tokens() {
    return tokens;
  }
}
