package dev.ts2java.frontend.ir.typing;

import dev.ts2java.frontend.ir.Alternatives;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.DataTypes;
import dev.ts2java.frontend.ir.Definitions;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Member;
import dev.ts2java.frontend.ir.MemberTable;
import dev.ts2java.frontend.ir.TypeUse;
import java.util.ArrayList;
import java.util.List;

/** Types properties and elements, and resolves each name to its member. */
final class PlaceTyping {
  /** What a name stands for in one type. */
  record Found(Member member, TypeUse type) {}

  static final Found DYNAMIC = new Found(Member.Open.DYNAMIC, TypeUse.ANY);

  private final Context context;
  private final ExprTyping expressions;
  private final Definitions types;
  private final Alternatives alternatives;

  PlaceTyping(Context context, ExprTyping expressions) {
    this.context = context;
    this.expressions = expressions;
    this.types = context.types;
    this.alternatives = new Alternatives(types);
  }

  /** The types that a typed owner may have. */
  List<DataType> casesOf(Expr owner) {
    return alternatives.leftOf(context.ownerOf(owner), owner);
  }

  Expr read(Expr node) {
    return place(node, false);
  }

  /** What is assigned to, with the type that it takes. */
  Expr written(Expr node) {
    if (node instanceof Expr.Asserted it) {
      Expr place = written(it.operand());
      return new Expr.Asserted(it.span(), place, place.valueType());
    }
    return node instanceof Expr.Property || node instanceof Expr.Index
        ? place(node, true)
        : expressions.of(node);
  }

  /** The types that a typed place takes: one for each member of a union that owns it. */
  List<TypeUse> targetsOf(Expr place) {
    List<Found> found =
        place instanceof Expr.Property it
            ? named(it.owner(), it.name(), true)
            : place instanceof Expr.Index it ? indexed(it, true) : List.of();
    return found.isEmpty()
        ? List.of(place.valueType())
        : found.stream().map(Found::type).distinct().toList();
  }

  private Expr place(Expr node, boolean written) {
    if (node instanceof Expr.Property it) {
      Expr owner = expressions.of(it.owner());
      List<Found> found = named(owner, it.name(), written);
      return new Expr.Property(
          it.span(),
          owner,
          it.name(),
          memberOf(found.stream().map(Found::member).toList()),
          joined(found));
    }
    Expr.Index given = (Expr.Index) node;
    Expr.Index typed =
        new Expr.Index(
            node.span(),
            expressions.of(given.owner()),
            expressions.of(given.key()),
            given.tested());
    return new Expr.Index(
        node.span(), typed.owner(), typed.key(), given.tested(), joined(indexed(typed, written)));
  }

  static Member memberOf(List<Member> each) {
    return each.size() == 1 ? each.get(0) : new Member.ByAlternative(each);
  }

  private TypeUse joined(List<Found> found) {
    return found.size() == 1
        ? found.get(0).type()
        : context.joined(found.stream().map(Found::type).toList());
  }

  private List<Found> named(Expr owner, String key, boolean written) {
    if (owner instanceof Expr.ClassName it) {
      MemberTable.Slot slot =
          context.members.property(types.self(it.definition()), key, true, written);
      return List.of(
          slot == null
              ? new Found(Member.Open.UNRESOLVED, TypeUse.ANY)
              : new Found(slot.member(), slot.type()));
    }
    List<DataType> cases = casesOf(owner);
    return cases.stream()
        .map(
            it ->
                cases.size() > 1 && !context.members.has(it, key)
                    ? new Found(Member.Open.ABSENT, TypeUse.UNDEFINED)
                    : property(it, key, written))
        .toList();
  }

  Found property(DataType owner, String key, boolean written) {
    MemberTable.Slot slot = context.members.property(owner, key, false, written);
    if (slot != null) {
      return new Found(slot.member(), slot.type());
    }
    Found builtIn = BuiltInProperties.find(context, owner, key);
    if (builtIn != null) {
      return builtIn;
    }
    DataType type = types.underlying(owner);
    TypeUse entry =
        DataTypes.isMap(type) || type instanceof DataType.ListOf
            ? DataTypes.contentOf(type)
            : context.members.othersOf(type);
    return entry == null ? DYNAMIC : new Found(Member.Open.ENTRY, missing(entry, !written));
  }

  /** An item that may not be there. Any value shows that by itself. */
  static TypeUse missing(TypeUse item, boolean maybe) {
    return item.optionalIf(maybe && !item.equals(TypeUse.ANY));
  }

  private List<Found> indexed(Expr.Index node, boolean written) {
    List<Found> all = new ArrayList<>();
    for (DataType owner : casesOf(node.owner())) {
      DataType type = types.underlying(owner);
      TypeUse others = context.members.othersOf(type);
      boolean maybe = node.tested() && !written;
      if (node.key() instanceof Expr.Constant key
          && (type instanceof DataType.Entry || type instanceof DataType.Defined)) {
        all.add(property(type, key.asKey(), written));
      } else if (DataTypes.isMap(type)
          || (others != null && context.members.fieldsOf(type).isEmpty())) {
        all.add(
            new Found(
                Member.Open.ENTRY,
                missing(others != null ? others : DataTypes.contentOf(type), maybe)));
      } else if (types.isObject(type)
          && context.members.ofClass(type, Function.ITERATOR, null, false) == null) {
        all.addAll(byKey(type, node, written));
      } else {
        all.add(
            DataTypes.isDynamic(type)
                ? DYNAMIC
                : new Found(Member.Open.ENTRY, missing(context.members.iterated(type), maybe)));
      }
    }
    return all;
  }

  /**
   * A property that is chosen at run time is read by its name, unless all that it may be have one
   * type.
   */
  private List<Found> byKey(DataType owner, Expr.Index node, boolean written) {
    DataType key = node.key().valueType().type();
    List<MemberTable.Slot> slots = context.members.selected(owner, key);
    if (written || slots.isEmpty()) {
      return slots.isEmpty()
          ? List.of(DYNAMIC)
          : slots.stream().map(it -> new Found(it.member(), it.type())).toList();
    }
    TypeUse first = slots.get(0).type();
    boolean known =
        context.members.othersOf(owner) == null
            && (types.isEnum(key) || types.isPlainData(owner))
            && slots.stream().allMatch(it -> context.subtyping.areAlike(it.type(), first));
    return List.of(
        known
            ? new Found(
                Member.Open.ENTRY,
                missing(
                    first.holding(DataTypes.widened(first.type())),
                    node.tested() && types.valuesOf(key).size() != slots.size()))
            : DYNAMIC);
  }

  /**
   * A value is taken as the one member that is left of it, or as a subclass, or as what a test has
   * shown it to be.
   */
  Expr narrowed(Expr.Narrowed node) {
    Expr operand = expressions.of(node.operand());
    TypeUse given = operand.valueType();
    DataType bound = context.bounded(given.type());
    DataType own = Definitions.idOf(bound) >= 0 ? bound : given.type();
    List<DataType> left = alternatives.leftOf(own, node);
    DataType sole =
        node.members().size() == 1 && !DataTypes.isAny(node.members().get(0))
            ? node.members().get(0)
            : own;
    DataType taken =
        types.isUnion(own) && left.size() == 1
            ? left.get(0)
            : DataTypes.isDynamic(own)
                ? (!node.mayBeNothing() && canBeTested(sole) ? sole : null)
                : addsMembers(sole, own) ? sole : null;
    if (taken instanceof DataType.ListOf && DataTypes.isDynamic(own)) {
      context.flow(node.span(), TypeUse.ANY, TypeUse.of(taken));
    }
    return new Expr.Narrowed(
        node.span(),
        operand,
        node.members(),
        node.mayBeNothing(),
        taken == null
            ? given.holding(own)
            : node.mayBeNothing() ? given.holding(taken) : TypeUse.of(taken));
  }

  /** An object type that a test has made up has no class, so its properties stay dynamic. */
  private boolean canBeTested(DataType type) {
    if (type instanceof DataType.SetOf || type instanceof DataType.MapOf) {
      return DataTypes.partsOf(type).stream().allMatch(TypeUse.ANY::equals);
    }
    return (DataTypes.widened(type) instanceof DataType.Scalar
            && type != DataType.Scalar.SYMBOL
            && type != DataType.Scalar.NOTHING)
        || type instanceof DataType.ListOf
        || (types.codeOf(type) != null && DataTypes.partsOf(type).isEmpty());
  }

  private boolean addsMembers(DataType type, DataType to) {
    return !context.subtyping.areAlike(type, to)
        && context.subtyping.isSubtype(type, to)
        && (type == DataType.Scalar.SCHEMA_FAILURE
            || types.codeOf(type) != null
            || context.members.fieldsOf(type).stream()
                .anyMatch(it -> !context.members.has(to, it.member().key())));
  }
}
