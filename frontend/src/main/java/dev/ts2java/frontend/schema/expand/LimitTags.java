package dev.ts2java.frontend.schema.expand;

import dev.ts2java.frontend.ir.Rule;
import dev.ts2java.frontend.schema.Schema;
import dev.ts2java.frontend.schema.Value;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Says a schema's lengths, ranges and patterns as JSON Schema's tags, which become validation
 * annotations.
 */
final class LimitTags {
  private static final Map<Rule, String> BOUNDS =
      Map.of(
          Rule.MIN, "minimum",
          Rule.MAX, "maximum",
          Rule.GREATER_THAN, "exclusiveMinimum",
          Rule.LESS_THAN, "exclusiveMaximum");

  /**
   * What means the same in the regular expressions of JavaScript and of Java, given a whole match.
   */
  private static final Pattern PORTABLE =
      Pattern.compile(
          "(?:\\\\[dw.+*?()\\[\\]{}|^$/\\\\-]|[\\w ,:;=!#%'\"<>~/^$*+?(){}|\\]-]|\\[(?![\\]\\[])(?!\\^]))*");

  private LimitTags() {}

  /** The limits that hold for the parsed value: those after the last rule that changes it. */
  static void add(Schema schema, boolean inList, List<String> tags) {
    boolean list = schema.core() instanceof Schema.Compound it && it.kind() == Rule.ARRAY;
    boolean text = schema.core() instanceof Schema.Base it && it.kind() == Rule.STRING;
    List<Value> defaults = new ArrayList<>();
    for (Schema layer = schema; layer != null; layer = layer.beneath()) {
      if (layer instanceof Schema.Typed) {
        return;
      }
      if (!(layer instanceof Schema.Step step)) {
        continue;
      }
      Rule.Effect effect = step.rule().effect();
      if (effect == Rule.Effect.EDITS || effect == Rule.Effect.REPLACES) {
        if (step.rule() == Rule.PIPE && defaults.isEmpty()) {
          add((Schema) step.arguments().get(0), inList, tags);
        }
        return;
      } else if (effect == Rule.Effect.WRAPS) {
        step.arguments().stream()
            .filter(it -> !(it instanceof Value.Nothing))
            .forEach(defaults::add);
      } else if (!(list && inList) && !isReplaced(step.inner())) {
        limitsOf(step, list ? "Items" : text ? "Length" : null)
            .filter(limit -> defaults.stream().allMatch(limit::admits))
            .filter(limit -> tags.stream().noneMatch(it -> it.startsWith("@" + limit.tag() + " ")))
            .forEach(limit -> tags.add(0, "@" + limit.tag() + " " + limit.text()));
      }
    }
    Schema content = IntegerTags.contentOf(schema.core());
    if (content != null && defaults.stream().allMatch(LimitTags::isEmpty)) {
      add(content, inList || list, tags);
    }
  }

  /** After a transform, the kind that the schema starts with is not that of the value. */
  private static boolean isReplaced(Schema schema) {
    Schema beneath = schema.beneath();
    return (schema instanceof Schema.Step it && it.rule().effect() == Rule.Effect.REPLACES)
        || (beneath != null && isReplaced(beneath));
  }

  private static boolean isEmpty(Value value) {
    return (value instanceof Value.Items items && items.items().isEmpty())
        || (value instanceof Value.Entries object && object.entries().isEmpty());
  }

  private record Limit(String tag, Object bound) {
    String text() {
      return bound instanceof Double number
          ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
          : bound.toString();
    }

    /** A default is not held to the schema's rules, so it may lie outside them. */
    boolean admits(Value value) {
      Object held = value instanceof Value.Constant it ? it.value() : value;
      double size =
          held instanceof Double number
              ? number
              : held instanceof String text
                  ? text.length()
                  : held instanceof Value.Items it ? it.items().size() : Double.NaN;
      if (!(bound instanceof Double limit)) {
        return false;
      }
      return switch (tag) {
        case "exclusiveMinimum" -> size > limit;
        case "exclusiveMaximum" -> size < limit;
        default -> tag.startsWith("min") ? size >= limit : size <= limit;
      };
    }
  }

  private static Stream<Limit> limitsOf(Schema.Step step, @Nullable String counted) {
    Object given =
        step.arguments().size() == 1 && step.arguments().get(0) instanceof Value.Constant it
            ? it.value()
            : step.rule() == Rule.NON_EMPTY ? (Object) 1.0 : null;
    String bound = BOUNDS.get(step.rule());
    if (given instanceof String pattern && step.rule() == Rule.PATTERN) {
      return PORTABLE.matcher(pattern).matches()
          ? Stream.of(new Limit("pattern", pattern))
          : Stream.empty();
    } else if (!(given instanceof Double number) || number.isInfinite()) {
      return Stream.empty();
    } else if (bound != null || counted == null) {
      return bound == null ? Stream.empty() : Stream.of(new Limit(bound, given));
    }
    Limit least = new Limit("min" + counted, given);
    Limit most = new Limit("max" + counted, given);
    return switch (step.rule()) {
      case MIN_LENGTH, NON_EMPTY -> Stream.of(least);
      case MAX_LENGTH -> Stream.of(most);
      case LENGTH -> Stream.of(least, most);
      default -> Stream.empty();
    };
  }
}
