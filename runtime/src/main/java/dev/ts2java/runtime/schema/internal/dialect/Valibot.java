package dev.ts2java.runtime.schema.internal.dialect;

import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.js.JsDate;
import dev.ts2java.runtime.js.JsStrings;
import dev.ts2java.runtime.schema.internal.ChoiceNode;
import dev.ts2java.runtime.schema.internal.Dialect;
import dev.ts2java.runtime.schema.internal.FallbackNode;
import dev.ts2java.runtime.schema.internal.Fault;
import dev.ts2java.runtime.schema.internal.Finding;
import dev.ts2java.runtime.schema.internal.Flaw;
import dev.ts2java.runtime.schema.internal.Formats;
import dev.ts2java.runtime.schema.internal.IntersectionNode;
import dev.ts2java.runtime.schema.internal.MaybeNode;
import dev.ts2java.runtime.schema.internal.Node;
import dev.ts2java.runtime.schema.internal.ObjectNode;
import dev.ts2java.runtime.schema.internal.Outcome;
import dev.ts2java.runtime.schema.internal.PresentNode;
import dev.ts2java.runtime.schema.internal.Preset;
import dev.ts2java.runtime.schema.internal.Rest;
import dev.ts2java.runtime.schema.internal.Run;
import dev.ts2java.runtime.schema.internal.ScalarNode;
import dev.ts2java.runtime.schema.internal.Severity;
import dev.ts2java.runtime.schema.internal.SizeSteps;
import dev.ts2java.runtime.schema.internal.Step;
import dev.ts2java.runtime.schema.internal.TupleNode;
import dev.ts2java.runtime.schema.internal.UnionNode;
import dev.ts2java.runtime.schema.internal.Words;
import dev.ts2java.runtime.schema.internal.value.Fields;
import dev.ts2java.runtime.schema.internal.value.ParsedList;
import dev.ts2java.runtime.schema.internal.value.Values;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** valibot. What it calls typed is {@link Severity#CONTINUE} here. */
public final class Valibot extends Dialect {
  public static final Dialect DIALECT = new Valibot();

  private Valibot() {}

  @Override
  public String errorName() {
    return "ValiError";
  }

  @Override
  public Formats formats() {
    return ValibotFormats.TABLE;
  }

  @Override
  protected Words words(Fault fault) {
    Object input = fault.input();
    Object argument = fault.argument();
    String received = spelled(input);
    String limit = valued(argument);
    return switch (fault.flaw()) {
      case TYPE, UNION, AMBIGUOUS ->
          argument instanceof Node node
              ? invalid(
                  code(node),
                  "type",
                  expects(node),
                  isInvalidDate(node, input) ? "\"Invalid Date\"" : received)
              : invalid("custom", "type", "unknown", received);
      case UNMERGEABLE ->
          invalid("intersect", "type", argument instanceof Node it ? expects(it) : null, "unknown");
      case LITERAL -> invalid("literal", "type", either(fault.list(), Valibot::spelled), received);
      case OPTION -> invalid("picklist", "type", either(fault.list(), Valibot::spelled), received);
      case MISSING_KEY ->
          invalid(
              argument instanceof Key key ? code(key.owner()) : "object",
              "key",
              limit,
              "undefined");
      case UNKNOWN_KEYS -> invalid("strict_object", "key", "never", received);
      case LONG_TUPLE -> invalid("strict_tuple", "type", "never", received);
      case DISCRIMINATOR -> invalid("variant", "type", either(fault.list(), Js::string), received);
      case MIN_LENGTH -> size("min_", ">=", fault);
      case MAX_LENGTH -> size("max_", "<=", fault);
      case LENGTH -> size("", "", fault);
      case NOT_LENGTH -> size("not_", "!", fault);
      case EMPTY -> invalid("non_empty", "length", "!0", "0");
      case MIN_ENTRIES ->
          invalid("min_entries", "entries", ">=" + limit, "" + ValibotFormats.entries(input));
      case MAX_ENTRIES ->
          invalid("max_entries", "entries", "<=" + limit, "" + ValibotFormats.entries(input));
      case MIN -> invalid("min_value", "value", ">=" + limit, valued(input));
      case MAX -> invalid("max_value", "value", "<=" + limit, valued(input));
      case GREATER_THAN -> invalid("gt_value", "value", ">" + limit, valued(input));
      case LESS_THAN -> invalid("lt_value", "value", "<" + limit, valued(input));
      case VALUE, VALUES ->
          invalid(
              lower(fault.flaw()), "value", either(fault.list(), Valibot::valued), valued(input));
      case NOT_VALUE, NOT_VALUES ->
          invalid(
              lower(fault.flaw()),
              "value",
              "!" + either(fault.list(), Valibot::valued),
              valued(input));
      case MULTIPLE_OF -> invalid("multiple_of", "multiple", "%" + limit, received);
      case INTEGER, SAFE_INTEGER, FINITE ->
          invalid(lower(fault.flaw()), lower(fault.flaw()).replace('_', ' '), null, received);
      case PATTERN, TEMPLATE -> invalid("regex", "format", fault.text(), received);
      case STARTS_WITH ->
          invalid(
              "starts_with",
              "start",
              limit,
              spelled(JsStrings.slice(Js.string(input), 0, fault.text().length())));
      case ENDS_WITH ->
          invalid(
              "ends_with",
              "end",
              limit,
              spelled(JsStrings.slice(Js.string(input), -fault.text().length())));
      case INCLUDES -> invalid("includes", "content", limit, "!" + limit);
      case EXCLUDES -> invalid("excludes", "content", "!" + limit, limit);
      case CONVERSION ->
          invalid(
              "to_" + fault.text(),
              fault.text(),
              null,
              Values.isDate(input) ? "\"Invalid Date\"" : received);
      case FORMAT ->
          argument instanceof ValibotFormats.Action action
              ? invalid(
                  action.code(), action.label(), action.expects(), action.received().apply(input))
              : invalid("check", "input", null, received);
      case CUSTOM -> invalid(fault.text(), "input", null, received);
      default -> invalid("check", "input", null, received);
    };
  }

  /** A missing property, whose issue has the code of its object. */
  private record Key(Node owner, String name) {}

  private static Words invalid(
      String code, String label, @Nullable String expected, String received) {
    return new Words(
        code,
        "Invalid "
            + label
            + ": "
            + (expected == null ? "Received " : "Expected " + expected + " but received ")
            + received,
        "Invalid " + label + (expected == null ? "" : ": Expected " + expected));
  }

  private Words size(String prefix, String relation, Fault fault) {
    String unit =
        fault.input() instanceof Set<?> || fault.input() instanceof Map<?, ?> ? "size" : "length";
    return invalid(
        prefix + unit, unit, relation + fault.text(), "" + SizeSteps.sizeOf(fault.input(), this));
  }

  private static boolean isInvalidDate(Node node, @Nullable Object input) {
    return Values.isDate(input)
        && node instanceof ScalarNode it
        && it.type() == ScalarNode.Type.DATE;
  }

  private static String lower(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  static String spelled(@Nullable Object value) {
    if (value instanceof String) {
      return "\"" + value + "\"";
    }
    return value != null && Values.isObject(value) ? Values.className(value) : Js.string(value);
  }

  private static String valued(@Nullable Object value) {
    if (value instanceof Key key) {
      return spelled(key.name());
    }
    return Values.isDate(value) ? Js.string(new JsDate(Js.number(value)).toJSON()) : spelled(value);
  }

  private static String either(List<?> values, Function<@Nullable Object, String> spelling) {
    return listed(values, " | ", spelling);
  }

  private static String listed(
      List<?> values, String separator, Function<@Nullable Object, String> spelling) {
    Set<String> distinct = new LinkedHashSet<>();
    values.forEach(value -> distinct.add(spelling.apply(value)));
    String text = distinct.isEmpty() ? "never" : String.join(separator, distinct);
    return distinct.size() > 1 ? "(" + text + ")" : text;
  }

  private static String code(Node node) {
    if (node instanceof ObjectNode || node instanceof TupleNode) {
      Rest rest = ((Rest.Owner) node).rest();
      if (rest.isRefused() || rest.equals(Rest.LOOSE)) {
        return (rest.isRefused() ? "strict_" : "loose_") + node.kind();
      }
      return node.kind() + (rest.node() == null ? "" : "_with_rest");
    }
    return node instanceof PresentNode present ? lower(present.form()) : node.kind();
  }

  /** Returns what a schema says that it expects. */
  static String expects(Node written) {
    Node node = written.core();
    if (node instanceof MaybeNode maybe) {
      String inner = expects(maybe.inner());
      return switch (maybe.form()) {
        case EXACT_OPTIONAL -> inner;
        case OPTIONAL, UNDEFINEDABLE -> "(" + inner + " | undefined)";
        case NULLABLE -> "(" + inner + " | null)";
        case NULLISH -> "(" + inner + " | null | undefined)";
      };
    }
    if (node instanceof FallbackNode fallback) {
      return expects(fallback.inner());
    }
    if (node instanceof ChoiceNode choice) {
      return either(choice.values(), Valibot::spelled);
    }
    if (node instanceof UnionNode union) {
      return either(union.options().stream().map(Valibot::expects).toList(), Js::string);
    }
    if (node instanceof IntersectionNode both) {
      return listed(List.of(expects(both.left()), expects(both.right())), " & ", Js::string);
    }
    String kind = node instanceof PresentNode ? code(node) : node.kind();
    return switch (kind) {
      case "object", "record", "variant" -> "Object";
      case "array", "tuple" -> "Array";
      case "date" -> "Date";
      case "set" -> "Set";
      case "map" -> "Map";
      case "nan" -> "NaN";
      case "non_optional" -> "!undefined";
      case "non_nullable" -> "!null";
      case "non_nullish" -> "(!null & !undefined)";
      default -> kind;
    };
  }

  @Override
  public Node nullish(Node node) {
    return new MaybeNode(node, MaybeNode.Form.NULLISH, null);
  }

  @Override
  public Node nonOptional(Node node) {
    return new PresentNode(node, PresentNode.Form.NON_OPTIONAL);
  }

  @Override
  public Node withDefault(Node node, Preset preset) {
    return new MaybeNode(node, MaybeNode.Form.OPTIONAL, preset);
  }

  @Override
  public Node discriminatedUnion(String key, List<Node> options) {
    return new VariantNode(key, options);
  }

  /** An array is an object too. */
  @Override
  protected boolean isObject(Object value) {
    return Values.isObject(value);
  }

  @Override
  protected boolean keeps(String name) {
    return super.keeps(name) && !name.equals("prototype") && !name.equals("constructor");
  }

  /** A pipe ends at the first change after an issue, and its value then has no type. */
  @Override
  protected boolean proceeds(Step.Role role, List<Finding> findings) {
    if (role == Step.Role.EDIT || role.replaces()) {
      findings.replaceAll(it -> it.raised(Severity.STOP));
    }
    return findings.stream().noneMatch(Finding::stops);
  }

  /** The path ends at the first value that is falsy. */
  @Override
  protected List<Object> forwarded(List<Object> path, @Nullable Object value) {
    Object inside = value;
    int length = 0;
    while (length < path.size() && (length == 0 || Js.truthy(inside))) {
      inside = Js.isNothing(inside) ? null : Js.get(inside, Js.string(path.get(length)));
      length++;
    }
    return path.subList(0, length);
  }

  @Override
  protected Severity severityOfAdded(boolean inTransform, boolean isText) {
    return inTransform ? Severity.STOP : Severity.CONTINUE;
  }

  @Override
  protected String codeOfAdded(boolean inTransform) {
    return inTransform ? "raw_transform" : "raw_check";
  }

  /** Only the outermost schema counts, and without a default, its pipe does not run. */
  @Override
  protected @Nullable Object missing(Node owner, Node field, String name, Run run) {
    MaybeNode optional = optionalIn(field);
    Preset standIn = optional == null ? null : optional.standIn();
    if (standIn != null) {
      return field.parse(Values.bare(standIn.get()), run);
    }
    if (field.core() instanceof FallbackNode node && !run.checksOutput()) {
      Object fallback = node.fallback().get();
      if (!Js.isUndefined(fallback) || !node.fallback().isConstant()) {
        return fallback;
      }
    }
    if (optional == null && run.checksOutput()) {
      // A generated object has no key for a property that is undefined.
      field.parse(Values.UNDEFINED, run);
    } else if (optional == null) {
      run.refuse(owner, Flaw.MISSING_KEY, Values.UNDEFINED, new Key(owner, name));
    }
    return Fields.ABSENT;
  }

  /** Returns the wrapper that lets a property be left out, if the field starts with one. */
  static @Nullable MaybeNode optionalIn(Node field) {
    Node core = field.core();
    if (core instanceof FallbackNode fallback) {
      return optionalIn(fallback.inner());
    }
    return core instanceof MaybeNode maybe && maybe.form().takesAbsence() ? maybe : null;
  }

  /** Only the first is reported. */
  @Override
  protected void unknownKeys(
      Node owner, Object input, Map<String, @Nullable Object> others, Run run) {
    String first = others.keySet().iterator().next();
    run.add(
        Finding.of(new Fault(Flaw.UNKNOWN_KEYS, first, null), Severity.STOP, owner).under(first));
  }

  @Override
  protected Object tuple(TupleNode node, List<?> elements, Run run) {
    ParsedList result = node.parseItems(elements, run);
    result.addAll(node.parseRest(elements, run));
    int count = node.items().size();
    if (node.rest().isRefused() && node.isExceededBy(elements)) {
      Fault fault = new Fault(Flaw.LONG_TUPLE, Values.bare(elements.get(count)), count);
      run.add(Finding.of(fault, Severity.STOP, node).under(count));
    }
    return result;
  }

  @Override
  protected Outcome noOptionFits(UnionNode node, @Nullable Object value, List<Outcome> failures) {
    List<Outcome> typed = failures.stream().filter(Outcome::isTyped).toList();
    List<Outcome> closest = typed.isEmpty() ? failures : typed;
    return closest.size() == 1
        ? closest.get(0)
        : node.failure(value, typed.isEmpty() ? Severity.STOP : Severity.CONTINUE);
  }
}
