package dev.ts2java.translator.generate.conversions;

import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.runtime.js.JsArrays;
import dev.ts2java.runtime.js.JsIterator;
import dev.ts2java.runtime.js.JsMaps;
import dev.ts2java.runtime.js.JsStrings;
import dev.ts2java.runtime.js.TypedArrays;
import dev.ts2java.translator.generate.context.Alternative;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.context.Shapes;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import dev.ts2java.translator.plan.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Takes the items of whatever can be iterated. */
public final class Iterables extends ConversionPart {

  public Iterables(Frame frame) {
    super(frame);
  }

  public Value toList(Value source) {
    return Java.callStatic(
            JavaType.of(Library.LIST, Objects.requireNonNull(shapes.itemOf(source.type()))),
            JsIterator.class,
            "toList",
            source)
        .fresh();
  }

  public Value start(Value source) {
    return source.is(Library.ITERATOR)
        ? source
        : Java.callStatic(
            JavaType.of(Library.ITERATOR, Objects.requireNonNull(shapes.itemOf(source.type()))),
            JsIterator.class,
            "of",
            source);
  }

  /**
   * A value as an iterable or an iterator, with a function that converts one type of item to
   * another.
   */
  public Value converted(
      Value given, JavaType target, BiFunction<JavaType, JavaType, Value> change) {
    if (target.base() == Library.ITERATOR
        && plan.formOf(given.type()) instanceof Form.Data data
        && data.methods().stream().anyMatch(it -> it.key().equals("next"))) {
      return stepping(given, target);
    } else if (!isIterable(given)) {
      return dynamicValues().to(given, target);
    }
    Value value = shapes.itemOf(given.type()) != null ? given : itemsOf(given);
    JavaType from = Objects.requireNonNull(shapes.itemOf(value.type()));
    JavaType to = target.arguments().get(0);
    if (target.base() == Library.ITERATOR) {
      return from.equals(to)
          ? start(value)
          : start(value).call(Effect.OPAQUE, target, "map", change.apply(from, to)).withTypes(to);
    }
    return from.equals(to)
        ? value
        : Java.callStatic(
                Effect.OPAQUE, target, JsIterator.class, "view", value, change.apply(from, to))
            .withTypes(from, to);
  }

  /** An object with a method {@code next}, as an iterator. */
  private Value stepping(Value object, JavaType target) {
    return frame.prelude.around(
        () -> {
          Expr next =
              new Expr.Property(
                  frame.place, frame.named(frame.prelude.store("iterator", object)), "next");
          return Java.callStatic(
                  Effect.OPAQUE,
                  target,
                  JsIterator.class,
                  "from",
                  lambdas()
                      .lambda(
                          Lambdas.forwarding(List.of(), false, next),
                          Signature.plain(
                              "",
                              List.of(),
                              JavaType.of(Library.ITERATION, target.arguments().get(0))),
                          false))
              .withTypes(target.arguments());
        });
  }

  /** What iterating over a value gives, as a list. */
  public Value itemsOf(Value given) {
    Value own = primitives().primitive(generics().bounded(given));
    JavaType collection = own.state() == NullState.PLAIN ? plan.collectionAbove(own.type()) : null;
    Value source = collection == null ? own : own.typed(collection);
    List<JavaType> parts = source.type().arguments();
    if (source.is(Library.STRING)) {
      return Java.callStatic(
              JavaType.of(Library.LIST, Value.STRING), JsStrings.class, "characters", source)
          .fresh();
    } else if (Shapes.isTypedArray(source.type())) {
      return asList(source);
    } else if (source.is(Library.SEARCH_PARAMS)) {
      return source.call(
          Effect.READS,
          JavaType.of(Library.LIST, JavaType.of(Library.ENTRY, Value.STRING, Value.STRING)),
          "entries");
    } else if (source.is(Library.SET)) {
      return containers()
          .instance(JavaType.of(Library.LIST, parts.get(0)), ArrayList.class, List.of(source))
          .fresh();
    } else if (source.is(Library.MAP)) {
      return containers().copy(entriesOf(source));
    } else if (shapes.isLazy(source.type())) {
      return toList(source);
    } else if (plan.formOf(source.type()) instanceof Form.Union) {
      Value items =
          narrowing().byMember(source, shapes.membersOf(source.type()), null, this::itemsOf);
      return items.is(Library.LIST)
          ? items
          : toList(dynamicValues().iterable(source, Library.ITERABLE));
    } else if (plan.formOf(source.type()) instanceof Form.Tuple tuple
        && tuple.items().stream().allMatch(it -> it.role() == Form.Role.ITEM)) {
      return itemsOfTuple(source, tuple);
    } else if (plan.formOf(source.type()) instanceof Form.Tuple) {
      // How many items it has shows only at run time.
      return containers().copy(dynamicValues().to(source, JavaType.of(Library.LIST, Value.ANY)));
    } else if (source.is(Library.ENTRY)) {
      return frame.prelude.holding(
          source,
          "entry",
          held -> {
            JavaType item = parts.get(0).equals(parts.get(1)) ? parts.get(0) : Value.ANY;
            return containers()
                .listOf(
                    List.of(
                        coercions().to(held.call(Effect.READS, parts.get(0), "getKey"), item),
                        coercions().to(held.call(Effect.READS, parts.get(1), "getValue"), item)),
                    JavaType.of(Library.LIST, item));
          });
    }
    return source.is(Library.LIST)
        ? source
        : toList(dynamicValues().iterable(source, Library.ITERABLE));
  }

  /** Whether its Java type says what its items are. */
  public boolean isIterable(Value given) {
    Value source = primitives().primitive(generics().bounded(given));
    Form form = plan.formOf(source.type());
    return shapes.itemOf(source.type()) != null
        || Shapes.isTypedArray(source.type())
        || form instanceof Form.Union
        || form instanceof Form.Tuple
        || Stream.of(Library.STRING, Library.SEARCH_PARAMS, Library.MAP, Library.ENTRY)
            .anyMatch(source::is);
  }

  public Value entriesOf(Value map) {
    return Java.callStatic(
        JavaType.of(Library.LIST, new JavaType(Library.ENTRY, map.type().arguments(), List.of())),
        JsMaps.class,
        "entries",
        map);
  }

  private Value itemsOfTuple(Value source, Form.Tuple tuple) {
    Set<JavaType> types =
        tuple.items().stream()
            .map(it -> shapes.typeOf(it, source.type()).boxed())
            .collect(Collectors.toSet());
    JavaType item = types.size() == 1 ? types.iterator().next() : Value.ANY;
    return frame.prelude.holding(
        source,
        "items",
        held -> {
          List<Value> items = new ArrayList<>();
          tuple
              .items()
              .forEach(
                  it ->
                      items.add(
                          coercions()
                              .to(
                                  held.accessor(
                                      shapes.typeOf(it, source.type()),
                                      it.name(),
                                      JavaExpr.Stability.UNTIL_A_CALL),
                                  item)));
          return containers().listOf(items, JavaType.of(Library.LIST, item));
        });
  }

  /** The items of an array, and a list of anything else alone. */
  public Value itemsOrItself(Value given, JavaType type) {
    Value value = given.is(Library.REG_EXP_MATCH) ? primitives().primitive(given) : given;
    List<Alternative> members = shapes.membersOf(value.content());
    Predicate<JavaType> isArray =
        it ->
            Objects.requireNonNullElse(plan.collectionAbove(it), it).base() == Library.LIST
                || it.base() == Library.ENTRY
                || it.base() == Library.REG_EXP_MATCH
                || plan.formOf(it) instanceof Form.Tuple;
    if (value.is(Library.OBJECT)) {
      return coercions()
          .to(
              Java.callStatic(
                  Effect.OPAQUE,
                  JavaType.of(Library.LIST, Value.ANY),
                  JsArrays.class,
                  "flat",
                  Java.callStatic(type, JsArrays.class, "of", states().stored(value))
                      .withTypes(Value.ANY),
                  Value.constant(1.0)),
              type);
    } else if (!isArray.test(value.content())
        && members.stream().noneMatch(it -> isArray.test(it.content()))) {
      return containers().listOf(List.of(coercions().to(value, type.arguments().get(0))), type);
    } else if (value.state() != NullState.PLAIN
        && type.arguments().get(0).state() != NullState.PLAIN) {
      return coercions()
          .split(value, type, it -> itemsOrItself(it, type), it -> itemsOrItself(it, type));
    }
    Value there = states().unwrapped(value);
    return members.isEmpty()
        ? itemsAs(there, type)
        : narrowing().byMember(there, members, type, it -> itemsOrItself(it, type));
  }

  /** A typed array as a list that views it. */
  public static Value asList(Value array) {
    return Java.callStatic(
        JavaType.of(Library.LIST, Value.DOUBLE.boxed()), TypedArrays.class, "asList", array);
  }

  /** The items of a value, as a list of a type. It may be the source itself. */
  public Value itemsAs(Value source, JavaType type) {
    Value items = itemsOf(source);
    return items.type().equals(type) ? items : containers().copy(items, type);
  }
}
