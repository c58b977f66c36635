package dev.ts2java.translator.analysis.values;

import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import java.util.Set;

/** The flow of values through a method of an array, a set or a map. */
final class CollectionFlow {
  private static final Set<BuiltIn> CHANGING =
      Set.of(
          BuiltIn.ARRAY_PUSH,
          BuiltIn.ARRAY_UNSHIFT,
          BuiltIn.ARRAY_POP,
          BuiltIn.ARRAY_SHIFT,
          BuiltIn.ARRAY_SPLICE,
          BuiltIn.ARRAY_SORT,
          BuiltIn.ARRAY_REVERSE);
  private static final Set<BuiltIn> MAKING =
      Set.of(
          BuiltIn.ARRAY_SLICE,
          BuiltIn.ARRAY_MAP,
          BuiltIn.ARRAY_FILTER,
          BuiltIn.ARRAY_CONCAT,
          BuiltIn.ARRAY_FLAT,
          BuiltIn.ARRAY_FLAT_MAP,
          BuiltIn.ARRAY_TO_SORTED,
          BuiltIn.ARRAY_FROM,
          BuiltIn.NEW_ARRAY,
          BuiltIn.INTRINSIC_SPARSE,
          BuiltIn.INTRINSIC_HOLES,
          BuiltIn.OBJECT_KEYS,
          BuiltIn.OBJECT_VALUES,
          BuiltIn.OBJECT_ENTRIES);

  private final FlowBuilder flow;
  private final CallFlow call;
  private final Expr source;
  private final Cell owner;

  CollectionFlow(FlowBuilder flow, CallFlow call, Expr source, Cell owner) {
    this.flow = flow;
    this.call = call;
    this.source = source;
    this.owner = owner;
  }

  /** A new collection. */
  static Cell holding(Cell item) {
    Cell made = FlowBuilder.plain();
    made.item().merge(item);
    return made;
  }

  static Cell pair(Cell first, Cell second) {
    Cell made = FlowBuilder.plain();
    made.field("0").merge(first);
    made.field("1").merge(second);
    return made;
  }

  /** Whether each evaluation gives a list that was not there before. */
  static boolean makesList(Expr value) {
    if (value instanceof Expr.Call call) {
      return call.callee() instanceof Expr.Property it
          ? it.owner().valueType().type() instanceof DataType.ListOf
              && MAKING.contains(BuiltIn.method(BuiltIn.Owner.ARRAY, it.name()))
          : call.callee() instanceof Expr.BuiltIn maker && MAKING.contains(maker.which());
    }
    return value instanceof Expr.ArrayOf;
  }

  Cell ofArray(BuiltIn method) {
    if (method.owner() != BuiltIn.Owner.ARRAY) {
      return new Cell();
    }
    if (CHANGING.contains(method) && !makesList(source)) {
      flow.resize(source, owner, false);
    }
    Cell item = owner.item();
    return switch (method) {
      case ARRAY_PUSH, ARRAY_UNSHIFT -> {
        item.merge(call.valuesFrom(0));
        yield FlowBuilder.plain();
      }
      case ARRAY_POP, ARRAY_SHIFT, ARRAY_AT -> item;
      case ARRAY_SLICE, ARRAY_TO_REVERSED -> holding(item);
      case ARRAY_SPLICE, ARRAY_TO_SPLICED, ARRAY_WITH -> holding(item.merge(call.valuesFrom(0)));
      case ARRAY_REVERSE, ARRAY_COPY_WITHIN, ARRAY_VALUES -> owner;
      case ARRAY_FILL -> {
        item.merge(call.value(0));
        yield owner;
      }
      case ARRAY_SORT, ARRAY_TO_SORTED -> {
        call.callBackFor(source, owner, item, item);
        call.inspect(call.arguments.isEmpty() ? item : new Cell());
        yield method == BuiltIn.ARRAY_SORT ? owner : holding(item);
      }
      case ARRAY_INCLUDES, ARRAY_INDEX_OF, ARRAY_LAST_INDEX_OF -> lookUp(item);
      case ARRAY_CONCAT -> concat(item);
      case ARRAY_FLAT -> holding(flattened(item));
      case ARRAY_FLAT_MAP -> holding(flattened(visit(item)));
      case ARRAY_MAP -> holding(visit(item));
      case ARRAY_ENTRIES -> holding(pair(new Cell(), item));
      case ARRAY_FILTER, ARRAY_FIND, ARRAY_FIND_LAST -> {
        visit(item);
        yield method == BuiltIn.ARRAY_FILTER ? holding(item) : item;
      }
      case ARRAY_FOR_EACH, ARRAY_SOME, ARRAY_EVERY, ARRAY_FIND_INDEX, ARRAY_FIND_LAST_INDEX -> {
        visit(item);
        yield FlowBuilder.plain();
      }
      case ARRAY_REDUCE, ARRAY_REDUCE_RIGHT -> {
        Cell sum = call.arguments.size() < 2 ? item : call.value(1);
        yield sum.merge(call.callBackFor(source, owner, sum, item, new Cell(), owner));
      }
      default -> {
        call.inspect(item);
        yield FlowBuilder.plain();
      }
    };
  }

  Cell ofSet(BuiltIn method) {
    if (method.owner() != BuiltIn.Owner.SET) {
      return new Cell();
    }
    Cell item = owner.item();
    return switch (method) {
      case SET_ADD -> {
        call.compared(item.merge(call.value(0)));
        yield owner;
      }
      case SET_HAS, SET_DELETE -> lookUp(item);
      case SET_KEYS, SET_VALUES -> holding(item);
      case SET_ENTRIES -> holding(pair(item, item));
      case SET_FOR_EACH -> {
        call.callBack(0, item, item, owner);
        yield FlowBuilder.plain();
      }
      default -> FlowBuilder.plain();
    };
  }

  Cell ofMap(BuiltIn method) {
    if (method.owner() != BuiltIn.Owner.MAP) {
      return new Cell();
    }
    Cell key = owner.item().field("0");
    Cell value = owner.item().field("1");
    return switch (method) {
      case MAP_SET -> {
        call.compared(key.merge(call.value(0)));
        value.merge(call.value(1));
        yield owner;
      }
      case MAP_GET -> {
        lookUp(key);
        yield value;
      }
      case MAP_HAS, MAP_DELETE -> lookUp(key);
      case MAP_KEYS -> holding(key);
      case MAP_VALUES -> holding(value);
      case MAP_ENTRIES -> holding(owner.item());
      case MAP_FOR_EACH -> {
        call.callBack(0, value, key, owner);
        yield FlowBuilder.plain();
      }
      default -> FlowBuilder.plain();
    };
  }

  private Cell visit(Cell item) {
    return call.callBackFor(source, owner, item, new Cell(), owner);
  }

  private Cell lookUp(Cell held) {
    call.compared(held);
    call.compared(call.value(0));
    return FlowBuilder.plain();
  }

  /** A value that may be a list of any depth, or an item of one. */
  private static Cell flattened(Cell value) {
    return value.merge(value.item());
  }

  private Cell concat(Cell item) {
    for (int i = 0; i < call.arguments.size(); i++) {
      Expr argument = call.arguments.get(i);
      DataType type = argument.valueType().type();
      boolean spreads = argument instanceof Expr.Spread;
      item.merge(
          type instanceof DataType.ListOf && !spreads
              ? call.value(i).item()
              : spreads || flow.declarations.mayBe(type, DataType.ListOf.class)
                  ? flattened(call.value(i))
                  : call.value(i));
    }
    return holding(item);
  }
}
