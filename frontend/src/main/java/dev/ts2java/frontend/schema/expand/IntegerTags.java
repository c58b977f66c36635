package dev.ts2java.frontend.schema.expand;

import dev.ts2java.frontend.ir.Rule;
import dev.ts2java.frontend.schema.Schema;
import dev.ts2java.frontend.schema.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells which properties only ever hold integers, so that they need no double. */
final class IntegerTags {
  private IntegerTags() {}

  /** The tag for a property all of whose numbers are integers; null where one may not be. */
  static @Nullable String tagOf(Schema schema) {
    for (Schema layer = schema; layer != null; layer = layer.beneath()) {
      if (layer instanceof Schema.Typed) {
        return null;
      } else if (layer instanceof Schema.Step step) {
        String tag = ownTagOf(step);
        if (tag != null || !keepsIntegers(step)) {
          return step.rule() == Rule.PIPE ? tagOf((Schema) step.arguments().get(0)) : tag;
        }
      }
    }
    Schema content = contentOf(schema.core());
    return content == null ? null : tagOf(content);
  }

  private static @Nullable String ownTagOf(Schema.Step step) {
    if (step.rule() == Rule.FORMAT && step.arguments().get(0) instanceof Value.Constant format) {
      return format.value().equals("int32")
          ? "@format int32"
          : format.value().equals("uint32") ? "@integer" : null;
    }
    return step.rule() == Rule.INTEGER || step.rule() == Rule.SAFE_INTEGER ? "@integer" : null;
  }

  private static boolean keepsIntegers(Schema.Step step) {
    return switch (step.rule().effect()) {
      case REPLACES -> false;
      case WRAPS, EDITS -> step.arguments().stream().allMatch(IntegerTags::isWhole);
      default -> true;
    };
  }

  private static boolean isWhole(Value value) {
    if (value instanceof Value.Items it) {
      return it.items().stream().allMatch(IntegerTags::isWhole);
    } else if (value instanceof Value.Entries it) {
      return it.entries().values().stream().allMatch(entry -> isWhole(entry.value().get()));
    } else if (value instanceof Value.Constant it && it.value() instanceof Double number) {
      return number == Math.rint(number) && Math.abs(number) <= 0x1p53;
    }
    return value instanceof Value.Nothing;
  }

  /**
   * The items of an array, the values of a record, or the one member of a union that is a value.
   */
  static @Nullable Schema contentOf(Schema core) {
    if (!(core instanceof Schema.Compound compound)) {
      return null;
    }
    List<Schema> parts = compound.parts();
    return switch (compound.kind()) {
      case ARRAY, SET -> parts.get(0);
      case RECORD, PARTIAL_RECORD -> parts.get(1);
      case UNION -> {
        List<Schema> values = parts.stream().filter(it -> !isNothing(it)).toList();
        yield values.size() == 1 ? values.get(0) : null;
      }
      default -> null;
    };
  }

  private static boolean isNothing(Schema schema) {
    return schema instanceof Schema.Base it
        && (it.kind() == Rule.NULL_VALUE || it.kind() == Rule.UNDEFINED);
  }
}
