package dev.ts2java.translator.plan;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Body;
import java.util.List;
import java.util.Map;

/**
 * The Java names that the user has chosen, by what they are for.
 *
 * @param classes simple names, by the ids of classes
 * @param properties the names of accessors
 * @param constants by the id of an enum, and the name that a constant would have had
 */
record Renames(
    Map<Integer, String> classes,
    Map<Property, String> properties,
    Map<Integer, Map<String, String>> constants) {
  static final Renames NONE = new Renames(Map.of(), Map.of(), Map.of());

  /** A property where it is declared, and so in all the types that take it from there. */
  record Property(Span place, String key) {
    static Property of(Body.Field field) {
      return new Property(field.span(), field.name());
    }
  }

  /** Changes the names of a type's fields, where the new ones are free. */
  void apply(List<Body.Field> fields, List<String> names, NameTable table) {
    for (int i = 0; i < fields.size() && !properties.isEmpty(); i++) {
      String wanted = properties.get(Property.of(fields.get(i)));
      if (wanted != null && table.take(wanted)) {
        names.set(i, wanted);
      }
    }
  }
}
