package dev.ts2java.frontend.schema.expand;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Dialect;
import dev.ts2java.frontend.ir.Doc;
import dev.ts2java.frontend.ir.Rule;
import dev.ts2java.frontend.schema.DecoratedProperty;
import dev.ts2java.frontend.schema.Decorator;
import dev.ts2java.frontend.schema.Schema;
import dev.ts2java.frontend.schema.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Says which decorators make a property an integer, and which become validation annotations. */
final class DecoratedTags {
  private static final Pattern ASCII =
      Pattern.compile(
          "is(Ascii|Alpha(numeric)?|NumberString|Decimal|Hex\\w+|MongoId|Uuid|Base64|Jwt|Ip|Port|SemVer)");

  private final List<Decorator.Check> checks;
  private final Schema.Origin origin;
  private final boolean isText;

  private DecoratedTags(DecoratedProperty property) {
    Span span = property.declaration().span();
    this.checks =
        property.has("validateIf")
            ? List.of()
            : property.checks().stream().filter(it -> !it.options().containsKey("onlyIf")).toList();
    this.origin = new Schema.Origin(Dialect.CLASS_VALIDATOR, span, span.file());
    this.isText =
        checks.stream()
            .anyMatch(it -> it.method().equals("isString") && !it.options().containsKey("each"));
  }

  /** Only a rule that always applies gives a tag. */
  static List<String> of(DecoratedProperty property, boolean withLimits) {
    DecoratedTags own = new DecoratedTags(property);
    List<String> tags = new ArrayList<>();
    if (own.checks.stream().anyMatch(it -> it.method().equals("isInt"))) {
      tags.add("@integer");
    }
    if (withLimits) {
      own.checks.stream().flatMap(own::limitsOf).forEach(it -> LimitTags.add(it, false, tags));
      if (own.checks.stream().noneMatch(it -> it.group() == Decorator.Group.NESTED)) {
        tags.add("@" + Doc.NO_CASCADE);
      }
    }
    return tags;
  }

  private Stream<Schema> limitsOf(Decorator.Check check) {
    List<Value> given = check.arguments();
    boolean each = check.options().containsKey("each");
    List<Value> one = List.of(new Value.Constant(1.0));
    List<Value> zero = List.of(new Value.Constant(0.0));
    return switch (check.method()) {
      case "min" -> limit(Rule.NUMBER, Rule.MIN, given);
      case "max" -> limit(Rule.NUMBER, Rule.MAX, given);
      case "isPositive" -> limit(Rule.NUMBER, Rule.GREATER_THAN, zero);
      case "isNegative" -> limit(Rule.NUMBER, Rule.LESS_THAN, zero);
      case "matches" -> limit(Rule.STRING, Rule.PATTERN, given);
      case "matchesSource" ->
          given.get(1).equals(new Value.Constant(""))
              ? limit(Rule.STRING, Rule.PATTERN, given.subList(0, 1))
              : Stream.empty();
      case "minLength" -> limit(Rule.STRING, Rule.MIN_LENGTH, given);
      case "maxLength" -> longest(given);
      case "length" ->
          Stream.concat(
              limit(Rule.STRING, Rule.MIN_LENGTH, given.subList(0, 1)),
              longest(given.subList(1, given.size())));
      case "isNotEmpty" ->
          isText && checks.stream().noneMatch(it -> it.method().matches("minLength|length"))
              ? limit(Rule.STRING, Rule.MIN_LENGTH, one)
              : Stream.empty();
      case "arrayNotEmpty" ->
          each || checks.stream().anyMatch(it -> it.method().equals("arrayMinSize"))
              ? Stream.empty()
              : limit(Rule.ARRAY, Rule.MIN_LENGTH, one);
      case "arrayMinSize" -> each ? Stream.empty() : limit(Rule.ARRAY, Rule.MIN_LENGTH, given);
      case "arrayMaxSize" -> each ? Stream.empty() : limit(Rule.ARRAY, Rule.MAX_LENGTH, given);
      default -> Stream.empty();
    };
  }

  /** The library counts an emoji as one character, and {@code @Size} would count two or more. */
  private Stream<Schema> longest(List<Value> given) {
    return checks.stream().anyMatch(it -> ASCII.matcher(it.method()).matches())
        ? limit(Rule.STRING, Rule.MAX_LENGTH, given)
        : Stream.empty();
  }

  private Stream<Schema> limit(Rule kind, Rule rule, List<Value> arguments) {
    Schema start =
        kind == Rule.ARRAY
            ? new Schema.Compound(
                origin, kind, List.of(new Schema.Base(origin, Rule.UNKNOWN, List.of())), null)
            : new Schema.Base(origin, kind, List.of());
    return Stream.of(new Schema.Step(start, rule, arguments, origin.span()));
  }
}
