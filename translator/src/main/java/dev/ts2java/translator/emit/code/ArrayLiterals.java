package dev.ts2java.translator.emit.code;

import com.palantir.javapoet.CodeBlock;
import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.runtime.js.JsArrays;
import dev.ts2java.runtime.js.JsMaps;
import dev.ts2java.runtime.js.JsStrings;
import dev.ts2java.translator.emit.code.Value.Binds;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes array literals, and what can be spread into one. */
final class ArrayLiterals {
  private final Frame frame;

  ArrayLiterals(Frame frame) {
    this.frame = frame;
  }

  Value array(Expr.ArrayOf node, @Nullable JavaType wanted) {
    JavaType type = frame.plan.of(node.type());
    if (wanted != null) {
      List<JavaType> fitting =
          Stream.concat(
                  Stream.of(wanted.content()),
                  frame.narrowing.membersOf(wanted.content()).stream()
                      .map(Narrowing.Member::content))
              .filter(
                  it -> it.base() == Library.LIST || frame.plan.formOf(it) instanceof Form.Tuple)
              .toList();
      type =
          fitting.size() == 1
              ? fitting.get(0)
              : wanted.content().base() == Library.ITERABLE
                  ? JavaType.of(Library.LIST, wanted.content().arguments().get(0))
                  : type;
    }
    return frame.plan.formOf(type) instanceof Form.Tuple it
        ? tuple(node.elements(), type, it)
        : list(
            node.elements(),
            type.base() == Library.LIST ? type : JavaType.of(Library.LIST, Value.ANY));
  }

  Value tuple(List<Expr> elements, JavaType type, Form.Tuple tuple) {
    List<Value> items = new ArrayList<>();
    for (Form.Accessor item : tuple.items()) {
      JavaType slot = frame.places.typeOf(item, type);
      int position = items.size();
      if (item.role() == Form.Role.REST && position == tuple.items().size() - 1) {
        items.add(
            list(elements.subList(Math.min(position, elements.size()), elements.size()), slot));
      } else if (item.role() == Form.Role.REST) {
        throw Refusal.ITEMS_AFTER_REST.of();
      } else {
        items.add(
            position < elements.size()
                ? frame.expressions.to(elements.get(position), slot)
                : frame.states.nothing(slot, false));
      }
    }
    return frame.containers.fresh(frame.made(type, "new $T($L)", type, items));
  }

  /** A new list. Runs of single elements stand between the lists that are spread. */
  Value list(List<Expr> elements, JavaType type) {
    JavaType item = type.arguments().get(0);
    List<Value> parts = new ArrayList<>();
    List<Value> run = new ArrayList<>();
    for (int i = 0; i < elements.size(); i++) {
      if (elements.get(i) instanceof Expr.Spread it) {
        close(run, type, parts);
        Value items = spread(it.operand(), type);
        parts.add(elements.stream().skip(i + 1L).anyMatch(Effects::in) ? copy(items) : items);
      } else {
        run.add(frame.expressions.to(elements.get(i), item));
      }
    }
    close(run, type, parts);
    if (parts.size() > 1) {
      return frame.containers.fresh(
          frame.query(type, "$T.$Lconcat($L)", JsArrays.class, explicit(item), parts));
    }
    return parts.isEmpty()
        ? frame.containers.fresh(frame.declarations.instance(type, ArrayList.class, List.of()))
        : copy(parts.get(0));
  }

  /** A list of its own, unless it has just been made. */
  Value copy(Value list) {
    return frame.containers.isFresh(list)
        ? list
        : frame.containers.fresh(
            frame.declarations.instance(list.type(), ArrayList.class, List.of(list)));
  }

  /** Java infers a plain item type by itself, but neither a supertype nor an annotation. */
  CodeBlock explicit(JavaType item) {
    Form form = frame.plan.formOf(item);
    boolean inferred =
        item.marks().isEmpty()
            && item.arguments().isEmpty()
            && item.base() != Library.OBJECT
            && item.base() != Library.ERROR
            && item.base() != Library.VOID
            && frame.lambdas.signatureOf(item) == null
            && !(form instanceof Form.Union)
            && !(form instanceof Form.Data it && it.kind() != Form.Kind.VALUE);
    return inferred ? CodeBlock.of("") : frame.code("<$T>", item);
  }

  private void close(List<Value> run, JavaType type, List<Value> parts) {
    if (!run.isEmpty()) {
      parts.add(of(run, type));
      run.clear();
    }
  }

  private Value of(List<Value> run, JavaType type) {
    JavaType item = type.arguments().get(0);
    List<Value> items =
        run.size() == 1 && run.get(0).code().toString().equals("null")
            ? List.of(frame.pure(item, Binds.UNARY, "($T) null", item))
            : run;
    Value list =
        frame.query(type, "$T.$Lof($L)", JsArrays.class, explicit(item), List.copyOf(items));
    frame.declarations.offerBrief(
        list, frame.code("$T.of($L)", JsArrays.class, List.copyOf(items)));
    return frame.containers.fresh(list);
  }

  /** The items of a value, as a list of a type. It may be the source itself. */
  Value spread(Expr source, JavaType type) {
    Value items =
        itemsOf(
            frame.expressions.at(
                source, () -> frame.states.unwrapped(frame.expressions.of(source, type))));
    return items.type().equals(type) ? items : frame.containers.copy(items, type);
  }

  /** What iterating over a value gives, as a list. */
  Value itemsOf(Value given) {
    Value source = frame.operators.primitive(frame.generics.bounded(given));
    List<JavaType> parts = source.type().arguments();
    if (source.is(Library.STRING)) {
      return frame.containers.fresh(
          frame.callStatic(
              JavaType.of(Library.LIST, Value.STRING), JsStrings.class, "characters", source));
    } else if (TypedArrayCalls.isTyped(source.type())) {
      return TypedArrayCalls.asList(frame, source);
    } else if (source.is(Library.SET)) {
      return frame.containers.fresh(
          frame.declarations.instance(
              JavaType.of(Library.LIST, parts.get(0)), ArrayList.class, List.of(source)));
    } else if (source.is(Library.MAP)) {
      return copy(entriesOf(source));
    } else if (frame.sequences.isLazy(source.type())) {
      return frame.sequences.toList(source);
    } else if (frame.plan.formOf(source.type()) instanceof Form.Union) {
      return frame.narrowing.byMember(
          source, frame.narrowing.membersOf(source.type()), null, this::itemsOf);
    } else if (source.is(Library.OBJECT)) {
      return new DynamicValues(frame).to(source, JavaType.of(Library.LIST, Value.ANY));
    } else if (frame.plan.formOf(source.type()) instanceof Form.Tuple tuple
        && tuple.items().stream().allMatch(it -> it.role() == Form.Role.ITEM)) {
      return itemsOfTuple(source, tuple);
    } else if (source.is(Library.ENTRY)) {
      Order.Held held = frame.order.hold(source, "entry");
      JavaType item = parts.get(0).equals(parts.get(1)) ? parts.get(0) : Value.ANY;
      return of(
          List.of(
              frame.coercions.to(frame.places.field(held.first(), "0"), item),
              frame.coercions.to(frame.places.field(held.again(), "1"), item)),
          JavaType.of(Library.LIST, item));
    } else if (!source.is(Library.LIST)) {
      throw Refusal.NOT_ITERABLE.of(frame.inMessage(source.type()));
    }
    return source;
  }

  Value entriesOf(Value map) {
    return frame.callStatic(
        JavaType.of(Library.LIST, new JavaType(Library.ENTRY, map.type().arguments(), List.of())),
        JsMaps.class,
        "entries",
        map);
  }

  private Value itemsOfTuple(Value source, Form.Tuple tuple) {
    Set<JavaType> types =
        tuple.items().stream()
            .map(it -> frame.places.typeOf(it, source.type()).boxed())
            .collect(Collectors.toSet());
    JavaType item = types.size() == 1 ? types.iterator().next() : Value.ANY;
    Order.Held held = frame.order.hold(source, "items");
    List<Value> items = new ArrayList<>();
    tuple
        .items()
        .forEach(
            it ->
                items.add(
                    frame.coercions.to(
                        frame.places.field(items.isEmpty() ? held.first() : held.again(), it.key()),
                        item)));
    return of(items, JavaType.of(Library.LIST, item));
  }

  /**
   * An empty literal, whose items have no type, takes that of the list which is the other choice.
   */
  Value beside(Value value, Value other) {
    return value.type().equals(JavaType.of(Library.LIST, Value.VOID))
            && value.code().toString().matches("new [\\w.]*ArrayList<[\\w.]*>\\(\\)")
            && other.is(Library.LIST)
        ? list(List.of(), other.content())
        : value;
  }
}
