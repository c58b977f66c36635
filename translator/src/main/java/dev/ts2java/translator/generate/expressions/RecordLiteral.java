package dev.ts2java.translator.generate.expressions;

import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Temporaries;
import dev.ts2java.runtime.js.Dynamic;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.js.KeyOrder;
import dev.ts2java.runtime.js.Undeclared;
import dev.ts2java.translator.generate.context.Alternative;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.context.SideEffects;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes one literal of an object type without methods: by its constructor, or its builder where
 * that reads better.
 */
public final class RecordLiteral extends ExpressionPart {
  private final JavaType type;
  private final Form.Data data;
  private final Span place;

  /** The keys that are written with a value that may be undefined. */
  private final List<Value> undefinedKeys = new ArrayList<>();

  public RecordLiteral(Frame frame, JavaType type, Form.Data data) {
    super(frame);
    this.type = type;
    this.data = data;
    this.place = frame.place;
  }

  public Value of(List<Expr.Entry> entries) {
    List<String> keys = entries.stream().map(Expr.Entry::name).collect(Collectors.toList());
    List<String> declared =
        data.accessors().stream().map(Form.Accessor::key).filter(keys::contains).toList();
    boolean effects = entries.stream().anyMatch(it -> SideEffects.in(it.value()));
    boolean plain =
        (!data.changes().keepsKeys() || data.kind() == Form.Kind.VALUE)
            && shapes.othersOf(type) == null;
    if (shapes.othersOf(type) == null
        && keys.stream().anyMatch(it -> it != null && !shapes.has(type, it))) {
      return withUndeclared(entries);
    }
    if (!keys.contains(null)
        && plain
        && data.hasBuilder()
        // A builder would give its default to a property that the literal leaves out.
        && (data.wide()
            || keys.containsAll(plan.plan().schemas().defaultsOf(plan.classOf(type).id())))
        && (data.wide()
            || data.stored().stream().anyMatch(it -> it.type().state().admitsUndefined())
            || !declared.equals(keys))) {
      return inOrder(
          built(
              Java.classOf(type).call(Effect.OPAQUE, type, "builder").withTypes(type.arguments()),
              entries),
          entries);
    } else if (!keys.contains(null) && (!effects || declared.equals(keys))) {
      return inOrder(constructed(entries), entries);
    }
    return frame.prelude.around(
        () -> afterEvaluating(entries, effects, plain && !data.changes().keepsKeys()));
  }

  /**
   * A key that has no accessor, since its type only admits undefined. The runtime keeps it, and has
   * no need to keep a plain undefined unless code lists the keys.
   */
  private Value withUndeclared(List<Expr.Entry> entries) {
    List<Expr.Entry> needed =
        entries.stream()
            .filter(
                it ->
                    it.name() == null
                        || shapes.has(type, it.name())
                        || !(it.value() instanceof Expr.Nothing nothing && !nothing.isNull()))
            .toList();
    if (needed.size() < entries.size()
        && !data.changes().keepsOrder()
        && !frame.program.facts.types().isDynamicIn(place.file())) {
      return of(needed);
    }
    Value object =
        Java.callStatic(
            Effect.OPAQUE,
            type,
            Dynamic.class,
            "withOthers",
            of(
                entries.stream()
                    .filter(it -> it.name() == null || shapes.has(type, it.name()))
                    .toList()),
            new ObjectLiterals(frame)
                .dictionary(
                    entries.stream()
                        .filter(it -> it.name() != null && !shapes.has(type, it.name()))
                        .toList(),
                    JavaType.of(Library.MAP, Value.STRING, Value.ANY)));
    List<String> keys = entries.stream().map(Expr.Entry::name).collect(Collectors.toList());
    return keys.contains(null)
        ? object
        : Java.callStatic(
            Effect.OPAQUE,
            type,
            KeyOrder.class,
            "of",
            after(keys.stream().map(Value::constant).toList(), object));
  }

  /**
   * The constructor takes its values in its own order, so those that could notice are evaluated
   * first.
   */
  private Value afterEvaluating(List<Expr.Entry> entries, boolean effects, boolean plain) {
    List<Expr.Entry> evaluated = new ArrayList<>();
    List<Value> open = new ArrayList<>();
    for (Expr.Entry entry : entries.stream().flatMap(RecordLiteral::byBranch).toList()) {
      String name = entry.name();
      Expr value = entry.value();
      if (name == null && value instanceof Expr.Conditional it) {
        value =
            new Expr.Conditional(
                it.span(), it.condition(), orNothing(it.whenTrue()), orNothing(it.whenFalse()));
      } else if (name == null
          && value instanceof Expr.Binary it
          && (it.operator().equals("||") || it.operator().equals("??"))
          && orNothing(it.right()) instanceof Expr.Nothing) {
        // To spread nothing is to spread an empty object.
        value = it.left();
      } else if (name == null && value instanceof Expr.Binary it && it.operator().equals("&&")) {
        value =
            new Expr.Conditional(
                it.span(), it.left(), it.right(), new Expr.Nothing(it.span(), false));
      }
      Expr source = value;
      Form.Accessor accessor = name == null ? null : shapes.accessorOf(type, name);
      if (name == null || (effects && !Temporaries.isFixed(value))) {
        Value held =
            frame.prelude.store(
                name == null ? Temporaries.nameFor(source) : name,
                expressions().of(source, accessor == null ? null : shapes.typeOf(accessor, type)));
        if (name == null && mayHoldMore(held.content())) {
          open.add(states().stored(held));
        }
        if (evaluated.isEmpty()
            && name == null
            && plain
            && open.isEmpty()
            && (data.wide() || !data.changes().keepsOrder())
            && data.hasBuilder()
            && data.kind() == Form.Kind.VALUE
            && held.type().equals(type)
            && entries.stream().skip(1).allMatch(it -> it.name() != null)) {
          return built(
              held.call(Effect.OPAQUE, type, "toBuilder"), entries.subList(1, entries.size()));
        }
        value =
            name == null && source instanceof Expr.Narrowed it
                ? new Expr.Narrowed(it.span(), frame.named(held), it.members(), it.mayBeNothing())
                : frame.named(held);
      }
      evaluated.add(new Expr.Entry(name, null, value));
    }
    Value object = constructed(evaluated);
    if (!open.isEmpty()) {
      warnOfOthers();
      object =
          Java.callStatic(Effect.OPAQUE, type, Dynamic.class, "withOthers", after(open, object));
    }
    return inOrder(object, evaluated);
  }

  /** Whether a value that is spread may have properties that this type lacks. */
  private boolean mayHoldMore(JavaType source) {
    if (source.base() == Library.MAP
        || source.base() == Library.OBJECT
        || shapes.othersOf(source) != null
        || (source.base() != Library.VOID
            && frame.program.facts.types().mayAddKeys(place.file()))) {
      return true;
    }
    return plan.formOf(source) instanceof Form.Data own
        && own.kind() != Form.Kind.VALUE
        && shapes.othersOf(type) == null
        && plan.plan().classes().values().stream()
            .anyMatch(
                it ->
                    it.form() instanceof Form.Data below
                        && it.interfaces().stream()
                            .anyMatch(above -> above.base().equals(source.base()))
                        && below.declared().stream()
                            .anyMatch(
                                each ->
                                    !shapes.has(source, each.key())
                                        && !shapes.has(type, each.key())));
  }

  private void warnOfOthers() {
    frame.program.diagnostics.report(Problem.KEYS_BESIDE_OBJECT.at(place, frame.inMessage(type)));
  }

  /** Notes the order of the keys where code lists them, and it may not be the declared one. */
  private Value inOrder(Value object, List<Expr.Entry> entries) {
    List<String> keys =
        entries.stream().map(Expr.Entry::name).distinct().collect(Collectors.toList());
    if (!data.changes().keepsOrder()
        || data.accessors().size() < 2
        || data.accessors().stream()
            .map(Form.Accessor::key)
            .filter(keys::contains)
            .toList()
            .equals(keys)) {
      return object;
    }
    List<Value> given =
        entries.stream()
            .map(
                it ->
                    it.name() == null
                        ? expressions().stored(it.value())
                        : Value.constant(it.name()))
            .toList();
    return Java.callStatic(Effect.OPAQUE, type, KeyOrder.class, "of", after(given, object));
  }

  /** A choice of two literals that is spread has no one type, so each is spread on its own. */
  private static Stream<Expr.Entry> byBranch(Expr.Entry entry) {
    if (entry.name() == null
        && entry.value() instanceof Expr.Conditional it
        && orNothing(it.whenTrue()) instanceof Expr.ObjectOf
        && orNothing(it.whenFalse()) instanceof Expr.ObjectOf
        && !SideEffects.in(it)) {
      Expr none = new Expr.Nothing(it.span(), false);
      return Stream.of(
              new Expr.Conditional(it.span(), it.condition(), it.whenTrue(), none),
              new Expr.Conditional(it.span(), it.condition(), none, it.whenFalse()))
          .map(branch -> new Expr.Entry(null, null, branch));
    }
    return Stream.of(entry);
  }

  private static Expr orNothing(Expr value) {
    return value instanceof Expr.ObjectOf it && it.entries().isEmpty()
        ? new Expr.Nothing(value.span(), false)
        : value;
  }

  private Value built(Value builder, List<Expr.Entry> entries) {
    Value chain = builder;
    for (Expr.Entry entry : entries) {
      Form.Accessor accessor = accessorOf(Objects.requireNonNull(entry.name()));
      JavaType slot = shapes.typeOf(accessor, type);
      if (accessor.constant() == null) {
        // The builder's methods follow the declared type, whatever a type argument brings.
        JavaType declared = accessor.type();
        JavaType whole =
            declared.state() == NullState.OPTIONAL
                ? slot.content().in(NullState.NULLABLE_OPTIONAL)
                : slot;
        Value value = written(entry, whole);
        JavaType taken =
            declared.state() == NullState.NULLISH
                    && states().isCertain(value)
                    && slot.content().base() != Library.OBJECT
                    && slot.content().base() != Library.VOID
                ? declared.content().base() instanceof JavaType.Variable
                    ? slot.content()
                    : slot.content().unboxed()
                : whole;
        chain =
            chain.call(
                Effect.OPAQUE,
                type,
                accessor.name(),
                expressions().at(entry.value(), () -> coercions().to(value, taken)));
      }
    }
    Value object = chain.call(Effect.OPAQUE, type, "build");
    return data.changes().keepsKeys() ? withKeys(object, entries) : object;
  }

  private Form.Accessor accessorOf(String key) {
    return Objects.requireNonNull(shapes.accessorOf(type, key));
  }

  private Value written(Expr.Entry entry, JavaType slot) {
    Value value = expressions().of(entry.value(), slot);
    // A value of type any may be whatever the property admits.
    Value given =
        value.is(Library.OBJECT) && slot.state().admitsUndefined() ? value.typed(slot) : value;

    if (given.state().admitsUndefined()) {
      undefinedKeys.add(Value.constant(Objects.requireNonNull(entry.name())));
    }
    return value;
  }

  private Value constructed(List<Expr.Entry> entries) {
    if (data.wide()) {
      throw Refusal.SPREAD_INTO_WIDE_TYPE.of();
    }
    List<Value> arguments = new ArrayList<>();
    for (Form.Accessor accessor : data.stored()) {
      JavaType slot = shapes.typeOf(accessor, type);
      if (accessor.role() == Form.Role.UNDECLARED) {
        arguments.add(undeclared(entries, slot));
        continue;
      }
      arguments.add(
          accessor.role() == Form.Role.OTHERS
              ? new ObjectLiterals(frame)
                  .dictionary(
                      entries.stream()
                          .filter(
                              it -> it.name() != null && shapes.accessorOf(type, it.name()) == null)
                          .toList(),
                      slot)
              : coercions().to(last(entries, accessor.key(), slot), slot));
    }
    Value object = Java.create(made(), arguments).typed(type);
    return data.changes().keepsKeys() ? withKeys(object, entries) : object;
  }

  /** The class of the objects. */
  private JavaType made() {
    return data.kind() == Form.Kind.VALUE
        ? type
        : new JavaType(
            new JavaType.Inner(plan.classOf(type).id(), JavaClass.IMPLEMENTATION),
            type.arguments(),
            List.of());
  }

  private static List<Value> after(List<Value> rest, Value... first) {
    return Stream.concat(Stream.of(first), rest.stream()).toList();
  }

  /** A spread passes on what was read from JSON without being declared. */
  private Value undeclared(List<Expr.Entry> entries, JavaType slot) {
    List<Value> sources =
        entries.stream()
            .filter(it -> it.name() == null)
            .map(it -> expressions().stored(it.value()))
            .toList();
    if (sources.isEmpty()) {
      return Java.callStatic(Effect.READS, slot, Collections.class, "emptyMap");
    }
    return Java.callStatic(
        Effect.READS, slot, Undeclared.class, "of", after(sources, Java.classLiteral(made())));
  }

  private Value withKeys(Value object, List<Expr.Entry> entries) {
    Value all =
        undefinedKeys.isEmpty()
            ? object
            : Java.callStatic(
                Effect.OPAQUE, type, Js.class, "withKeys", after(undefinedKeys, object));
    List<Value> optional =
        data.stored().stream()
            .filter(it -> it.type().state().admitsUndefined())
            .map(it -> Value.constant(it.key()))
            .toList();
    for (Expr.Entry entry : entries) {
      if (entry.name() == null && !optional.isEmpty()) {
        all =
            Java.callStatic(
                Effect.OPAQUE,
                type,
                Js.class,
                "withKeysOf",
                after(optional, all, expressions().stored(entry.value())));
      }
    }
    return all;
  }

  /** The value of a key: that of the last entry which has it. */
  private Value last(List<Expr.Entry> entries, String key, JavaType slot) {
    if (entries.isEmpty()) {
      return Value.UNDEFINED;
    }
    Expr.Entry entry = entries.get(entries.size() - 1);
    Supplier<Value> earlier = () -> last(entries.subList(0, entries.size() - 1), key, slot);
    if (entry.name() != null) {
      return key.equals(entry.name())
          ? expressions().at(entry.value(), () -> coercions().to(written(entry, slot), slot))
          : earlier.get();
    }
    Value source = expressions().of(entry.value());
    boolean first = entries.size() == 1;
    if (!source.isNothing() && lacks(source.type().content(), key)) {
      // To write the earlier value in each branch would double the code with each spread.
      return earlier.get();
    }
    return expressions()
        .at(
            entry.value(),
            () ->
                source.isNothing()
                    ? earlier.get()
                    : joins()
                        .either(
                            states().isThere(source),
                            () ->
                                spread(
                                    generics().bounded(states().unwrapped(source)),
                                    entry.value(),
                                    key,
                                    slot,
                                    first ? null : earlier),
                            earlier,
                            slot));
  }

  /** Whether no value of a type that is spread has a key. */
  private boolean lacks(JavaType source, String key) {
    List<Alternative> members = shapes.membersOf(source);
    if (!members.isEmpty()) {
      return members.stream().allMatch(it -> lacks(it.content(), key));
    }
    return plan.formOf(source) instanceof Form.Data
        && shapes.othersOf(source) == null
        && shapes.accessorOf(source, key) == null;
  }

  /** A property that is absent leaves the earlier value, if there is any. */
  private Value spread(
      Value source, Expr written, String key, JavaType slot, @Nullable Supplier<Value> earlier) {
    List<Alternative> members = shapes.leftOf(source.type(), written);
    if (!members.isEmpty()) {
      return narrowing()
          .byMember(source, members, slot, it -> spread(it, written, key, slot, earlier));

    } else if (source.is(Library.MAP)
        || source.is(Library.OBJECT)
        || shapes.othersOf(source.type()) != null) {
      Value name = Value.constant(key);
      return joins()
          .either(
              Java.callStatic(Value.BOOLEAN, Js.class, "has", source, name),
              () -> coercions().to(Java.callStatic(Value.ANY, Js.class, "get", source, name), slot),
              earlier == null ? () -> Value.UNDEFINED : earlier,
              slot);
    }
    if (shapes.accessorOf(source.type(), key) == null) {
      return earlier == null ? Value.UNDEFINED : earlier.get();
    }
    Value value = states().flattened(places().field(source, key));
    if (earlier == null || !value.state().admitsUndefined()) {
      return value;
    }
    boolean kept = plan.keepsKeys(source.type());
    Value there =
        kept
            ? Java.callStatic(Value.BOOLEAN, Js.class, "has", source, Value.constant(key))
            : Java.not(states().is(value, false));
    return joins().either(there, () -> value, earlier, slot);
  }
}
