package dev.ts2java.frontend.schema.expand;

import dev.ts2java.frontend.lower.Plurals;
import dev.ts2java.frontend.schema.Schema;
import dev.ts2java.frontend.schema.Value;
import dev.ts2java.frontend.types.Primitives;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The way from a named schema to one of its parts, which names what that part needs.
 *
 * @param words the schema's own name, and then those of properties and tags
 */
record Hint(List<String> words) {
  static Hint of(String name) {
    return new Hint(List.of(name));
  }

  Hint then(String word) {
    return new Hint(Stream.concat(words.stream(), Stream.of(word)).toList());
  }

  /** At what a list holds: {@code lines} has a {@code line}. */
  Hint item() {
    String singular = Plurals.singular(last());
    return singular.equals(last())
        ? then("item")
        : new Hint(words.subList(0, words.size() - 1)).then(singular);
  }

  /** At a member of a union, by its tag, or else by a property that it alone has. */
  Hint member(Schema member, Schema.Compound union) {
    if (!(member.core() instanceof Schema.Struct struct)) {
      return this;
    }
    for (Schema.Field field : struct.fields()) {
      List<Value> tags = field.schema().literals();
      if (tags != null
          && tags.size() == 1
          && tags.get(0) instanceof Value.Constant tag
          && (union.tag() == null || field.name().equals(union.tag()))) {
        Object value = tag.value();
        return then(
            value instanceof Boolean holds
                ? (holds ? "" : "not ") + field.name()
                : value instanceof String text && text.length() > 1
                    ? text
                    : field.name() + " " + Primitives.text(value));
      }
    }
    return struct.fields().stream()
        .map(Schema.Field::name)
        .filter(name -> union.parts().stream().filter(it -> has(it, name)).count() == 1)
        .findFirst()
        .map(name -> then("with " + name))
        .orElse(then("variant"));
  }

  private static boolean has(Schema schema, String property) {
    return schema.core() instanceof Schema.Struct it
        && it.fields().stream().anyMatch(field -> field.name().equals(property));
  }

  String last() {
    return words.get(words.size() - 1);
  }

  /** All of it as one name, such as {@code OrderLine}. */
  String whole() {
    return words.stream().map(Hint::capitalized).collect(Collectors.joining());
  }

  /** As a part of a name, with each word's first letter in upper case. */
  static String capitalized(String text) {
    boolean shouts = text.matches("[A-Z0-9]+(_[A-Z0-9]+)+");
    return Stream.of(text.split("[^\\p{L}\\p{N}]+"))
        .filter(it -> !it.isEmpty())
        .map(it -> shouts ? it.toLowerCase(Locale.ROOT) : it)
        .map(it -> it.substring(0, 1).toUpperCase(Locale.ROOT) + it.substring(1))
        .collect(Collectors.joining());
  }
}
