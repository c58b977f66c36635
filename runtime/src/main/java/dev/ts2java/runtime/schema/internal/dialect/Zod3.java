package dev.ts2java.runtime.schema.internal.dialect;

import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.js.JsMap;
import dev.ts2java.runtime.js.JsNumbers;
import dev.ts2java.runtime.js.Json;
import dev.ts2java.runtime.schema.internal.ArrayNode;
import dev.ts2java.runtime.schema.internal.Chain;
import dev.ts2java.runtime.schema.internal.DefaultNode;
import dev.ts2java.runtime.schema.internal.Dialect;
import dev.ts2java.runtime.schema.internal.Fault;
import dev.ts2java.runtime.schema.internal.Finding;
import dev.ts2java.runtime.schema.internal.Flaw;
import dev.ts2java.runtime.schema.internal.Formats;
import dev.ts2java.runtime.schema.internal.MaybeNode;
import dev.ts2java.runtime.schema.internal.Message;
import dev.ts2java.runtime.schema.internal.Node;
import dev.ts2java.runtime.schema.internal.Outcome;
import dev.ts2java.runtime.schema.internal.Preset;
import dev.ts2java.runtime.schema.internal.RecordNode;
import dev.ts2java.runtime.schema.internal.Run;
import dev.ts2java.runtime.schema.internal.ScalarNode;
import dev.ts2java.runtime.schema.internal.SetNode;
import dev.ts2java.runtime.schema.internal.Severity;
import dev.ts2java.runtime.schema.internal.SizeSteps;
import dev.ts2java.runtime.schema.internal.Step;
import dev.ts2java.runtime.schema.internal.TaggedNode;
import dev.ts2java.runtime.schema.internal.TupleNode;
import dev.ts2java.runtime.schema.internal.UnionNode;
import dev.ts2java.runtime.schema.internal.ValueSteps;
import dev.ts2java.runtime.schema.internal.Wording;
import dev.ts2java.runtime.schema.internal.Words;
import dev.ts2java.runtime.schema.internal.value.Fields;
import dev.ts2java.runtime.schema.internal.value.ParsedList;
import dev.ts2java.runtime.schema.internal.value.ParsedMap;
import dev.ts2java.runtime.schema.internal.value.Values;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** zod 3. What it calls dirty is {@link Severity#CONTINUE} here. */
public final class Zod3 extends Dialect {
  public static final Dialect DIALECT = new Zod3();

  private static final double SAFE = 9007199254740991.0;

  /** An array has one check of each of these kinds, and runs them in this order. */
  private static final List<Flaw> ARRAY_CHECKS =
      List.of(Flaw.LENGTH, Flaw.MIN_LENGTH, Flaw.MAX_LENGTH);

  private Zod3() {}

  @Override
  public String errorName() {
    return "ZodError";
  }

  @Override
  public Formats formats() {
    return Zod3Formats.TABLE;
  }

  @Override
  protected Words words(Fault fault) {
    Object input = fault.input();
    String options = joined(fault.list(), " | ", Zod3::spelled);
    return switch (fault.flaw()) {
      case TYPE ->
          fault.argument() instanceof ScalarNode it
                  && it.type() == ScalarNode.Type.DATE
                  && Values.isDate(input)
              ? new Words("invalid_date", "Invalid date")
              : wrongType(expected(fault.argument()), input);
      case INTEGER -> new Words("invalid_type", "Expected integer, received float");
      case LITERAL ->
          new Words(
              "invalid_literal",
              "Invalid literal value, expected "
                  + joined(
                      fault.list(),
                      "",
                      it -> Json.stringify(it instanceof BigInteger ? it.toString() : it)));
      case OPTION ->
          isOfEnumType(fault)
              ? new Words(
                  "invalid_enum_value",
                  "Invalid enum value. Expected "
                      + options
                      + ", received '"
                      + Js.string(input)
                      + "'",
                  "Invalid enum value. Expected " + options)
              : wrongType(options, input);
      case UNKNOWN_KEYS ->
          new Words(
              "unrecognized_keys",
              "Unrecognized key(s) in object: " + joined(fault.list(), ", ", Zod3::spelled));
      case UNION, AMBIGUOUS -> new Words("invalid_union", "Invalid input");
      case DISCRIMINATOR ->
          new Words(
              "invalid_union_discriminator",
              "Invalid discriminator value. Expected "
                  + joined(fault.list(), " | ", it -> Js.isNothing(it) ? "" : spelled(it)));
      case UNMERGEABLE ->
          new Words("invalid_intersection_types", "Intersection results could not be merged");
      case MIN_LENGTH, EMPTY, SHORT_TUPLE -> size(fault, "too_small", "at least");
      case MAX_LENGTH, LONG_TUPLE -> size(fault, "too_big", "at most");
      case LENGTH ->
          size(
              fault,
              SizeSteps.sizeOf(input, this) > Js.number(fault.argument()) ? "too_big" : "too_small",
              "exactly");
      case MIN -> bound(fault, "too_small", "greater than or equal to");
      case GREATER_THAN -> bound(fault, "too_small", "greater than");
      case MAX ->
          bound(
              fault, "too_big", (Values.isDate(input) ? "smaller" : "less") + " than or equal to");
      case LESS_THAN -> bound(fault, "too_big", "less than");
      case MULTIPLE_OF ->
          new Words("not_multiple_of", "Number must be a multiple of " + fault.text());
      case FINITE -> new Words("not_finite", "Number must be finite");
      case PATTERN, TEMPLATE -> new Words("invalid_string", "Invalid");
      case STARTS_WITH -> text("start with", fault);
      case ENDS_WITH -> text("end with", fault);
      case INCLUDES -> text("include", fault);
      case FORMAT -> new Words("invalid_string", "Invalid " + fault.text());
      case CUSTOM -> new Words(fault.text(), "Invalid input");
      default -> new Words("custom", "Invalid input");
    };
  }

  private static boolean isOfEnumType(Fault fault) {
    return fault.input() instanceof String
        || (fault.input() instanceof Double
            && fault.list().stream().anyMatch(it -> it instanceof Double));
  }

  private static Words wrongType(String expected, @Nullable Object input) {
    String received;
    if (input == null || !Values.isObject(input)) {
      received = input == null ? "null" : Js.is(input, Double.NaN) ? "nan" : Js.typeOf(input);
    } else {
      received = Values.className(input).toLowerCase(Locale.ROOT);
    }
    return new Words(
        "invalid_type",
        Values.isUndefined(input) ? "Required" : "Expected " + expected + ", received " + received);
  }

  private static String expected(@Nullable Object node) {
    if (node instanceof TupleNode || node instanceof RecordNode) {
      return node instanceof TupleNode ? "array" : "object";
    }
    return node instanceof Node it ? it.kind() : "value";
  }

  private static String spelled(@Nullable Object value) {
    return value instanceof String ? "'" + value + "'" : Js.string(value);
  }

  private static Words size(Fault fault, String code, String relation) {
    if (fault.input() instanceof Set<?>) {
      return new Words(code, "Invalid input");
    }
    String count = " must contain " + relation + " " + fault.text();
    return new Words(
        code,
        fault.input() instanceof String
            ? "String" + count + " character(s)"
            : "Array" + count + " element(s)");
  }

  private static Words bound(Fault fault, String code, String relation) {
    boolean isBigInt = fault.input() instanceof BigInteger && code.equals("too_big");
    String kind = Values.isDate(fault.input()) ? "Date" : isBigInt ? "BigInt" : "Number";
    return new Words(code, kind + " must be " + relation + " " + fault.text());
  }

  private static Words text(String duty, Fault fault) {
    return new Words("invalid_string", "Invalid input: must " + duty + " \"" + fault.text() + "\"");
  }

  @Override
  public Chain append(Chain chain, Step step) {
    if (!isCollectionCheck(chain, step)) {
      return chain.append(step);
    }
    List<Step> steps = new ArrayList<>(chain.steps());
    steps.removeIf(other -> rank(other) == rank(step));
    steps.add(step);
    steps.sort(Comparator.comparingInt(Zod3::rank));
    return chain.withSteps(steps, steps.indexOf(step));
  }

  private static boolean isCollectionCheck(Chain chain, Step step) {
    return step.role() == Step.Role.SIZE
        && (chain.inner() instanceof ArrayNode || chain.inner() instanceof SetNode)
        && chain.steps().stream()
            .takeWhile(it -> !it.equals(step))
            .allMatch(it -> it.role() == Step.Role.SIZE);
  }

  private static int rank(Step step) {
    Flaw flaw = step.flaw();
    return ARRAY_CHECKS.indexOf(flaw == null || flaw == Flaw.EMPTY ? Flaw.MIN_LENGTH : flaw);
  }

  /** {@code safe()} is a range, and lets fractions through. */
  @Override
  public Step safeInteger() {
    return ValueSteps.range(-SAFE, SAFE);
  }

  @Override
  public Node withDefault(Node node, Preset preset) {
    return new DefaultNode(node, preset, DefaultNode.Use.PARSED);
  }

  @Override
  public Node discriminatedUnion(String key, List<Node> options) {
    return new TaggedNode(key, options, Zod3::tags);
  }

  private static List<@Nullable Object> tags(Node field) {
    Node inner = field.inner();
    if (inner == null) {
      List<@Nullable Object> listed = field.values();
      return listed == null ? new ArrayList<>() : new ArrayList<>(listed);
    }
    List<@Nullable Object> tags = tags(inner);
    if (field instanceof MaybeNode maybe) {
      tags.add(0, maybe.form() == MaybeNode.Form.NULLABLE ? null : Values.UNDEFINED);
    }
    return tags;
  }

  /** Compares the two as whole numbers, after moving the point as far as either has digits. */
  @Override
  protected boolean isMultiple(double number, double step) {
    int digits = Math.max(digitsAfterPoint(number), digitsAfterPoint(step));
    return shifted(number, digits) % shifted(step, digits) == 0;
  }

  private static int digitsAfterPoint(double number) {
    String text = JsNumbers.isSafeInteger(number) ? "" : Js.string(number);
    return text.contains(".") ? text.length() - text.indexOf('.') - 1 : 0;
  }

  private static double shifted(double number, int digits) {
    return digits == 0 && JsNumbers.isSafeInteger(number)
        ? number
        : JsNumbers.parseInt(JsNumbers.toFixed(number, digits).replace(".", ""));
  }

  @Override
  protected boolean isObject(Object value) {
    return super.isObject(value)
        && !Values.isDate(value)
        && !(value instanceof Set<?> || value instanceof JsMap<?, ?>);
  }

  @Override
  protected boolean proceeds(Step.Role role, List<Finding> findings) {
    if (role == Step.Role.TRANSFORM) {
      findings.replaceAll(it -> it.raised(Severity.STOP));
    }
    // An array's length is checked whatever is wrong with its elements.
    return role != Step.Role.PIPE
        && findings.stream()
            .noneMatch(it -> it.stops() && (role != Step.Role.SIZE || it.path() == null));
  }

  @Override
  protected int arrange(Chain chain, int step, List<Finding> findings, int from, int early) {
    return isCollectionCheck(chain, chain.steps().get(step))
        ? moveForward(findings, from, early)
        : early;
  }

  @Override
  protected @Nullable Message authored(Wording wording, Fault fault) {
    Message general = wording.general();
    if (fault.flaw() == Flaw.UNKNOWN_KEYS && wording.unknownKeys() != null) {
      return wording.unknownKeys();
    }
    if (general instanceof Message.Computed
        || (fault.flaw() == Flaw.OPTION && isOfEnumType(fault))) {
      return general;
    }
    if (Values.isUndefined(fault.input())) {
      return general == null ? wording.required() : general;
    }
    if (!words(fault).code().equals("invalid_type")) {
      return null;
    }
    return general == null ? wording.invalidType() : general;
  }

  @Override
  protected @Nullable Message inherited(Wording wording, Fault fault) {
    return fault.flaw() == Flaw.REFINEMENT || fault.flaw() == Flaw.CUSTOM
        ? null
        : authored(wording, fault);
  }

  @Override
  protected @Nullable Object missing(Node owner, Node field, String name, Run run) {
    Object value = field.parse(Values.UNDEFINED, run);
    return Js.isUndefined(value) ? Fields.ABSENT : value;
  }

  @Override
  protected Object tuple(TupleNode node, List<?> elements, Run run) {
    int count = node.items().size();
    if (elements.size() < count) {
      run.refuse(node, Flaw.SHORT_TUPLE, elements, count);
      return elements;
    }
    if (node.isExceededBy(elements)) {
      run.add(Finding.of(new Fault(Flaw.LONG_TUPLE, elements, count), Severity.CONTINUE, node));
    }
    ParsedList result = node.parseItems(elements, run);
    result.addAll(node.parseRest(elements, run));
    return result;
  }

  /** The value of {@code __proto__} is checked, though it is not kept. */
  @Override
  protected Object record(RecordNode node, Map<?, ?> properties, Run run) {
    ParsedMap result = new ParsedMap();
    for (Map.Entry<?, ?> entry : properties.entrySet()) {
      String name = String.valueOf(entry.getKey());
      result.put(
          Js.string(run.inner(node.keys(), name, name)),
          run.inner(node.entries(), entry.getValue(), name));
    }
    result.remove("__proto__");
    return result;
  }

  @Override
  protected List<Object> pathInSet(int index) {
    return List.of(index);
  }

  @Override
  protected List<Object> pathInMap(int index, @Nullable Object key, String part) {
    return List.of(index, part);
  }

  @Override
  protected Outcome noOptionFits(UnionNode node, @Nullable Object value, List<Outcome> failures) {
    return failures.stream()
        .filter(Outcome::isTyped)
        .findFirst()
        .orElseGet(() -> node.failure(value, Severity.STOP));
  }
}
