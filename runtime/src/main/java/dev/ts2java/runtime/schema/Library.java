package dev.ts2java.runtime.schema;

import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.js.Json;
import dev.ts2java.runtime.schema.internal.ArrayNode;
import dev.ts2java.runtime.schema.internal.Chain;
import dev.ts2java.runtime.schema.internal.ChoiceNode;
import dev.ts2java.runtime.schema.internal.CodeSteps;
import dev.ts2java.runtime.schema.internal.Dialect;
import dev.ts2java.runtime.schema.internal.Flaw;
import dev.ts2java.runtime.schema.internal.IntersectionNode;
import dev.ts2java.runtime.schema.internal.LazyNode;
import dev.ts2java.runtime.schema.internal.MapNode;
import dev.ts2java.runtime.schema.internal.Node;
import dev.ts2java.runtime.schema.internal.ObjectNode;
import dev.ts2java.runtime.schema.internal.PreprocessNode;
import dev.ts2java.runtime.schema.internal.Preset;
import dev.ts2java.runtime.schema.internal.RecordNode;
import dev.ts2java.runtime.schema.internal.Rest;
import dev.ts2java.runtime.schema.internal.ScalarNode;
import dev.ts2java.runtime.schema.internal.SetNode;
import dev.ts2java.runtime.schema.internal.Step;
import dev.ts2java.runtime.schema.internal.StringBoolNode;
import dev.ts2java.runtime.schema.internal.TextSteps;
import dev.ts2java.runtime.schema.internal.TupleNode;
import dev.ts2java.runtime.schema.internal.UnionNode;
import dev.ts2java.runtime.schema.internal.convert.Targets;
import dev.ts2java.runtime.schema.internal.dialect.TypeBox;
import dev.ts2java.runtime.schema.internal.dialect.Valibot;
import dev.ts2java.runtime.schema.internal.dialect.Zod3;
import dev.ts2java.runtime.schema.internal.dialect.Zod4;
import dev.ts2java.runtime.schema.internal.value.Values;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A schema library, whose behaviour the rules that are started here have. */
public final class Library {
  /** JavaScript's {@code undefined}, as a default or a literal. */
  public static final Object UNDEFINED = Js.UNDEFINED;

  private final Dialect dialect;

  private Library(Dialect dialect) {
    this.dialect = dialect;
  }

  /** Returns zod 4, and {@code zod/mini}. */
  public static Library zod() {
    return new Library(Zod4.DIALECT);
  }

  public static Library zod3() {
    return new Library(Zod3.DIALECT);
  }

  public static Library valibot() {
    return new Library(Valibot.DIALECT);
  }

  /** Returns TypeBox, as {@code Value.Check} and then {@code Value.Clean}. */
  public static Library typeBox() {
    return new Library(TypeBox.DIALECT);
  }

  /** Returns a default that is computed each time that it is needed. */
  public static Object computed(Supplier<? extends @Nullable Object> value) {
    return new Preset(value, false);
  }

  /** Returns a default that is a fresh copy of this JSON each time. */
  public static Object json(String text) {
    Object parsed = Json.parse(text);
    return new Preset(() -> parsed == null ? null : Js.structuredClone(parsed), true);
  }

  public Rules string() {
    return scalar(ScalarNode.Type.STRING);
  }

  /**
   * Returns a string of a format, with one message for any other value, as {@code z.email("…")}.
   */
  public Rules format(String name, String message) {
    return string().message(message).format(name).message(message);
  }

  public Rules number() {
    return scalar(ScalarNode.Type.NUMBER);
  }

  public Rules bool() {
    return scalar(ScalarNode.Type.BOOLEAN);
  }

  public Rules bigint() {
    return scalar(ScalarNode.Type.BIGINT);
  }

  public Rules date() {
    return scalar(ScalarNode.Type.DATE);
  }

  public Rules unknown() {
    return scalar(ScalarNode.Type.UNKNOWN);
  }

  public Rules never() {
    return scalar(ScalarNode.Type.NEVER);
  }

  public Rules nullValue() {
    return scalar(ScalarNode.Type.NULL);
  }

  public Rules undefined() {
    return scalar(ScalarNode.Type.UNDEFINED);
  }

  public Rules nan() {
    return scalar(ScalarNode.Type.NAN);
  }

  public Rules literal(@Nullable Object value) {
    return of(new ChoiceNode(Flaw.LITERAL, Values.bareAll(value)));
  }

  /** An enum or a picklist. */
  public Rules oneOf(@Nullable Object... values) {
    return of(new ChoiceNode(Flaw.OPTION, Values.bareAll(values)));
  }

  public Rules array(Rules item) {
    return of(new ArrayNode(item.node()));
  }

  public Rules set(Rules item) {
    return of(new SetNode(item.node()));
  }

  public Rules map(Rules key, Rules value) {
    return of(new MapNode(key.node(), value.node()));
  }

  public Rules tuple(Rules... items) {
    return of(new TupleNode(nodes(items), Rest.STRIP));
  }

  /** An object, to which {@link Rules#field} adds properties. */
  public Rules object() {
    return of(new ObjectNode(List.of(), List.of(), Rest.STRIP));
  }

  /** A record. In zod 4, it needs every key that {@code key} lists. */
  public Rules record(Rules key, Rules value) {
    return of(new RecordNode(key.node(), value.node(), true, Rest.STRIP));
  }

  public Rules partialRecord(Rules key, Rules value) {
    return of(new RecordNode(key.node(), value.node(), false, Rest.STRIP));
  }

  /** A record that keeps, unchecked, the properties whose keys do not fit. */
  public Rules looseRecord(Rules key, Rules value) {
    return of(new RecordNode(key.node(), value.node(), true, Rest.LOOSE));
  }

  public Rules union(Rules... options) {
    return of(new UnionNode(nodes(options), false));
  }

  /** A union in which exactly one option must fit. */
  public Rules xor(Rules... options) {
    return of(new UnionNode(nodes(options), true));
  }

  /** A union of objects that one property tells apart; valibot's {@code variant}. */
  public Rules discriminatedUnion(String key, Rules... options) {
    return of(dialect.discriminatedUnion(key, nodes(options)));
  }

  public Rules intersection(Rules left, Rules right) {
    return of(new IntersectionNode(left.node(), right.node()));
  }

  /** Rules that are asked for on first use, so that they can refer to themselves. */
  public Rules lazy(Supplier<Rules> rules) {
    return of(new LazyNode(() -> rules.get().node()));
  }

  /** A string that matches a pattern in JavaScript's syntax, which has its own anchors. */
  public Rules templateLiteral(String regex) {
    return string().then(TextSteps.template(regex));
  }

  /** A string that stands for a boolean, such as {@code "yes"} or {@code "0"}. */
  public Rules stringBool() {
    return stringBool(
        List.of("true", "1", "yes", "on", "y", "enabled"),
        List.of("false", "0", "no", "off", "n", "disabled"),
        false);
  }

  public Rules stringBool(List<String> truthy, List<String> falsy, boolean caseSensitive) {
    return of(StringBoolNode.of(truthy, falsy, caseSensitive));
  }

  /** Hands {@code rules} what a function makes of the input. */
  public <T extends @Nullable Object> Rules preprocess(
      Class<T> type, Function<T, ? extends @Nullable Object> function, Rules rules) {
    return preprocess(CodeSteps.<T>transform(Targets.ofArgument(type), function), rules);
  }

  public <T extends @Nullable Object> Rules preprocess(
      TypeOf<T> type, Function<T, ? extends @Nullable Object> function, Rules rules) {
    return preprocess(CodeSteps.<T>transform(type.target(), function), rules);
  }

  private Rules preprocess(Step function, Rules rules) {
    return of(new PreprocessNode(function.action(), rules.node()));
  }

  /** The same, with a function that may report issues. */
  public <T extends @Nullable Object> Rules preprocessChecking(
      Class<T> type, BiFunction<T, Issues, ? extends @Nullable Object> function, Rules rules) {
    return preprocess(Rules.<T>checkingTransform(Targets.ofArgument(type), function), rules);
  }

  public <T extends @Nullable Object> Rules preprocessChecking(
      TypeOf<T> type, BiFunction<T, Issues, ? extends @Nullable Object> function, Rules rules) {
    return preprocess(Rules.<T>checkingTransform(type.target(), function), rules);
  }

  private Rules scalar(ScalarNode.Type type) {
    return of(new ScalarNode(type, false));
  }

  private Rules of(Node node) {
    return new Rules(dialect, Chain.of(node), null);
  }

  private static List<Node> nodes(Rules[] rules) {
    return Arrays.stream(rules).map(Rules::node).toList();
  }
}
