package dev.ts2java.runtime.schema.internal.dialect;

import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.js.JsRegExp;
import dev.ts2java.runtime.schema.internal.Chain;
import dev.ts2java.runtime.schema.internal.DefaultNode;
import dev.ts2java.runtime.schema.internal.Dialect;
import dev.ts2java.runtime.schema.internal.Fault;
import dev.ts2java.runtime.schema.internal.Finding;
import dev.ts2java.runtime.schema.internal.Flaw;
import dev.ts2java.runtime.schema.internal.Formats;
import dev.ts2java.runtime.schema.internal.IntersectionNode;
import dev.ts2java.runtime.schema.internal.MaybeNode;
import dev.ts2java.runtime.schema.internal.Node;
import dev.ts2java.runtime.schema.internal.ObjectNode;
import dev.ts2java.runtime.schema.internal.Outcome;
import dev.ts2java.runtime.schema.internal.Preset;
import dev.ts2java.runtime.schema.internal.RecordNode;
import dev.ts2java.runtime.schema.internal.Run;
import dev.ts2java.runtime.schema.internal.ScalarNode;
import dev.ts2java.runtime.schema.internal.Severity;
import dev.ts2java.runtime.schema.internal.Step;
import dev.ts2java.runtime.schema.internal.TextSteps;
import dev.ts2java.runtime.schema.internal.TupleNode;
import dev.ts2java.runtime.schema.internal.UnionNode;
import dev.ts2java.runtime.schema.internal.Words;
import dev.ts2java.runtime.schema.internal.format.Ascii;
import dev.ts2java.runtime.schema.internal.format.Emails;
import dev.ts2java.runtime.schema.internal.format.Encoded;
import dev.ts2java.runtime.schema.internal.format.Hosts;
import dev.ts2java.runtime.schema.internal.format.Identifiers;
import dev.ts2java.runtime.schema.internal.format.Times;
import dev.ts2java.runtime.schema.internal.format.Uris;
import dev.ts2java.runtime.schema.internal.format.WebUrl;
import dev.ts2java.runtime.schema.internal.value.Fields;
import dev.ts2java.runtime.schema.internal.value.ParsedList;
import dev.ts2java.runtime.schema.internal.value.ParsedMap;
import dev.ts2java.runtime.schema.internal.value.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * TypeBox: the issues of {@code Value.Errors}, and the value of {@code Value.Clean}. A code is the
 * name of a {@code ValueErrorType}.
 */
public final class TypeBox extends Dialect {
  public static final Dialect DIALECT = new TypeBox();

  /** TypeBox leaves formats to the application, so these follow JSON Schema's RFCs. */
  private static final Formats FORMATS =
      new Formats("TypeBox")
          .add("email", format("email", Emails::isMailbox))
          .add("uri", format("uri", Uris::isUri))
          .add("uri-reference", format("uri-reference", Uris::isReference))
          .add("url", format("url", WebUrl::canParse))
          .add("uuid", format("uuid", Identifiers::isGuid))
          .add("date-time", format("date-time", Times::isInternetDateTime))
          .add("date", format("date", Times::isDate))
          .add("time", format("time", Times::isInternetTime))
          .add(
              "duration",
              format(
                  "duration",
                  it -> Times.isDuration(it) && Ascii.all(it, 1, Ascii::isUpperOrDigit)))
          .add("ipv4", format("ipv4", Hosts::isIpv4))
          .add("ipv6", format("ipv6", Hosts::isIpv6))
          .add("hostname", format("hostname", Hosts::isHostname))
          .add("json-pointer", format("json-pointer", Uris::isJsonPointer))
          .add("byte", format("byte", Encoded::isBase64));

  /** Keywords have no order in a schema, and are checked in this one. */
  private static final List<Flaw> ORDER =
      List.of(
          Flaw.MIN_LENGTH,
          Flaw.MAX_LENGTH,
          Flaw.MIN_ENTRIES,
          Flaw.MAX_ENTRIES,
          Flaw.PATTERN,
          Flaw.FORMAT,
          Flaw.LESS_THAN,
          Flaw.GREATER_THAN,
          Flaw.MAX,
          Flaw.MIN,
          Flaw.MULTIPLE_OF,
          Flaw.DUPLICATES);

  private TypeBox() {}

  private static Step format(String name, Predicate<String> test) {
    return TextSteps.test(Flaw.FORMAT, name, test);
  }

  @Override
  public String errorName() {
    return "Error";
  }

  @Override
  public Formats formats() {
    return FORMATS;
  }

  @Override
  protected Words words(Fault fault) {
    boolean isText = fault.input() instanceof String;
    String limit = fault.argument() instanceof Node ? "" : fault.text();
    return switch (fault.flaw()) {
      case TYPE -> wrongType(fault.argument() instanceof Node node ? node.kind() : "value");
      case LITERAL, OPTION ->
          fault.list().size() == 1
              ? expected(
                  "Literal",
                  joined(
                      fault.list(),
                      "",
                      it -> it instanceof String ? "'" + it + "'" : Js.string(it)))
              : expected("Union", "union value");
      case UNION, AMBIGUOUS -> expected("Union", "union value");
      case INTERSECTION -> expected("Intersect", "all values to match");
      case MISSING_KEY -> expected("ObjectRequiredProperty", "required property");
      case UNKNOWN_KEYS -> new Words("ObjectAdditionalProperties", "Unexpected property");
      case SHORT_TUPLE, LONG_TUPLE ->
          expected("TupleLength", "tuple to have " + limit + " elements");
      case MIN_LENGTH, EMPTY ->
          isText
              ? expected("StringMinLength", "string length greater or equal to " + limit)
              : expected("ArrayMinItems", "array length to be greater or equal to " + limit);
      case MAX_LENGTH ->
          isText
              ? expected("StringMaxLength", "string length less or equal to " + limit)
              : expected("ArrayMaxItems", "array length to be less or equal to " + limit);
      case MIN_ENTRIES ->
          expected("ObjectMinProperties", "object to have at least " + limit + " properties");
      case MAX_ENTRIES ->
          expected("ObjectMaxProperties", "object to have no more than " + limit + " properties");
      case DUPLICATES -> expected("ArrayUniqueItems", "array elements to be unique");
      case MIN -> bound(fault, "Minimum", "greater or equal to");
      case MAX -> bound(fault, "Maximum", "less or equal to");
      case GREATER_THAN -> bound(fault, "ExclusiveMinimum", "greater than");
      case LESS_THAN -> bound(fault, "ExclusiveMaximum", "less than");
      case MULTIPLE_OF -> bound(fault, "MultipleOf", "a multiple of");
      case INTEGER, SAFE_INTEGER -> wrongType("integer");
      case PATTERN, TEMPLATE ->
          expected(
              "StringPattern",
              "string to match '"
                  + (fault.argument() instanceof JsRegExp it ? it.source() : limit)
                  + "'");
      case FORMAT -> expected("StringFormat", "string to match '" + limit + "' format");
      default -> expected("Kind", "another value");
    };
  }

  private static Words expected(String code, String what) {
    return new Words(code, "Expected " + what);
  }

  private static Words wrongType(String kind) {
    return switch (kind) {
      case "never" -> new Words("Never", "Never");
      case "date" -> expected("Date", "Date");
      case "bigint" -> expected("BigInt", kind);
      case "record" -> expected("Object", "object");
      default -> expected(Character.toUpperCase(kind.charAt(0)) + kind.substring(1), kind);
    };
  }

  private static Words bound(Fault fault, String keyword, String relation) {
    Object argument = fault.argument();
    Object limit = argument instanceof IntegerLimit it ? it.value() : argument;
    if (Values.isDate(fault.input())) {
      return expected(
          "Date" + keyword + "Timestamp",
          "Date timestamp to be " + relation + " " + Js.string(Js.number(limit)));
    }
    String kind = argument instanceof IntegerLimit ? "integer" : Js.typeOf(fault.input());
    return expected(
        wrongType(kind).code() + keyword, kind + " to be " + relation + " " + Js.string(limit));
  }

  /** The limit of an integer, whose issues have other words than a number's. */
  private record IntegerLimit(@Nullable Object value) {}

  @Override
  public Chain append(Chain chain, Step step) {
    if (chain.steps().stream().anyMatch(it -> rank(it) < 0)) {
      return chain.append(step);
    }
    if (step.flaw() == Flaw.INTEGER && chain.inner().kind().equals("number")) {
      return chain.withBase(new ScalarNode(ScalarNode.Type.INTEGER, false));
    }
    if (rank(step) < 0) {
      return chain.append(step);
    }
    List<Step> steps = new ArrayList<>(chain.steps());
    steps.add(step);
    steps.sort(Comparator.comparingInt(TypeBox::rank));
    return chain.withSteps(steps, steps.indexOf(step));
  }

  private static int rank(Step step) {
    Flaw flaw = step.flaw();
    return flaw == null ? -1 : ORDER.indexOf(flaw);
  }

  /** Null is a member of a union like any other. */
  @Override
  public Node nullable(Node node) {
    if (node instanceof MaybeNode maybe && maybe.form() == MaybeNode.Form.OPTIONAL) {
      return nullish(maybe.inner());
    }
    return new UnionNode(List.of(node, new ScalarNode(ScalarNode.Type.NULL, false)), false);
  }

  @Override
  public Node withDefault(Node node, Preset preset) {
    return new DefaultNode(node, preset, DefaultNode.Use.NOTED);
  }

  @Override
  public Node discriminatedUnion(String key, List<Node> options) {
    return new UnionNode(options, false);
  }

  @Override
  protected boolean admitsInfinity() {
    return false;
  }

  @Override
  protected boolean keeps(String name) {
    return true;
  }

  /** Every keyword is checked on a value of the right type, whatever is wrong inside it. */
  @Override
  protected boolean proceeds(Step.Role role, List<Finding> findings) {
    return !role.replaces() && findings.stream().noneMatch(it -> it.stops() && it.path() == null);
  }

  /** Undeclared properties count, since they are dropped only afterwards. */
  @Override
  protected boolean checksInput(Step step) {
    return step.flaw() == Flaw.MIN_ENTRIES
        || step.flaw() == Flaw.MAX_ENTRIES
        || step.flaw() == Flaw.DUPLICATES;
  }

  @Override
  protected int arrange(Chain chain, int index, List<Finding> findings, int from, int early) {
    if (chain.inner().kind().equals("integer")) {
      findings
          .subList(from, findings.size())
          .replaceAll(it -> it.about(new IntegerLimit(it.fault().argument())));
    }
    Step step = chain.steps().get(index);
    return rank(step) < 0 || step.flaw() == Flaw.DUPLICATES
        ? early
        : moveForward(findings, from, early);
  }

  @Override
  protected @Nullable Object missing(Node owner, Node field, String name, Run run) {
    if (!(field.core() instanceof MaybeNode maybe && maybe.form().takesAbsence())
        && !isUnionWithUnknown(field)) {
      if (!run.checksOutput()) {
        run.refuse(owner, Flaw.MISSING_KEY, Values.UNDEFINED, name);
      }
      field.parse(Values.UNDEFINED, run);
    }
    return Fields.ABSENT;
  }

  /** Such a union takes undefined, and TypeBox then forgets to look for the key. */
  private static boolean isUnionWithUnknown(Node field) {
    return field.core() instanceof UnionNode union
        && union.options().stream()
            .anyMatch(
                it ->
                    isUnionWithUnknown(it)
                        || (it.core() instanceof ScalarNode scalar
                            && scalar.type() == ScalarNode.Type.UNKNOWN));
  }

  @Override
  protected void unknownKeys(
      Node owner, Object input, Map<String, @Nullable Object> others, Run run) {
    others.forEach(
        (name, value) ->
            run.add(
                Finding.of(
                        new Fault(Flaw.UNKNOWN_KEYS, Values.bare(value), null),
                        Severity.STOP,
                        owner)
                    .under(name)));
  }

  /** Missing properties come first, and then undeclared ones. */
  @Override
  protected void arrange(ObjectNode owner, List<Finding> findings) {
    findings.sort(
        Comparator.comparingInt(
            finding -> {
              List<Object> path = finding.keys();
              if (finding.fault().flaw() == Flaw.MISSING_KEY && path.size() == 1) {
                return 0;
              }
              return owner.declares(String.valueOf(path.get(0))) ? 2 : 1;
            }));
  }

  @Override
  protected Object tuple(TupleNode node, List<?> elements, Run run) {
    int count = node.items().size();
    if (elements.size() < count || node.isExceededBy(elements)) {
      run.refuse(
          node, elements.size() < count ? Flaw.SHORT_TUPLE : Flaw.LONG_TUPLE, elements, count);
      return elements;
    }
    ParsedList result = node.parseItems(elements, run);
    result.addAll(node.parseRest(elements, run));
    return result;
  }

  /** A key that does not fit is an undeclared property. */
  @Override
  protected Object record(RecordNode node, Map<?, ?> properties, Run run) {
    ParsedMap result = new ParsedMap();
    Map<String, @Nullable Object> others = new LinkedHashMap<>();
    for (Map.Entry<?, ?> entry : properties.entrySet()) {
      String name = String.valueOf(entry.getKey());
      if (isKey(node.keys(), name, run)) {
        result.put(name, run.inner(node.entries(), entry.getValue(), name));
      } else {
        others.put(name, entry.getValue());
      }
    }
    Node rest = node.rest().node();
    if (rest != null) {
      others.forEach((name, value) -> result.put(name, run.inner(rest, value, name)));
    } else if (node.rest().isRefused() && !others.isEmpty()) {
      String first = others.keySet().iterator().next();
      unknownKeys(node, properties, Collections.singletonMap(first, others.get(first)), run);
    }
    return result;
  }

  /** Keys become a pattern: a number has only digits, and any string has no line break. */
  private static boolean isKey(Node keys, String name, Run run) {
    if (keys.core().kind().equals("number") || keys.core().kind().equals("integer")) {
      return Ascii.all(name, 1, Ascii::isDigit) && (name.length() == 1 || !name.startsWith("0"));
    }
    if (keys instanceof ScalarNode) {
      return Ascii.all(name, 0, c -> c != '\n' && c != '\r' && c != 0x2028 && c != 0x2029);
    }
    return run.attempt(keys, name).isClean();
  }

  @Override
  protected Outcome noOptionFits(UnionNode node, @Nullable Object value, List<Outcome> failures) {
    return failures.size() == 1 ? failures.get(0) : node.failure(value, Severity.STOP);
  }

  /** The properties of the right side replace those of the left, and are not merged with them. */
  @Override
  protected @Nullable Object intersect(
      IntersectionNode node, @Nullable Object input, Outcome left, Outcome right, Run run) {
    if (!left.isClean() || !right.isClean()) {
      // One intersection of three is two here, and has one issue of its own.
      boolean isNested = node.left() instanceof IntersectionNode && !left.isClean();
      left.findings().subList(0, left.findings().size() - (isNested ? 1 : 0)).forEach(run::add);
      run.accept(right);
      run.refuse(node, Flaw.INTERSECTION, input, node);
      return input;
    }
    Object first = Values.bare(left.value());
    Object second = Values.bare(right.value());
    if (first == null || second == null || !Values.isPlain(first) || !Values.isPlain(second)) {
      return right.value();
    }
    ParsedMap both = new ParsedMap();
    for (Object side : List.of(first, second)) {
      Values.properties(side).forEach((name, value) -> both.put(String.valueOf(name), value));
    }
    return both;
  }
}
