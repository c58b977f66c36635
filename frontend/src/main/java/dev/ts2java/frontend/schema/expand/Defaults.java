package dev.ts2java.frontend.schema.expand;

import dev.ts2java.frontend.ir.Dialect;
import dev.ts2java.frontend.ir.Rule;
import dev.ts2java.frontend.schema.Schema;
import dev.ts2java.frontend.schema.Value;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** What a schema has to tell the class that it parses to. */
final class Defaults {
  private Defaults() {}

  /** The properties that get a value where they are left out. */
  static Set<String> in(Schema schema) {
    List<Schema.Field> fields = ObjectTypes.fieldsOf(Constants.unlazy(schema));
    return fields == null
        ? Set.of()
        : fields.stream()
            .filter(it -> hasDefault(it.schema()))
            .map(Schema.Field::name)
            .collect(Collectors.toSet());
  }

  private static boolean hasDefault(Schema schema) {
    for (Schema layer = schema; layer != null; layer = layer.beneath()) {
      if (layer instanceof Schema.Step it && it.rule().effect() == Rule.Effect.WRAPS) {
        boolean given =
            !it.arguments().isEmpty() && it.arguments().get(0) != Value.Nothing.UNDEFINED;
        if (given && it.rule() != Rule.FALLBACK && it.rule() != Rule.NULLABLE) {
          return true;
        } else if (it.rule() != Rule.NULLABLE
            && it.rule() != Rule.FALLBACK
            && schema.origin().dialect() != Dialect.ZOD
            && schema.origin().dialect() != Dialect.TYPE_BOX) {
          return false;
        }
      }
    }
    return false;
  }

  /**
   * Whether it reads JSON otherwise than its type alone would, or than the schema that it names.
   */
  static boolean addsToItsType(Schema schema) {
    if (schema instanceof Schema.Step it) {
      return !it.arguments().isEmpty()
          || it.rule().effect() != Rule.Effect.WRAPS
          || addsToItsType(it.inner());
    } else if (schema instanceof Schema.Layer it) {
      return addsToItsType(it.inner());
    }
    return !(schema instanceof Schema.Named) && (schema.literals() == null || hasRules(schema));
  }

  private static boolean hasRules(Schema schema) {
    return schema instanceof Schema.Compound it
        && it.parts().stream().anyMatch(Defaults::addsToItsType);
  }
}
