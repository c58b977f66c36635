package dev.ts2java.runtime.schema.internal;

import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.js.JsNumbers;
import dev.ts2java.runtime.schema.internal.value.ParsedMap;
import dev.ts2java.runtime.schema.internal.value.Values;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** All that sets one library apart. A method that has a body here says what most of them do. */
public abstract class Dialect {
  protected Dialect() {}

  /** Returns the name of the library's error class. */
  public abstract String errorName();

  public abstract Formats formats();

  /** Returns the library's code and default message. */
  protected abstract Words words(Fault fault);

  // Building

  /** Adds a step, which a library that has a fixed order of checks may put before others. */
  public Chain append(Chain chain, Step step) {
    return chain.append(step);
  }

  public Step integer() {
    return ValueSteps.number(Flaw.INTEGER, JsNumbers::isInteger);
  }

  public Step safeInteger() {
    return ValueSteps.number(Flaw.SAFE_INTEGER, JsNumbers::isSafeInteger);
  }

  public Node nullable(Node node) {
    return new MaybeNode(node, MaybeNode.Form.NULLABLE, null);
  }

  public Node nullish(Node node) {
    return new MaybeNode(nullable(node), MaybeNode.Form.OPTIONAL, null);
  }

  /** Takes the optional wrappers off. */
  public Node nonOptional(Node node) {
    return node instanceof MaybeNode maybe && maybe.form() == MaybeNode.Form.OPTIONAL
        ? nonOptional(maybe.inner())
        : node;
  }

  public abstract Node withDefault(Node node, Preset preset);

  public abstract Node discriminatedUnion(String key, List<Node> options);

  // Values

  protected boolean admitsInfinity() {
    return true;
  }

  protected int lengthOf(String text) {
    return text.length();
  }

  protected boolean isMultiple(double number, double step) {
    return number % step == 0;
  }

  /** Returns whether an object schema takes a bare value. */
  protected boolean isObject(Object value) {
    return value instanceof Map<?, ?> || (Values.isObject(value) && Values.items(value) == null);
  }

  protected boolean isRecord(Object value) {
    return isObject(value);
  }

  /** Returns whether an undeclared property of this name can be in a result. */
  protected boolean keeps(String name) {
    return !name.equals("__proto__");
  }

  // Steps

  /** Returns whether a step runs after these findings, which this method may change. */
  protected abstract boolean proceeds(Step.Role role, List<Finding> findings);

  /** Returns whether a step sees the input, and not what the node made of it. */
  protected boolean checksInput(Step step) {
    return false;
  }

  /** Returns whether a length is checked on a value of the wrong type too. */
  protected boolean checksAnyLength() {
    return false;
  }

  /** Returns the check of a size whose failure keeps the elements of a value from being parsed. */
  protected @Nullable Step cap(Node base, List<Step> steps, @Nullable Object value) {
    return null;
  }

  /**
   * Puts the findings of a step, which start at {@code from}, where the library lists them.
   *
   * @param early how many findings earlier steps have put before those of the node
   * @return that number now
   */
  protected int arrange(Chain chain, int step, List<Finding> findings, int from, int early) {
    return early;
  }

  /** Moves the findings of a step before those of the node, for {@link #arrange}. */
  protected static int moveForward(List<Finding> findings, int from, int early) {
    int count = findings.size() - from;
    Collections.rotate(findings.subList(early, findings.size()), count);
    return early + count;
  }

  /** Returns the author's message for a node's own fault. */
  protected @Nullable Message authored(Wording wording, Fault fault) {
    return wording.unknownKeys() == null ? wording.general() : wording.unknownKeys();
  }

  /** Returns the message that a step without one takes from its node. */
  protected @Nullable Message inherited(Wording wording, Fault fault) {
    return null;
  }

  /** Returns the path at which a step reports, from the one that it was given. */
  protected List<Object> forwarded(List<Object> path, @Nullable Object value) {
    return path;
  }

  /** Returns the severity of an issue that code adds and does not rate itself. */
  protected Severity severityOfAdded(boolean inTransform, boolean isText) {
    return Severity.CONTINUE;
  }

  protected String codeOfAdded(boolean inTransform) {
    return "custom";
  }

  // Objects, arrays and unions

  /** Returns the value of a property that is left out, or {@link Fields#ABSENT}. */
  protected abstract @Nullable Object missing(Node owner, Node field, String name, Run run);

  protected boolean optionalKeepsDefaults() {
    return false;
  }

  /** Returns whether a node for undeclared properties just says that there must be none. */
  protected boolean isStrictness(Node catchall) {
    return false;
  }

  /** Reports the properties that a strict object does not declare. */
  protected void unknownKeys(
      Node owner, Object input, Map<String, @Nullable Object> others, Run run) {
    Fault fault = new Fault(Flaw.UNKNOWN_KEYS, input, List.copyOf(others.keySet()));
    run.add(Finding.of(fault, Severity.CONTINUE, owner));
  }

  /** Reorders an object's findings, which are those of its fields and then of the others. */
  protected void arrange(ObjectNode owner, List<Finding> findings) {}

  protected abstract Object tuple(TupleNode node, List<?> elements, Run run);

  /** Lists the issues of each key and of each value. */
  protected Object record(RecordNode node, Map<?, ?> properties, Run run) {
    ParsedMap result = new ParsedMap();
    for (Map.Entry<?, ?> entry : properties.entrySet()) {
      String name = String.valueOf(entry.getKey());
      if (keeps(name)) {
        result.put(
            Js.string(run.inner(node.keys(), name, name)),
            run.inner(node.entries(), entry.getValue(), name));
      }
    }
    return result;
  }

  protected List<Object> pathInSet(int index) {
    return List.of();
  }

  /** Returns the path of an entry's {@code "key"} or {@code "value"}. */
  protected List<Object> pathInMap(int index, @Nullable Object key, String part) {
    return List.of(Values.step(key));
  }

  /** Returns what a union reports, given what each option did. */
  protected abstract Outcome noOptionFits(
      UnionNode node, @Nullable Object value, List<Outcome> failures);

  /** Lists the issues of both sides, and merges their values if both have their types. */
  protected @Nullable Object intersect(
      IntersectionNode node, @Nullable Object input, Outcome left, Outcome right, Run run) {
    run.accept(left);
    run.accept(right);
    return left.isTyped() && right.isTyped() ? merged(node, input, left, right, run) : input;
  }

  protected static @Nullable Object merged(
      IntersectionNode node, @Nullable Object input, Outcome left, Outcome right, Run run) {
    Object merged = IntersectionNode.merge(left.value(), right.value(), 0);
    if (merged != IntersectionNode.CONFLICT) {
      return merged;
    }
    run.refuse(node, Flaw.UNMERGEABLE, input, node);
    return input;
  }

  /** Joins values as {@code spelling} spells them. */
  protected static String joined(
      List<?> values, String separator, Function<@Nullable Object, String> spelling) {
    StringJoiner text = new StringJoiner(separator);
    values.forEach(value -> text.add(spelling.apply(value)));
    return text.toString();
  }
}
