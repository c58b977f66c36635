package dev.ts2java.runtime.json.internal.io;

import java.math.BigInteger;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a JSON library's generator must do for us. */
public interface TokenWriter {
  void startObject();

  void name(String name);

  void endObject();

  void startArray();

  void endArray();

  void string(String value);

  void integer(long value);

  void integer(BigInteger value);

  /** Writes a number that has a fraction or an exponent, spelled as given. */
  void decimal(String text);

  void bool(boolean value);

  void nothing();

  /** Has the library write an object that is not generated. */
  void foreign(Object value);

  /** Returns which properties of a class the library's settings leave out; null for none. */
  default @Nullable Predicate<String> unwrittenIn(Class<?> type) {
    return null;
  }
}
