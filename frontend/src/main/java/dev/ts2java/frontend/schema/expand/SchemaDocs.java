package dev.ts2java.frontend.schema.expand;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.schema.Schema;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes the JSDoc of what a schema declares. Its tags say what a type cannot, in the words that
 * lowering reads on any property: that a number is an integer, and the limits of a value.
 */
final class SchemaDocs {
  private SchemaDocs() {}

  static @Nullable Span of(Schema.Field field, boolean withLimits) {
    List<String> tags = new ArrayList<>();
    String whole = IntegerTags.tagOf(field.schema());
    if (whole != null) {
      tags.add(whole);
    }
    if (withLimits) {
      LimitTags.add(field.schema(), false, tags);
    }
    return of(field.span(), field.doc(), descriptionOf(field.schema()), tags);
  }

  static @Nullable Span of(
      Span place, @Nullable Span written, @Nullable String description, List<String> tags) {
    if (description == null && tags.isEmpty()) {
      return written;
    }
    List<String> lines = new ArrayList<>();
    if (description != null) {
      lines.addAll(List.of(description, ""));
    }
    if (written != null) {
      String text = written.text();
      lines.add(
          text.substring(3, Math.max(3, text.length() - 2)).replaceAll("(?m)^[ \\t]*\\*? ?", ""));
    }
    lines.addAll(tags);
    return Syntax.comment(place, lines);
  }

  /** That of a named object is its class's, and is not said again at each use. */
  static @Nullable String descriptionOf(Schema schema) {
    for (Schema layer = schema; layer != null; layer = layer.beneath()) {
      if (layer instanceof Schema.Described it) {
        return it.text();
      } else if (layer instanceof Schema.Named && !(layer.core() instanceof Schema.Base)) {
        break;
      }
    }
    return null;
  }
}
