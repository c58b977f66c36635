package dev.ts2java.frontend.ir.typing;

import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.DataTypes;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Member;
import dev.ts2java.frontend.ir.TypeUse;
import java.util.EnumSet;
import java.util.Set;

/** Types the methods of arrays, and the functions that make one. */
final class ArrayTyping {
  private static final Set<BuiltIn> IN_PLACE =
      EnumSet.of(
          BuiltIn.ARRAY_SORT,
          BuiltIn.ARRAY_REVERSE,
          BuiltIn.ARRAY_FILL,
          BuiltIn.ARRAY_COPY_WITHIN,
          BuiltIn.ARRAY_VALUES);
  private static final Set<BuiltIn> TAKING_OUT =
      EnumSet.of(
          BuiltIn.ARRAY_POP,
          BuiltIn.ARRAY_SHIFT,
          BuiltIn.ARRAY_AT,
          BuiltIn.ARRAY_FIND,
          BuiltIn.ARRAY_FIND_LAST,
          BuiltIn.ARRAY_REDUCE,
          BuiltIn.ARRAY_REDUCE_RIGHT,
          BuiltIn.MAP_GET,
          BuiltIn.SCHEMA_PARSE);

  private final CallSite site;
  private final Context context;

  ArrayTyping(CallSite site) {
    this.site = site;
    this.context = site.context;
  }

  /** Whether a typed expression gives a list that nothing else holds. */
  static boolean isFresh(Expr value) {
    if (value instanceof Expr.Call call
        && call.callee() instanceof Expr.Property method
        && method.member() instanceof Member.OfBuiltIn it) {
      return IN_PLACE.contains(it.which())
          ? isFresh(method.owner())
          : !TAKING_OUT.contains(it.which());
    }
    return value instanceof Expr.ArrayOf
        || (value instanceof Expr.Call call && call.callee() instanceof Expr.BuiltIn);
  }

  TypeUse method(BuiltIn which, DataType owner) {
    TypeUse item = context.members.iterated(owner);
    TypeUse list = DataTypes.listOf(item);
    TypeUse result = method(which, item, list);
    return DataTypes.isTypedArray(owner)
            && result.type() instanceof DataType.ListOf
            && !which.isOneOf(BuiltIn.ARRAY_KEYS, BuiltIn.ARRAY_VALUES, BuiltIn.ARRAY_ENTRIES)
        ? TypeUse.of(owner)
        : result;
  }

  private TypeUse method(BuiltIn which, TypeUse item, TypeUse list) {
    switch (which) {
      case ARRAY_PUSH, ARRAY_UNSHIFT -> site.rest(0, item);
      case ARRAY_SPLICE, ARRAY_TO_SPLICED -> site.rest(2, item);
      case ARRAY_FILL -> site.to(0, item);
      case ARRAY_WITH -> site.to(1, item);
      case ARRAY_INCLUDES -> site.sought(item, TypeUse.ANY);
      case ARRAY_SORT, ARRAY_TO_SORTED -> site.callback(0, DataTypes.NUMBER, item, item);
      case ARRAY_FOR_EACH,
          ARRAY_SOME,
          ARRAY_EVERY,
          ARRAY_FILTER,
          ARRAY_FIND,
          ARRAY_FIND_LAST,
          ARRAY_FIND_INDEX,
          ARRAY_FIND_LAST_INDEX ->
          site.callback(0, null, item, DataTypes.NUMBER, list);
      default -> {}
    }
    return switch (which) {
      case ARRAY_PUSH,
          ARRAY_UNSHIFT,
          ARRAY_INDEX_OF,
          ARRAY_LAST_INDEX_OF,
          ARRAY_FIND_INDEX,
          ARRAY_FIND_LAST_INDEX ->
          DataTypes.NUMBER;
      case ARRAY_POP, ARRAY_SHIFT, ARRAY_AT, ARRAY_FIND, ARRAY_FIND_LAST ->
          PlaceTyping.missing(item, true);
      case ARRAY_JOIN, ARRAY_TO_STRING -> DataTypes.STRING;
      case ARRAY_INCLUDES, ARRAY_SOME, ARRAY_EVERY -> DataTypes.BOOLEAN;
      case ARRAY_FOR_EACH -> TypeUse.UNDEFINED;
      case ARRAY_KEYS -> DataTypes.listOf(DataTypes.NUMBER);
      case ARRAY_ENTRIES ->
          DataTypes.listOf(TypeUse.of(new DataType.Entry(DataTypes.NUMBER, item)));
      case ARRAY_FILTER -> filtered(item);
      case ARRAY_MAP, ARRAY_FLAT_MAP -> {
        TypeUse made = site.madeList();
        boolean flat = which == BuiltIn.ARRAY_FLAT_MAP;
        site.type(
            0,
            it ->
                site.expressions.callback(
                    it,
                    DataTypes.signature(
                        flat ? made : DataTypes.contentOf(made.type()),
                        item,
                        DataTypes.NUMBER,
                        list),
                    flat ? Frame.Returns.ITEMS : Frame.Returns.VALUE));
        yield made;
      }
      case ARRAY_REDUCE, ARRAY_REDUCE_RIGHT -> {
        TypeUse sum = site.count() == 1 ? item : site.result();
        site.callback(0, sum, sum, item, DataTypes.NUMBER, list);
        site.to(1, sum);
        yield sum;
      }
      case ARRAY_CONCAT -> concat(item);
      case ARRAY_FLAT -> flat(item);
      default -> list;
    };
  }

  /**
   * A predicate narrows the items that are left, which matters where it rules a nothing or a class
   * out.
   */
  private TypeUse filtered(TypeUse item) {
    TypeUse made = site.peek(DataTypes.listOf(TypeUse.ANY));
    TypeUse left = DataTypes.contentOf(made.type());
    boolean changes =
        !left.holding(item.type()).equals(item)
            || DataTypes.isAny(item.type())
            || (context.subtyping.isSubtype(left.type(), item.type())
                && !(context.types.isObject(left.type())
                    && context.members.hasAllOf(item.type(), left.type())));
    context.flow(site.node.span(), item, changes ? left : null);
    return changes ? made : DataTypes.listOf(item);
  }

  private TypeUse concat(TypeUse own) {
    TypeUse made = site.madeList();
    TypeUse item = DataTypes.contentOf(made.type());
    context.flow(site.node.span(), own, item);
    for (int i = 0; i < site.count(); i++) {
      Expr part =
          site.type(i, it -> site.expressions.of(it, it instanceof Expr.ArrayOf ? made : item));
      context.flatten(
          part.span(),
          part instanceof Expr.Spread ? context.iterated(part) : part.valueType(),
          item);
    }
    return made;
  }

  private TypeUse flat(TypeUse own) {
    TypeUse made = site.madeList();
    double depth =
        site.count() == 0
            ? 1
            : site.given(0) instanceof Expr.Constant it && it.value() instanceof Double number
                ? number
                : 0;
    TypeUse inner = own;
    for (;
        depth >= 2 && inner.type() instanceof DataType.ListOf it && !inner.admitsNothing();
        depth--) {
      inner = it.element();
    }
    context.flatten(
        site.node.span(), depth == 1 ? inner : TypeUse.ANY, DataTypes.contentOf(made.type()));
    return made;
  }

  /** {@code Array.from}, of what can be iterated or of a length. */
  TypeUse from(TypeUse made) {
    boolean counts = site.given(0) instanceof Expr.ObjectOf || isOfLength(site.given(0));
    Expr source = site.of(0);
    TypeUse item = counts ? TypeUse.UNDEFINED : context.iterated(source);
    site.callback(1, DataTypes.contentOf(made.type()), item, DataTypes.NUMBER);
    return counts || site.count() > 1 ? made : DataTypes.listOf(item);
  }

  /** Whether it is {@code new Array(length)}. */
  static boolean isOfLength(Expr source) {
    return source instanceof Expr.Call it
        && it.callee() instanceof Expr.BuiltIn array
        && array.which().isOneOf(BuiltIn.NEW_ARRAY, BuiltIn.GLOBAL_ARRAY)
        && it.arguments().size() == 1
        && !(it.arguments().get(0) instanceof Expr.Spread);
  }

  /**
   * {@code new Array(length).fill(value)}, whose items have the value's type unless one is wanted.
   */
  TypeUse filled() {
    TypeUse made = site.peek(DataTypes.listOf(TypeUse.ANY));
    TypeUse item = DataTypes.contentOf(made.type());
    TypeUse value = site.type(0, it -> site.expressions.to(it, item)).valueType();
    return item.equals(TypeUse.ANY) && !value.admitsNothing() && !DataTypes.isDynamic(value.type())
        ? DataTypes.listOf(TypeUse.of(DataTypes.widened(value.type())))
        : made;
  }
}
