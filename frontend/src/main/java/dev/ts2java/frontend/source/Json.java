package dev.ts2java.frontend.source;

import dev.ts2java.frontend.diagnostics.Span;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value in a file of settings, such as tsconfig.json, with its place. */
public sealed interface Json {
  Span span();

  /** An object, whose members keep their order. */
  record Members(Span span, Map<String, Json> members) implements Json {
    @Nullable Json get(String name) {
      return members.get(name);
    }

    /** The member's text, where it is a string that is not empty. */
    @Nullable String text(String name) {
      return get(name) instanceof Text text && !text.value().isEmpty() ? text.value() : null;
    }
  }

  record Elements(Span span, List<Json> elements) implements Json {}

  record Text(Span span, String value) implements Json {}

  record Flag(Span span, boolean value) implements Json {}

  /** A number, whose digits are the text of its place. */
  record Numeral(Span span) implements Json {}

  record Null(Span span) implements Json {}
}
