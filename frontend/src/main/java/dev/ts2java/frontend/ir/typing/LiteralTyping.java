package dev.ts2java.frontend.ir.typing;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Alternatives;
import dev.ts2java.frontend.ir.Body;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.DataTypes;
import dev.ts2java.frontend.ir.Definitions;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.MemberTable;
import dev.ts2java.frontend.ir.TypeUse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the types that array and object literals are made as, and types what they hold. */
final class LiteralTyping {
  private static final DataType ANY_OBJECT = DataTypes.dictionaryOf(TypeUse.ANY).type();

  private final Context context;
  private final ExprTyping expressions;
  private final Definitions types;
  private final MemberTable members;

  LiteralTyping(Context context, ExprTyping expressions) {
    this.context = context;
    this.expressions = expressions;
    this.types = context.types;
    this.members = context.members;
  }

  Expr array(Expr.ArrayOf node, @Nullable TypeUse wanted) {
    DataType type = node.type();
    if (wanted != null) {
      List<DataType> fitting =
          types.casesOf(wanted.type()).stream().filter(types::isArray).toList();
      type =
          fitting.size() == 1
              ? fitting.get(0)
              : wanted.type() instanceof DataType.Sequence it
                      && it.kind() == DataType.SequenceKind.ITERABLE
                  ? new DataType.ListOf(it.item(), 0)
                  : type;
    }
    List<Body.Item> items = types.itemsOf(type);
    List<Expr> elements = new ArrayList<>();
    for (Expr element : node.elements()) {
      Body.Item item = itemAt(items, elements.size(), node.elements().size());
      elements.add(
          expressions.item(
              element,
              item != null
                  ? item.type()
                  : type instanceof DataType.ListOf it ? it.element() : TypeUse.ANY));
    }
    return new Expr.ArrayOf(
        node.span(),
        List.copyOf(elements),
        types.isArray(type) ? type : new DataType.ListOf(TypeUse.ANY, 0));
  }

  /** The items after a rest are counted from the end. */
  private static Body.@Nullable Item itemAt(List<Body.Item> items, int position, int count) {
    int rest = items.stream().map(Body.Item::rest).toList().indexOf(true);
    return rest < 0 || position < rest
        ? DataTypes.itemAt(items, position)
        : items.get(Math.max(rest, items.size() - (count - position)));
  }

  Expr object(Expr.ObjectOf node, @Nullable TypeUse wanted) {
    List<DataType> options = wanted == null ? List.of() : types.casesOf(wanted.type());
    if (wanted != null && isUndecided(node, options)) {
      Span span = node.span();
      return expressions.of(
          new Expr.Cast(span, Expr.intrinsic(span, BuiltIn.DYNAMIC_VALUE, node), wanted.present()));
    }
    DataType type =
        options.stream()
            .filter(it -> context.subtyping.areAlike(it, node.type()))
            .findFirst()
            .or(
                () ->
                    options.stream()
                        .filter(
                            it ->
                                DataTypes.isMap(it)
                                    || (it instanceof DataType.Sequence sequence
                                        && sequence.kind() != DataType.SequenceKind.ASYNC_ITERATOR)
                                    || holds(it, node))
                        .findFirst())
            .orElse(node.type());
    if (wanted != null
        && types.isTuple(wanted.type())
        && node.entries().size() == 1
        && node.entries().get(0).isSpread()) {
      return new Expr.ObjectOf(
          node.span(),
          List.of(
              new Expr.Entry(null, null, expressions.to(node.entries().get(0).value(), wanted))),
          wanted.type());
    }
    List<Expr.Entry> entries = new ArrayList<>();
    for (Expr.Entry entry : node.entries()) {
      Expr key = entry.key();
      entries.add(
          new Expr.Entry(
              entry.name(),
              key == null ? null : expressions.of(key),
              entry.isSpread()
                  ? spread(entry.value(), type, replacedAfter(node, entries.size()))
                  : value(entry, type)));
    }
    boolean spreads = entries.stream().anyMatch(Expr.Entry::isSpread);
    return new Expr.ObjectOf(
        node.span(),
        List.copyOf(entries),
        spreads && DataTypes.isDynamic(type) ? DataType.Scalar.ANYTHING : orDictionary(type));
  }

  Expr without(Expr.Without node) {
    return new Expr.Without(
        node.span(),
        spread(node.operand(), node.type(), Set.of()),
        node.keys(),
        node.type() instanceof DataType.Variable ? ANY_OBJECT : orDictionary(node.type()));
  }

  private static DataType orDictionary(DataType type) {
    return DataTypes.isAny(type) ? ANY_OBJECT : type;
  }

  /** Whether only a tag that is computed says which member of a union a literal is. */
  private boolean isUndecided(Expr.ObjectOf node, List<DataType> options) {
    if (options.size() < 2
        || options.stream().anyMatch(it -> context.subtyping.areAlike(it, node.type()))) {
      return false;
    }
    List<DataType> holding = options.stream().filter(it -> holds(it, node)).toList();
    return holding.size() > 1
        && node.entries().stream()
            .filter(it -> !(it.value() instanceof Expr.Constant))
            .flatMap(it -> Stream.ofNullable(it.name()))
            .anyMatch(key -> MemberTable.constantOf(members.field(holding.get(0), key)) != null);
  }

  /** Whether an object type has a place for all that a literal has, and needs nothing more. */
  private boolean holds(DataType type, Expr.ObjectOf node) {
    if (!types.isShape(type)) {
      return false;
    }
    Map<String, Expr> written = new HashMap<>();
    node.entries()
        .forEach(it -> written.put(Objects.requireNonNullElse(it.name(), ""), it.value()));
    boolean spreads = node.entries().stream().anyMatch(it -> it.name() == null);
    List<DataType> shapes = types.casesOf(node.type());
    Stream<String> keys =
        spreads
            ? shapes.stream()
                .flatMap(it -> members.fieldsOf(it).stream())
                .map(it -> it.member().key())
            : written.keySet().stream();
    return keys.allMatch(it -> members.has(type, it))
        && members.fieldsOf(type).stream()
            .allMatch(
                it ->
                    fits(
                        it,
                        written.get(it.member().key()),
                        spreads ? members.field(shapes.get(0), it.member().key()) : null));
  }

  private boolean fits(
      MemberTable.Slot slot, @Nullable Expr value, MemberTable.@Nullable Slot spread) {
    Object constant = MemberTable.constantOf(slot);
    if (value == null) {
      Object brought = MemberTable.constantOf(spread);
      return spread == null
          ? slot.type().optional()
          : constant == null || brought == null || constant.equals(brought);
    } else if (!(value instanceof Expr.Constant it)) {
      return constant == null || !(value instanceof Expr.Nothing);
    } else if (constant != null || slot.type().equals(TypeUse.NULL)) {
      return it.value().equals(constant);
    } else {
      return !types.isEnum(slot.type().type())
          || types.valuesOf(slot.type().type()).contains(it.value());
    }
  }

  private Expr value(Expr.Entry entry, DataType type) {
    String name = Objects.requireNonNullElse(entry.name(), "");
    Expr value = entry.value();
    if (type instanceof DataType.Sequence it) {
      return ofSequence(name, value, it);
    } else if (!types.isObject(type)) {
      return expressions.to(value, DataTypes.isMap(type) ? DataTypes.contentOf(type) : TypeUse.ANY);
    }
    MemberTable.Slot slot = members.field(type, name);
    MemberTable.Method method = members.method(type, name, 0);
    TypeUse held =
        slot != null
            ? slot.type()
            : Objects.requireNonNullElse(members.othersOf(type), TypeUse.ANY);
    if (!(value instanceof Expr.Lambda lambda)) {
      return method != null
          ? expressions.callback(value, method.signature())
          : expressions.to(value, held);
    }
    Function function = lambda.function();
    Body.FunctionBody signature =
        function.is(Function.Trait.GETTER)
            ? DataTypes.signature(held)
            : function.is(Function.Trait.SETTER)
                ? DataTypes.signature(null, held)
                : method == null ? null : method.signature();
    return context.within(
        context.frame().inLiteral(type),
        () ->
            signature == null
                ? expressions.to(value, held)
                : expressions.callback(value, signature));
  }

  /** A member of an iterator that is written by hand, or of what its {@code next} gives. */
  private Expr ofSequence(String name, Expr value, DataType.Sequence type) {
    if (type.kind() == DataType.SequenceKind.ITERATION) {
      return name.equals("value") ? expressions.to(value, type.item()) : expressions.of(value);
    }
    TypeUse result =
        TypeUse.of(
            new DataType.Sequence(
                name.equals("next")
                    ? DataType.SequenceKind.ITERATION
                    : DataType.SequenceKind.ITERATOR,
                type.item()));
    return context.within(
        context.frame().inLiteral(type),
        () -> expressions.callback(value, DataTypes.signature(result)));
  }

  private static Set<String> replacedAfter(Expr.ObjectOf literal, int position) {
    return literal.entries().stream()
        .skip(position)
        .flatMap(it -> Stream.ofNullable(it.name()))
        .collect(Collectors.toSet());
  }

  /**
   * Each property of what is spread goes to the one of its name, unless a later entry replaces it.
   */
  private Expr spread(Expr node, DataType type, Set<String> replaced) {
    Expr source = expressions.of(node);
    if (!types.isObject(type)) {
      context.flow(source, DataTypes.isMap(type) ? TypeUse.of(type) : null);
      return source;
    }
    for (DataType from : new Alternatives(types).spreadBy(source, context::bounded)) {
      for (MemberTable.Slot slot : members.fieldsOf(type)) {
        MemberTable.Slot given = members.field(from, slot.member().key());
        if (given != null
            && !replaced.contains(slot.member().key())
            && MemberTable.constantOf(slot) == null) {
          context.flow(node.span(), given.type(), slot.type());
        }
      }
    }
    return source;
  }
}
