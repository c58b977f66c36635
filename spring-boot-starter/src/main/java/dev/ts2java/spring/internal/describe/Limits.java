package dev.ts2java.spring.internal.describe;

import dev.ts2java.runtime.js.JsRegExp;
import dev.ts2java.runtime.schema.internal.Flaw;
import dev.ts2java.runtime.schema.internal.Step;
import dev.ts2java.runtime.schema.internal.decorated.Constraint;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedType;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Adds the limits of Bean Validation, of schemas and of decorators to the schema of a type. */
final class Limits {
  /** The libraries' formats that JSON Schema has, under its names. */
  private static final Map<String, String> FORMATS =
      Map.ofEntries(
          Map.entry("url", "uri"),
          Map.entry("httpUrl", "uri"),
          Map.entry("isUrl", "uri"),
          Map.entry("datetime", "date-time"),
          Map.entry("isoTimestamp", "date-time"),
          Map.entry("isoDate", "date"),
          Map.entry("isEmail", "email"),
          Map.entry("isUuid", "uuid"),
          Map.entry("uuidv4", "uuid"),
          Map.entry("uuidv6", "uuid"),
          Map.entry("uuidv7", "uuid"));

  private static final String ANY_TEXT = "(?s:.*)";

  private final Keywords schema;

  Limits(Keywords schema) {
    this.schema = schema;
  }

  void addAnnotations(AnnotatedType type) {
    for (Annotation annotation : type.getAnnotations()) {
      if (annotation instanceof Size size) {
        size("min", size.min() == 0 ? null : size.min());
        size("max", size.max() == Integer.MAX_VALUE ? null : size.max());
      } else if (annotation instanceof Min min) {
        number("minimum", min.value());
      } else if (annotation instanceof Max max) {
        number("maximum", max.value());
      } else if (annotation instanceof DecimalMin min) {
        number(min.inclusive() ? "minimum" : "exclusiveMinimum", new BigDecimal(min.value()));
      } else if (annotation instanceof DecimalMax max) {
        number(max.inclusive() ? "maximum" : "exclusiveMaximum", new BigDecimal(max.value()));
      } else if (annotation instanceof Pattern pattern && pattern.flags().length == 0) {
        pattern(searchOf(pattern.regexp()));
      } else if (annotation instanceof Email) {
        text("format", "email");
      }
    }
  }

  /**
   * Bean Validation matches the whole string, so the translator has padded what is not anchored.
   */
  private static String searchOf(String whole) {
    String start = ANY_TEXT + "(?:";
    String end = ")" + ANY_TEXT;
    return whole.startsWith(start) && whole.endsWith(end)
        ? whole.substring(start.length(), whole.length() - end.length())
        : whole;
  }

  void add(Step step) {
    String format = step.format();
    if (format != null) {
      text("format", FORMATS.getOrDefault(format, format));
    }
    Object argument = step.argument();
    Flaw flaw = step.flaw();
    if (flaw == null || format != null) {
      return;
    }
    switch (flaw) {
      case MIN_LENGTH, EMPTY -> size("min", argument);
      case MAX_LENGTH -> size("max", argument);
      case LENGTH -> {
        size("min", argument);
        size("max", argument);
      }
      case MIN_ENTRIES -> bound("minProperties", argument);
      case MAX_ENTRIES -> bound("maxProperties", argument);
      case MIN -> number("minimum", argument);
      case MAX -> number("maximum", argument);
      case GREATER_THAN -> number("exclusiveMinimum", argument);
      case LESS_THAN -> number("exclusiveMaximum", argument);
      case MULTIPLE_OF -> number("multipleOf", argument);
      case DUPLICATES -> schema.with("uniqueItems", true);
      case STARTS_WITH -> pattern("^" + quoted(argument));
      case ENDS_WITH -> pattern(quoted(argument) + "$");
      case INCLUDES -> pattern(quoted(argument));
      case PATTERN -> {
        // A pattern of JSON Schema has no flags.
        if (argument instanceof JsRegExp regex && regex.flags().matches("[gu]*")) {
          pattern(regex.source());
        }
      }
      default -> {}
    }
  }

  void add(Constraint constraint) {
    if (constraint.each() && schema.all().get("items") instanceof Keywords items) {
      new Limits(items).add(constraint);
      return;
    }
    List<@Nullable Object> arguments = constraint.arguments();
    Object first = arguments.isEmpty() ? null : arguments.get(0);
    switch (constraint.code()) {
      case "minLength", "arrayMinSize" -> size("min", first);
      case "maxLength", "arrayMaxSize" -> size("max", first);
      case "isLength" -> {
        size("min", first);
        size("max", arguments.get(1));
      }
      case "arrayNotEmpty", "isNotEmpty" -> size("min", 1);
      case "min" -> number("minimum", first);
      case "max" -> number("maximum", first);
      case "isPositive" -> number("exclusiveMinimum", 0);
      case "isNegative" -> number("exclusiveMaximum", 0);
      case "isEmail", "isUrl", "isUuid" ->
          text("format", FORMATS.getOrDefault(constraint.code(), ""));
      case "matches" -> {
        if (first instanceof String literal && literal.matches("(?s)/.*/[gu]*")) {
          pattern(literal.substring(1, literal.lastIndexOf('/')));
        }
      }
      default -> {}
    }
  }

  private static String quoted(@Nullable Object text) {
    return String.valueOf(text).replaceAll("[\\\\^$.*+?()\\[\\]{}|/]", "\\\\$0");
  }

  private void pattern(String regex) {
    Object earlier = schema.all().get("pattern");
    text(
        "pattern",
        earlier == null || earlier.equals(regex)
            ? regex
            : "^(?=[\\s\\S]*?(?:" + earlier + "))(?=[\\s\\S]*?(?:" + regex + "))");
  }

  private void text(String keyword, String value) {
    if (schema.types().contains("string")) {
      schema.with(keyword, value);
    }
  }

  private void size(String side, @Nullable Object limit) {
    Map.of("string", "Length", "array", "Items", "object", "Properties")
        .forEach(
            (type, unit) -> {
              if (schema.types().contains(type)) {
                bound(side + unit, limit);
              }
            });
  }

  private void number(String keyword, @Nullable Object limit) {
    if (schema.types().contains("number") || schema.types().contains("integer")) {
      bound(keyword, limit);
    }
  }

  /** Of two bounds on one side, the stricter one counts. */
  private void bound(String keyword, @Nullable Object limit) {
    if (!(limit instanceof Number number) || !Double.isFinite(number.doubleValue())) {
      return;
    }
    BigDecimal bound = new BigDecimal(Keywords.plain(number).toString());
    if (schema.all().get(keyword) instanceof Number other) {
      BigDecimal earlier = new BigDecimal(other.toString());
      boolean isLower = keyword.startsWith("min") || keyword.endsWith("Minimum");
      bound = isLower ? bound.max(earlier) : bound.min(earlier);
    }
    schema.with(keyword, bound);
  }
}
