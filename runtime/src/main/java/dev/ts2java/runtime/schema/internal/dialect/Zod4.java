package dev.ts2java.runtime.schema.internal.dialect;

import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.js.JsMap;
import dev.ts2java.runtime.schema.internal.ArrayNode;
import dev.ts2java.runtime.schema.internal.DefaultNode;
import dev.ts2java.runtime.schema.internal.Dialect;
import dev.ts2java.runtime.schema.internal.Fault;
import dev.ts2java.runtime.schema.internal.Finding;
import dev.ts2java.runtime.schema.internal.Flaw;
import dev.ts2java.runtime.schema.internal.Formats;
import dev.ts2java.runtime.schema.internal.IntersectionNode;
import dev.ts2java.runtime.schema.internal.MapNode;
import dev.ts2java.runtime.schema.internal.Message;
import dev.ts2java.runtime.schema.internal.Node;
import dev.ts2java.runtime.schema.internal.Outcome;
import dev.ts2java.runtime.schema.internal.PresentNode;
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
import dev.ts2java.runtime.schema.internal.Wording;
import dev.ts2java.runtime.schema.internal.Words;
import dev.ts2java.runtime.schema.internal.format.Ascii;
import dev.ts2java.runtime.schema.internal.format.Encoded;
import dev.ts2java.runtime.schema.internal.value.Fields;
import dev.ts2java.runtime.schema.internal.value.ParsedList;
import dev.ts2java.runtime.schema.internal.value.ParsedMap;
import dev.ts2java.runtime.schema.internal.value.Values;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** zod 4 and {@code zod/mini}. */
public final class Zod4 extends Dialect {
  public static final Dialect DIALECT = new Zod4();

  private static final double SAFE = 9007199254740991.0;

  private Zod4() {}

  @Override
  public String errorName() {
    return "ZodError";
  }

  @Override
  public Formats formats() {
    return Zod4Formats.TABLE;
  }

  @Override
  protected Words words(Fault fault) {
    Object input = fault.input();
    return switch (fault.flaw()) {
      case TYPE -> wrongType(expected(fault.argument()), input);
      case MISSING_KEY -> wrongType("nonoptional", input);
      case INTEGER -> wrongType("int", input);
      case FINITE, CONVERSION -> wrongType("number", input);
      case LITERAL, OPTION, VALUE, VALUES ->
          new Words(
              "invalid_value",
              (fault.list().size() == 1
                      ? "Invalid input: expected "
                      : "Invalid option: expected one of ")
                  + joined(fault.list(), "|", Zod4::spelled));
      case UNKNOWN_KEYS ->
          new Words(
              "unrecognized_keys",
              (fault.list().size() == 1 ? "Unrecognized key: " : "Unrecognized keys: ")
                  + joined(fault.list(), ", ", Zod4::spelled));
      case INVALID_KEY -> new Words("invalid_key", "Invalid key in record");
      case UNION -> new Words("invalid_union", "Invalid input");
      case AMBIGUOUS -> new Words("invalid_union", "Invalid input: more than one option matched");
      case DISCRIMINATOR ->
          new Words(
              "invalid_union",
              "Invalid discriminator value. Expected "
                  + joined(fault.list(), " | ", it -> "'" + Js.string(it) + "'"));
      case UNMERGEABLE -> new Words("invalid_intersection", "Unmergable intersection");
      case MIN_LENGTH, EMPTY, SHORT_TUPLE -> size(fault, false, ">=");
      case MAX_LENGTH, LONG_TUPLE -> size(fault, true, "<=");
      case LENGTH ->
          size(fault, SizeSteps.sizeOf(input, this) > Js.number(fault.argument()), "exactly ");
      case MIN -> bound(fault, false, ">=");
      case GREATER_THAN -> bound(fault, false, ">");
      case MAX -> bound(fault, true, "<=");
      case LESS_THAN -> bound(fault, true, "<");
      case SAFE_INTEGER ->
          Js.number(input) > 0
              ? limit(true, "int to be <=" + Js.string(SAFE))
              : limit(false, "int to be >=" + Js.string(-SAFE));
      case MULTIPLE_OF ->
          new Words("not_multiple_of", "Invalid number: must be a multiple of " + fault.text());
      case PATTERN -> text("match pattern " + fault.text());
      case STARTS_WITH -> text("start with " + spelled(fault.argument()));
      case ENDS_WITH -> text("end with " + spelled(fault.argument()));
      case INCLUDES -> text("include " + spelled(fault.argument()));
      case TEMPLATE -> new Words("invalid_format", "Invalid input");
      case FORMAT -> new Words("invalid_format", "Invalid " + fault.text());
      case CUSTOM -> new Words(fault.text(), "Invalid input");
      default -> new Words("custom", "Invalid input");
    };
  }

  private static Words wrongType(String expected, @Nullable Object input) {
    String received;
    if (input instanceof Double number && !Double.isFinite(number)) {
      received = Js.string(input);
    } else if (input == null || !Values.isObject(input)) {
      received = input == null ? "null" : Js.typeOf(input);
    } else {
      received =
          Values.isPlain(input)
              ? "object"
              : Values.items(input) != null ? "array" : Values.className(input);
    }
    return new Words(
        "invalid_type", "Invalid input: expected " + expected + ", received " + received);
  }

  private static String expected(@Nullable Object node) {
    if (node instanceof ScalarNode scalar) {
      return scalar.type() == ScalarNode.Type.NAN ? "NaN" : scalar.type().word();
    }
    return node instanceof Node it ? it.kind() : "value";
  }

  private static String spelled(@Nullable Object value) {
    return value instanceof String
        ? "\"" + value + "\""
        : Js.string(value) + (value instanceof BigInteger ? "n" : "");
  }

  private static Words size(Fault fault, boolean isBig, String relation) {
    Object input = fault.input();
    String kind =
        input instanceof String
            ? "string"
            : input instanceof Set<?> ? "set" : input instanceof Map<?, ?> ? "map" : "array";
    String unit =
        input instanceof String ? "characters" : input instanceof Map<?, ?> ? "entries" : "items";
    return limit(isBig, kind + " to have " + relation + fault.text() + " " + unit);
  }

  private static Words bound(Fault fault, boolean isBig, String relation) {
    String kind = Values.isDate(fault.input()) ? "date" : Js.typeOf(fault.input());
    Object limit =
        Values.isDate(fault.argument()) ? (Object) Js.number(fault.argument()) : fault.argument();
    return limit(isBig, kind + " to be " + relation + Js.string(limit));
  }

  private static Words limit(boolean isBig, String expected) {
    return isBig
        ? new Words("too_big", "Too big: expected " + expected)
        : new Words("too_small", "Too small: expected " + expected);
  }

  private static Words text(String duty) {
    return new Words("invalid_format", "Invalid string: must " + duty);
  }

  @Override
  public Step integer() {
    return Zod4Formats.integer(-SAFE, SAFE);
  }

  @Override
  public Step safeInteger() {
    return integer();
  }

  @Override
  public Node nonOptional(Node node) {
    return new PresentNode(node, PresentNode.Form.DEFINED_RESULT);
  }

  @Override
  public Node withDefault(Node node, Preset preset) {
    return new DefaultNode(node, preset, DefaultNode.Use.TAKEN);
  }

  @Override
  public Node discriminatedUnion(String key, List<Node> options) {
    return new TaggedNode(
        key,
        options,
        field -> {
          List<@Nullable Object> listed = field.values();
          List<@Nullable Object> tags =
              listed == null ? new ArrayList<>() : new ArrayList<>(listed);
          if (listed != null && field.absence() != Node.Absence.REFUSED) {
            tags.add(Values.UNDEFINED);
          }
          return tags;
        });
  }

  @Override
  protected boolean admitsInfinity() {
    return false;
  }

  @Override
  protected int lengthOf(String text) {
    return text.codePointCount(0, text.length());
  }

  /** Allows for the rounding of a few operations, so that 0.07 is a multiple of 0.01. */
  @Override
  protected boolean isMultiple(double number, double step) {
    double times = number / step;
    return Math.abs(times - Math.rint(times)) < 4 * Math.ulp(1.0) * Math.max(1, Math.abs(times));
  }

  @Override
  protected boolean isRecord(Object value) {
    return Values.isPlain(value);
  }

  @Override
  protected boolean proceeds(Step.Role role, List<Finding> findings) {
    if (role == Step.Role.SIZE) {
      return findings.stream().noneMatch(it -> it.halts() || it.severity() == Severity.ABORT);
    }
    if (!role.replaces()) {
      return findings.stream().noneMatch(Finding::stops);
    }
    if (findings.stream().allMatch(it -> it.fault().flaw() == Flaw.UNKNOWN_KEYS)) {
      return true;
    }
    findings.replaceAll(it -> it.halting(true));
    return false;
  }

  @Override
  protected boolean checksAnyLength() {
    return true;
  }

  /** A collection that is too big, by one of its first checks, has that as its only issue. */
  @Override
  protected @Nullable Step cap(Node base, List<Step> steps, @Nullable Object value) {
    boolean isCollection =
        base instanceof ArrayNode
            ? value instanceof List<?>
            : base instanceof SetNode
                ? value instanceof Set<?>
                : base instanceof MapNode && value instanceof JsMap<?, ?>;
    for (int index = 0;
        isCollection && index < steps.size() && steps.get(index).role() == Step.Role.SIZE;
        index++) {
      Step step = steps.get(index);
      if ((step.flaw() == Flaw.MAX_LENGTH || step.flaw() == Flaw.LENGTH)
          && SizeSteps.sizeOf(value, this) > Js.number(step.argument())) {
        return step;
      }
    }
    return null;
  }

  @Override
  protected @Nullable Message inherited(Wording wording, Fault fault) {
    return authored(wording, fault);
  }

  @Override
  protected Severity severityOfAdded(boolean inTransform, boolean isText) {
    return inTransform || isText ? Severity.STOP : Severity.CONTINUE;
  }

  @Override
  protected @Nullable Object missing(Node owner, Node field, String name, Run run) {
    Node.Absence absence = field.absence();
    boolean isOptional = absence != Node.Absence.REFUSED && field.mayBeLeftOut();
    if (isOptional && absence == Node.Absence.ADMITTED) {
      return Fields.ABSENT;
    }
    int mark = run.mark();
    Object value = field.parse(Values.UNDEFINED, run);
    if (absence == Node.Absence.REFUSED) {
      if (run.mark() == mark && !run.checksOutput()) {
        run.add(
            Finding.of(new Fault(Flaw.MISSING_KEY, Values.UNDEFINED, name), Severity.STOP, null));
      }
      return Fields.ABSENT;
    }
    return (isOptional && !run.cut(mark).isEmpty()) || Js.isUndefined(value)
        ? Fields.ABSENT
        : value;
  }

  @Override
  protected boolean optionalKeepsDefaults() {
    return true;
  }

  @Override
  protected boolean isStrictness(Node catchall) {
    return catchall.core() instanceof ScalarNode scalar && scalar.type() == ScalarNode.Type.NEVER;
  }

  @Override
  protected Object tuple(TupleNode node, List<?> elements, Run run) {
    List<Node> items = node.items();
    int least = requiredCount(items, item -> item.absence() != Node.Absence.REFUSED);
    if (node.rest().node() == null && elements.size() < least) {
      run.refuse(node, Flaw.SHORT_TUPLE, elements, least);
      return new ParsedList();
    }
    if (node.isExceededBy(elements)) {
      run.refuse(node, Flaw.LONG_TUPLE, elements, items.size());
    }
    ParsedList rest = node.parseRest(elements, run);
    ParsedList result = new ParsedList();
    int optionalFrom = Math.max(elements.size(), requiredCount(items, Node::mayBeLeftOut));
    for (int index = 0; index < items.size(); index++) {
      if (index >= optionalFrom && items.get(index).absence() == Node.Absence.ADMITTED) {
        break;
      }
      int mark = run.mark();
      Object element = index < elements.size() ? elements.get(index) : Values.UNDEFINED;
      Object item = run.inner(items.get(index), element, index);
      if (index >= optionalFrom && !run.cut(mark).isEmpty()) {
        break;
      }
      result.add(item);
    }
    result.addAll(rest);
    return result;
  }

  private static int requiredCount(List<Node> items, Predicate<Node> isOptional) {
    int count = items.size();
    while (count > 0 && isOptional.test(items.get(count - 1))) {
      count--;
    }
    return count;
  }

  @Override
  protected Object record(RecordNode node, Map<?, ?> properties, Run run) {
    List<@Nullable Object> listed = node.keys().values();
    Map<String, @Nullable Object> wanted = new LinkedHashMap<>();
    if (listed != null && node.isTotal()) {
      listed.stream()
          .filter(key -> !Js.isNothing(key))
          .forEach(key -> wanted.put(Js.string(key), key));
    }
    ParsedMap result = new ParsedMap();
    wanted.forEach(
        (name, key) ->
            entry(
                node,
                name,
                run.attempt(node.keys(), key),
                Values.property(properties, name),
                result,
                run));
    Map<String, @Nullable Object> unknown = new LinkedHashMap<>();
    for (Map.Entry<?, ?> entry : properties.entrySet()) {
      String name = String.valueOf(entry.getKey());
      if (wanted.containsKey(name) || (wanted.isEmpty() && !keeps(name))) {
        continue;
      }
      Outcome key = wanted.isEmpty() ? key(node, name, run) : null;
      if (key != null && (key.isClean() || (listed == null && node.rest().node() == null))) {
        entry(node, name, key, entry.getValue(), result, run);
      } else if (node.rest().node() == null) {
        unknown.put(name, entry.getValue());
      } else if (keeps(name)) {
        result.put(name, entry.getValue());
      }
    }
    if (!unknown.isEmpty()) {
      unknownKeys(node, properties, unknown, run);
    }
    return result;
  }

  /** A key that reads as a number gets a second try as one. */
  private static Outcome key(RecordNode node, String name, Run run) {
    Outcome asText = run.attempt(node.keys(), name);
    if (asText.isClean()
        || !Encoded.isDecimal(name)
        || !Ascii.isDigit(Ascii.at(name, name.startsWith("-") ? 1 : 0))) {
      return asText;
    }
    Outcome asNumber = run.attempt(node.keys(), Js.number(name));
    return asNumber.isClean() ? asNumber : asText;
  }

  private static void entry(
      RecordNode node,
      String name,
      Outcome key,
      @Nullable Object value,
      ParsedMap result,
      Run run) {
    if (key.isClean()) {
      result.put(Js.string(key.value()), run.inner(node.entries(), value, name));
    } else {
      run.add(Finding.of(new Fault(Flaw.INVALID_KEY, name, null), Severity.STOP, node).under(name));
    }
  }

  @Override
  protected Outcome noOptionFits(UnionNode node, @Nullable Object value, List<Outcome> failures) {
    if (node.options().size() == 1) {
      return failures.get(0);
    }
    List<Outcome> typed = failures.stream().filter(Outcome::isTyped).toList();
    return typed.size() == 1 && !node.isExclusive()
        ? typed.get(0)
        : node.failure(value, Severity.STOP);
  }

  /** A key is unknown only if neither side knows it. */
  @Override
  protected @Nullable Object intersect(
      IntersectionNode node, @Nullable Object input, Outcome left, Outcome right, Run run) {
    int mark = run.mark();
    List<Finding> all = new ArrayList<>(left.findings());
    all.addAll(right.findings());
    all.stream().filter(it -> keysRefusedBy(it).isEmpty()).forEach(run::add);
    Set<Object> both = keysRefusedBy(left);
    both.retainAll(keysRefusedBy(right));
    all.sort(Comparator.comparing(it -> it.fault().flaw() != Flaw.UNKNOWN_KEYS));
    for (Finding finding : all) {
      List<Object> keys = new ArrayList<>(keysRefusedBy(finding));
      keys.removeIf(key -> !both.remove(key));
      if (!keys.isEmpty()) {
        run.add(finding.fault().flaw() == Flaw.UNKNOWN_KEYS ? finding.about(keys) : finding);
      }
    }
    Object merged = IntersectionNode.merge(left.value(), right.value(), 0);
    if (merged != IntersectionNode.CONFLICT) {
      return merged;
    }
    // zod throws a plain error here, which would be a crash at bad input.
    if (run.since(mark).stream().noneMatch(Finding::stops)) {
      run.refuse(node, Flaw.UNMERGEABLE, input, node);
    }
    return input;
  }

  private static Set<Object> keysRefusedBy(Outcome side) {
    Set<Object> keys = new HashSet<>();
    side.findings().forEach(finding -> keys.addAll(keysRefusedBy(finding)));
    return keys;
  }

  private static List<Object> keysRefusedBy(Finding finding) {
    List<Object> path = finding.keys();
    if (finding.fault().flaw() == Flaw.UNKNOWN_KEYS && path.isEmpty()) {
      return Values.path(finding.fault().list());
    }
    return finding.fault().flaw() == Flaw.INVALID_KEY && path.size() == 1 ? path : List.of();
  }
}
