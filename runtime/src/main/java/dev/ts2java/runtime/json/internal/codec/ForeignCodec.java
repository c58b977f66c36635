package dev.ts2java.runtime.json.internal.codec;

import dev.ts2java.runtime.json.internal.io.BufferedInput;
import dev.ts2java.runtime.json.internal.io.Input;
import dev.ts2java.runtime.json.internal.io.Kind;
import dev.ts2java.runtime.json.internal.io.Output;
import org.jspecify.annotations.Nullable;

/**
 * A type argument or a mapped type that is the user's own class, which the mapper reads and writes.
 */
final class ForeignCodec implements Codec {
  private final Object type;
  private final Codec any;

  ForeignCodec(Object type, Codec any) {
    this.type = type;
    this.any = any;
  }

  @Override
  public boolean admits(Kind kind) {
    return kind != Kind.NULL;
  }

  @Override
  public String expected() {
    return "a value";
  }

  @Override
  public @Nullable Object read(Input in) {
    BufferedInput json = in.buffer();
    return in.tokens().readForeign(type, tokens -> copy(json, new Output(tokens)));
  }

  @Override
  public void write(@Nullable Object value, Output out) {
    any.write(value, out);
  }

  private static void copy(BufferedInput in, Output out) {
    switch (in.kind()) {
      case OBJECT -> {
        out.startObject();
        in.properties()
            .forEach(
                (name, value) -> {
                  out.name(name);
                  copy(value, out);
                });
        out.endObject();
      }
      case ARRAY -> {
        out.startArray();
        in.items().forEach(item -> copy(item, out));
        out.endArray();
      }
      case NULL -> out.scalar(null);
      case STRING, NUMBER, BOOLEAN -> out.scalar(in.scalar());
    }
  }
}
