package dev.ts2java.runtime.schema;

import dev.ts2java.runtime.js.JsStrings;
import dev.ts2java.runtime.schema.internal.Chain;
import dev.ts2java.runtime.schema.internal.CodeSteps;
import dev.ts2java.runtime.schema.internal.DefaultNode;
import dev.ts2java.runtime.schema.internal.Dialect;
import dev.ts2java.runtime.schema.internal.FallbackNode;
import dev.ts2java.runtime.schema.internal.Flaw;
import dev.ts2java.runtime.schema.internal.MaybeNode;
import dev.ts2java.runtime.schema.internal.Message;
import dev.ts2java.runtime.schema.internal.Node;
import dev.ts2java.runtime.schema.internal.ObjectNode;
import dev.ts2java.runtime.schema.internal.PresentNode;
import dev.ts2java.runtime.schema.internal.Preset;
import dev.ts2java.runtime.schema.internal.Rest;
import dev.ts2java.runtime.schema.internal.ScalarNode;
import dev.ts2java.runtime.schema.internal.SizeSteps;
import dev.ts2java.runtime.schema.internal.Step;
import dev.ts2java.runtime.schema.internal.TextSteps;
import dev.ts2java.runtime.schema.internal.TypedNode;
import dev.ts2java.runtime.schema.internal.ValueSteps;
import dev.ts2java.runtime.schema.internal.convert.Target;
import dev.ts2java.runtime.schema.internal.convert.Targets;
import dev.ts2java.runtime.schema.internal.value.Values;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * A schema that has no Java type yet. Each method gives new rules, with the meaning that it has in
 * the {@link Library} that they come from, and throws {@code IllegalArgumentException} where it
 * does not apply. Steps run in the order in which they are added.
 *
 * <p>A callback gets the value as the type that is named beside it. There, null and undefined are
 * both null, unless the type is an {@code Optional}, a {@code Nullish} or {@code Object}.
 */
public sealed class Rules permits Schema {
  private final Dialect dialect;
  private final Chain chain;
  private final @Nullable Target type;

  Rules(Dialect dialect, Chain chain, @Nullable Target type) {
    this.dialect = dialect;
    this.chain = chain;
    this.type = type;
  }

  /** Gives the rules their Java type. */
  public final <T extends @NonNull Object> Schema<T> as(Class<T> type) {
    return new Schema<T>(dialect, chain, Targets.ofResult(type));
  }

  public final <T extends @Nullable Object> Schema<T> as(TypeOf<T> type) {
    return new Schema<T>(dialect, chain, type.target());
  }

  // Objects and tuples

  /** Adds a property to an object, or replaces the one of that name. */
  public final Rules field(String name, Rules rules) {
    return reshaped(chain.baseAs(ObjectNode.class, "field").with(name, rules.node()));
  }

  /** Refuses undeclared properties or elements. */
  public final Rules strict() {
    Rules strict = withRest(Rest.STRICT, "strict");
    return new Rules(dialect, strict.chain.focusedOnKeys(), null);
  }

  /** Keeps undeclared properties or elements. */
  public final Rules loose() {
    return withRest(Rest.LOOSE, "loose");
  }

  /** Parses the undeclared properties of an object. */
  public final Rules catchall(Rules rules) {
    return withRest(Rest.of(rules.node()), "catchall");
  }

  /** Parses the further elements of a tuple. */
  public final Rules rest(Rules rules) {
    return withRest(Rest.of(rules.node()), "rest");
  }

  // Null, undefined and defaults. A default may be null, Library.UNDEFINED, or what
  // Library.computed or Library.json gives.

  public final Rules optional() {
    return maybe(MaybeNode.Form.OPTIONAL, null);
  }

  /** Parses {@code value} in the place of undefined. */
  public final Rules optional(@Nullable Object value) {
    return maybe(MaybeNode.Form.OPTIONAL, Preset.unlessUndefined(value));
  }

  /** Lets a property be left out, but not be undefined. */
  public final Rules exactOptional() {
    return maybe(MaybeNode.Form.EXACT_OPTIONAL, null);
  }

  public final Rules exactOptional(@Nullable Object value) {
    return maybe(MaybeNode.Form.EXACT_OPTIONAL, Preset.unlessUndefined(value));
  }

  public final Rules nullable() {
    return wrapped(dialect.nullable(node()));
  }

  /** Parses {@code value} in the place of null. */
  public final Rules nullable(@Nullable Object value) {
    return maybe(MaybeNode.Form.NULLABLE, Preset.unlessUndefined(value));
  }

  public final Rules nullish() {
    return wrapped(dialect.nullish(node()));
  }

  /** Parses {@code value} in the place of null and undefined. */
  public final Rules nullish(@Nullable Object value) {
    return maybe(MaybeNode.Form.NULLISH, Preset.unlessUndefined(value));
  }

  /** Admits undefined, although a property cannot be left out. */
  public final Rules undefinedable() {
    return maybe(MaybeNode.Form.UNDEFINEDABLE, null);
  }

  public final Rules undefinedable(@Nullable Object value) {
    return maybe(MaybeNode.Form.UNDEFINEDABLE, Preset.unlessUndefined(value));
  }

  public final Rules nonOptional() {
    return wrapped(dialect.nonOptional(node()));
  }

  public final Rules nonNullable() {
    return wrapped(new PresentNode(node(), PresentNode.Form.NON_NULLABLE));
  }

  public final Rules nonNullish() {
    return wrapped(new PresentNode(node(), PresentNode.Form.NON_NULLISH));
  }

  /**
   * Stands in for undefined. zod 4 takes the default as it is, zod 3 and valibot parse it, and
   * TypeBox only tells it to {@link Schema#defaultOf}.
   */
  public final Rules withDefault(@Nullable Object value) {
    return wrapped(dialect.withDefault(node(), Preset.of(value)));
  }

  /** Parses {@code value} in the place of undefined. */
  public final Rules prefault(@Nullable Object value) {
    return wrapped(new DefaultNode(node(), Preset.of(value), DefaultNode.Use.PARSED));
  }

  /** Gives {@code value} in the place of any failure; zod's {@code catch}. */
  public final Rules fallback(@Nullable Object value) {
    return wrapped(new FallbackNode(node(), Preset.of(value)));
  }

  // Conversions

  /** Converts the input first, as {@code String(x)}, {@code Number(x)} or the like does. */
  public final Rules coerce() {
    return reshaped(chain.baseAs(ScalarNode.class, "coerce").coercing());
  }

  /**
   * Converts to a {@code string}, {@code number}, {@code boolean}, {@code bigint} or {@code date}.
   */
  public final Rules convert(String to) {
    return then(ValueSteps.convert(to));
  }

  // Sizes of strings, arrays, sets and maps

  public final Rules minLength(int length) {
    return size(Flaw.MIN_LENGTH, length);
  }

  public final Rules maxLength(int length) {
    return size(Flaw.MAX_LENGTH, length);
  }

  public final Rules length(int length) {
    return size(Flaw.LENGTH, length);
  }

  public final Rules notLength(int length) {
    return size(Flaw.NOT_LENGTH, length);
  }

  public final Rules nonEmpty() {
    return size(Flaw.EMPTY, 1);
  }

  public final Rules uniqueItems() {
    return then(SizeSteps.uniqueItems());
  }

  public final Rules minEntries(int count) {
    return then(SizeSteps.minEntries(count));
  }

  public final Rules maxEntries(int count) {
    return then(SizeSteps.maxEntries(count));
  }

  // Numbers, bigints and dates, and in valibot any value that has an order

  public final Rules min(Object least) {
    return then(ValueSteps.bound(Flaw.MIN, least));
  }

  public final Rules max(Object most) {
    return then(ValueSteps.bound(Flaw.MAX, most));
  }

  public final Rules greaterThan(Object bound) {
    return then(ValueSteps.bound(Flaw.GREATER_THAN, bound));
  }

  public final Rules lessThan(Object bound) {
    return then(ValueSteps.bound(Flaw.LESS_THAN, bound));
  }

  /** Asks for a whole number, which in zod 4 must also be a safe one. */
  public final Rules integer() {
    return then(dialect.integer());
  }

  public final Rules safeInteger() {
    return then(dialect.safeInteger());
  }

  public final Rules finite() {
    return then(ValueSteps.number(Flaw.FINITE, Double::isFinite));
  }

  public final Rules multipleOf(double step) {
    return then(ValueSteps.multipleOf(step, dialect));
  }

  public final Rules value(Object value) {
    return then(ValueSteps.among(Flaw.VALUE, true, value));
  }

  public final Rules notValue(Object value) {
    return then(ValueSteps.among(Flaw.NOT_VALUE, false, value));
  }

  public final Rules values(Object... values) {
    return then(ValueSteps.among(Flaw.VALUES, true, values));
  }

  public final Rules notValues(Object... values) {
    return then(ValueSteps.among(Flaw.NOT_VALUES, false, values));
  }

  /** Raises a smaller value to {@code least}. */
  public final Rules toMinValue(Object least) {
    return then(ValueSteps.clamp(least, -1));
  }

  /** Lowers a greater value to {@code most}. */
  public final Rules toMaxValue(Object most) {
    return then(ValueSteps.clamp(most, 1));
  }

  // Strings

  /** Asks for a match anywhere in the string, of a pattern in JavaScript's syntax. */
  public final Rules pattern(String regex) {
    return pattern(regex, "");
  }

  public final Rules pattern(String regex, String flags) {
    return then(TextSteps.pattern(regex, flags));
  }

  public final Rules startsWith(String start) {
    return then(TextSteps.test(Flaw.STARTS_WITH, start, text -> text.startsWith(start)));
  }

  public final Rules endsWith(String end) {
    return then(TextSteps.test(Flaw.ENDS_WITH, end, text -> text.endsWith(end)));
  }

  /** Asks for a part of a string, or an element of an array. */
  public final Rules includes(@Nullable Object part) {
    return then(ValueSteps.contains(Flaw.INCLUDES, true, part));
  }

  public final Rules excludes(@Nullable Object part) {
    return then(ValueSteps.contains(Flaw.EXCLUDES, false, part));
  }

  /** Asks for a format, by the name that the library has for it, such as {@code email}. */
  public final Rules format(String name) {
    return format(name, Map.of());
  }

  /** The same, with the library's own options. One that is a pattern is a {@code JsRegExp}. */
  public final Rules format(String name, Map<String, ?> options) {
    return then(dialect.formats().step(name, options));
  }

  public final Rules trim() {
    return then(TextSteps.edit(JsStrings::trim));
  }

  public final Rules trimStart() {
    return then(TextSteps.edit(JsStrings::trimStart));
  }

  public final Rules trimEnd() {
    return then(TextSteps.edit(JsStrings::trimEnd));
  }

  public final Rules toLowerCase() {
    return then(TextSteps.edit(text -> text.toLowerCase(Locale.ROOT)));
  }

  public final Rules toUpperCase() {
    return then(TextSteps.edit(text -> text.toUpperCase(Locale.ROOT)));
  }

  /** Normalizes to {@code NFC}, {@code NFD}, {@code NFKC} or {@code NFKD}. */
  public final Rules normalize(String form) {
    Normalizer.Form known = Normalizer.Form.valueOf(form);
    return then(TextSteps.edit(text -> Normalizer.normalize(text, known)));
  }

  public final Rules slugify() {
    return then(TextSteps.edit(TextSteps::slug));
  }

  // Code

  public final <T extends @Nullable Object> Rules refine(Class<T> type, Predicate<T> test) {
    return then(CodeSteps.<T>refine(Targets.ofArgument(type), test));
  }

  public final <T extends @Nullable Object> Rules refine(TypeOf<T> type, Predicate<T> test) {
    return then(CodeSteps.<T>refine(type.target(), test));
  }

  public final <T extends @Nullable Object> Rules superRefine(
      Class<T> type, BiConsumer<T, Issues> test) {
    return then(Rules.<T>refinement(Targets.ofArgument(type), test));
  }

  public final <T extends @Nullable Object> Rules superRefine(
      TypeOf<T> type, BiConsumer<T, Issues> test) {
    return then(Rules.<T>refinement(type.target(), test));
  }

  public final <T extends @Nullable Object> Rules transform(
      Class<T> type, Function<T, ? extends @Nullable Object> function) {
    return then(CodeSteps.<T>transform(Targets.ofArgument(type), function));
  }

  public final <T extends @Nullable Object> Rules transform(
      TypeOf<T> type, Function<T, ? extends @Nullable Object> function) {
    return then(CodeSteps.<T>transform(type.target(), function));
  }

  /** A transform that may report issues, and may then return null. */
  public final <T extends @Nullable Object> Rules transformChecking(
      Class<T> type, BiFunction<T, Issues, ? extends @Nullable Object> function) {
    return then(Rules.<T>checkingTransform(Targets.ofArgument(type), function));
  }

  public final <T extends @Nullable Object> Rules transformChecking(
      TypeOf<T> type, BiFunction<T, Issues, ? extends @Nullable Object> function) {
    return then(Rules.<T>checkingTransform(type.target(), function));
  }

  /** Hands the parsed value on to other rules. */
  public final Rules pipe(Rules next) {
    return then(Step.pipe(next.node()));
  }

  // Modifiers of the step just before

  /** Words the issues of the last step, or where there is none, of the schema itself. */
  public final Rules message(String text) {
    return with(chain.worded(new Message.Fixed(text)));
  }

  /** The same by a function, whose null or undefined keeps the default. */
  public final Rules message(Function<Issue, ? extends @Nullable Object> text) {
    return with(chain.worded(new Message.Computed(report -> text.apply(Issue.of(report)))));
  }

  /** zod 3's {@code required_error}. */
  public final Rules requiredMessage(String text) {
    return with(chain.withWording(chain.wording().withRequired(new Message.Fixed(text))));
  }

  /** zod 3's {@code invalid_type_error}. */
  public final Rules invalidTypeMessage(String text) {
    return with(chain.withWording(chain.wording().withInvalidType(new Message.Fixed(text))));
  }

  /** Reports the last step's issues at these names and indexes inside the value. */
  public final Rules path(Object... path) {
    return with(chain.changeLast("path", step -> step.at(Values.path(List.of(path)))));
  }

  /** Skips the later steps if the last one fails. */
  public final Rules abort() {
    return with(chain.changeLast("abort", Step::aborting));
  }

  /**
   * Runs the last refinement whenever the values at these paths have no issue, where {@code "$"} is
   * any index. It sees an empty value for any other property that does not fit its Java type.
   */
  public final Rules partial(List<List<Object>> paths) {
    List<List<Object>> known = paths.stream().map(Values::path).toList();
    return with(chain.changeLast("partial", step -> step.partial(known)));
  }

  final Node node() {
    return type == null ? chain.simplest() : new TypedNode(chain.simplest(), type);
  }

  final Rules then(Step step) {
    return new Rules(dialect, dialect.append(chain, step), step.role().replaces() ? null : type);
  }

  private static <T extends @Nullable Object> Step refinement(
      Target type, BiConsumer<T, Issues> test) {
    return CodeSteps.<T>superRefine(type, (value, add) -> test.accept(value, add::accept));
  }

  static <T extends @Nullable Object> Step checkingTransform(
      Target type, BiFunction<T, Issues, ? extends @Nullable Object> function) {
    BiFunction<T, Consumer<@Nullable Object>, @Nullable Object> call =
        (value, add) -> function.apply(value, add::accept);
    return CodeSteps.<T>transformChecking(type, call);
  }

  private Rules with(Chain changed) {
    return new Rules(dialect, changed, type);
  }

  private Rules size(Flaw flaw, int limit) {
    return then(SizeSteps.of(flaw, limit, chain.countsMembers(), dialect));
  }

  private Rules withRest(Rest rest, String method) {
    return reshaped(chain.baseAs(Rest.Owner.class, method).withRest(rest));
  }

  private Rules reshaped(Node base) {
    return new Rules(dialect, chain.withBase(base), null);
  }

  private Rules maybe(MaybeNode.Form form, @Nullable Preset preset) {
    return wrapped(new MaybeNode(node(), form, preset));
  }

  private Rules wrapped(Node wrapper) {
    return new Rules(dialect, Chain.of(wrapper), null);
  }
}
