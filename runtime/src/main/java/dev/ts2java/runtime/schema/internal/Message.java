package dev.ts2java.runtime.schema.internal;

import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.schema.internal.value.Values;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The author's words for an issue. */
public sealed interface Message {
  /** Returns null to keep the default. */
  @Nullable String of(Report report);

  /** A text. */
  record Fixed(String text) implements Message {
    @Override
    public String of(Report report) {
      return text;
    }
  }

  /** A function that gives a text, or an object with a {@code message}. */
  record Computed(Function<Report, ? extends @Nullable Object> function) implements Message {
    @Override
    public @Nullable String of(Report report) {
      Object result = Values.bare(function.apply(report));
      if (result != null && Values.isPlain(result)) {
        result = Values.property(Values.properties(result), "message");
      }
      return Js.isNothing(result) ? null : Js.string(result);
    }
  }

  /** The first of two that has words. */
  record Either(Message first, Message second) implements Message {
    @Override
    public @Nullable String of(Report report) {
      String text = first.of(report);
      return text == null ? second.of(report) : text;
    }
  }
}
