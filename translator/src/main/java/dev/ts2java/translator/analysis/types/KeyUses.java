package dev.ts2java.translator.analysis.types;

import dev.ts2java.frontend.ir.Body;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.DataTypes;
import dev.ts2java.frontend.ir.Definitions;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Member;
import dev.ts2java.frontend.ir.MemberTable;
import dev.ts2java.frontend.ir.TypeUse;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Gathers, for one group of modules, where object types are given an undefined, and where their
 * keys are looked at.
 */
final class KeyUses extends TypedWalker {
  /** A property of an object type. */
  record Key(int definition, String name) {}

  /** A spread that may bring a property, or leave the value that an earlier entry has given. */
  record Overlay(Key from, Key to) {}

  /** The types in which an undefined is stored. */
  final Set<DataType> givenUndefined = new HashSet<>();

  /** For each property, the types in which its values are stored. */
  final Map<Key, Set<DataType>> storedIn = new HashMap<>();

  /** For each type, the ids of those that it is spread into. */
  final Map<DataType, Set<Integer>> copiedTo = new HashMap<>();

  final Set<DataType> usedAsMaps = new HashSet<>();
  final Set<DataType> observed = new HashSet<>();
  final Set<DataType> printed = new HashSet<>();

  /** The types whose keys are listed, as by {@code Object.keys} or {@code for…in}. */
  final Set<DataType> listed = new HashSet<>();

  final Set<Overlay> overlays = new HashSet<>();

  /** The keys that some literal gives {@code undefined} itself. */
  final Set<String> undefinedKeys = new HashSet<>();

  private final boolean throwsValues;

  KeyUses(Definitions types, boolean throwsValues) {
    super(types);
    this.throwsValues = throwsValues;
  }

  @Override
  public void expression(Expr node) {
    Expr object = ownerOf(placeOf(node));
    if (node instanceof Expr.Assign it && object != null) {
      casesOf(object).stream()
          .filter(
              type ->
                  keysOf(
                          it.target() instanceof Expr.Asserted each ? each.operand() : it.target(),
                          type)
                      .stream()
                      .anyMatch(key -> types.isShape(type) && members.field(type, key) != null))
          .forEach(
              type ->
                  store(
                      type,
                      List.of("", "&&", "||", "??").contains(it.operator()) ? it.value() : it,
                      false));
    } else if (node instanceof Expr.ObjectOf it) {
      literal(it);
    } else if (node instanceof Expr.Without it && types.isShape(it.type())) {
      spread(it.operand(), it.type(), List.of(), List.of());
    } else if (node instanceof Expr.Binary it && it.operator().equals("in")) {
      has(it.right(), it.left());
    } else if (node instanceof Expr.Cast it
        && it.operand() instanceof Expr.ObjectOf
        && it.type().type() instanceof DataType.Variable
        && owner() != null) {
      observed.add(DataType.Scalar.ANYTHING);
    } else if (node instanceof Expr.Call it) {
      call(it);
    }
    super.expression(node);
  }

  private void call(Expr.Call node) {
    BuiltIn which = calledBy(node);
    List<Expr> given = node.arguments();
    if (which.owner() == BuiltIn.Owner.CONSOLE) {
      given.forEach(
          it -> printed.add(it instanceof Expr.Spread ? DataType.Scalar.ANYTHING : typeOf(it)));
    } else if (which.isOneOf(BuiltIn.OBJECT_KEYS, BuiltIn.OBJECT_VALUES, BuiltIn.OBJECT_ENTRIES)) {
      given.forEach(it -> observed.add(bounded(typeOf(it))));
      given.forEach(it -> listed.add(bounded(typeOf(it))));
    } else if (which == BuiltIn.OBJECT_HAS_OWN && given.size() == 2) {
      has(given.get(0), given.get(1));
    } else if (which == BuiltIn.OBJECT_HAS_OWN_PROPERTY && given.size() == 1) {
      has(((Expr.Property) node.callee()).owner(), given.get(0));
    } else if (which == BuiltIn.PROMISE_ALL_SETTLED) {
      settle(DataTypes.contentOf(node.valueType().type()).type());
    } else if (which == BuiltIn.OBJECT_ASSIGN) {
      for (int i = 1; i < given.size(); i++) {
        if (members.fieldsOf(typeOf(given.get(i))).stream().anyMatch(it -> it.type().optional())) {
          observed.add(typeOf(given.get(i)));
          givenUndefined.add(bounded(typeOf(given.get(0))));
        }
      }
    } else if (node.callee() instanceof Expr.Property it
        && given.stream()
            .anyMatch(
                each ->
                    each instanceof Expr.BuiltIn passed
                        && passed.which().owner() == BuiltIn.Owner.CONSOLE)) {
      printed.add(DataTypes.contentOf(typeOf(it.owner())).type());
    }
  }

  /** The outcome of a promise holds its value, which may be undefined. */
  private void settle(DataType all) {
    List<TypeUse> outcomes =
        types.isTuple(all)
            ? types.itemsOf(all).stream().map(Body.Item::type).toList()
            : DataTypes.partsOf(all);
    outcomes.stream()
        .flatMap(it -> types.casesOf(it.type()).stream())
        .filter(
            it ->
                members.fieldsOf(it).stream()
                    .anyMatch(
                        each -> each.type().optional() || each.type().equals(DataTypes.NEVER)))
        .forEach(givenUndefined::add);
  }

  private DataType typeOf(Expr value) {
    return throwsValues && value instanceof Expr.Read && value.valueType().equals(DataTypes.ERROR)
        ? DataType.Scalar.ANYTHING
        : value.valueType().type();
  }

  /** The member of a union says by itself whether it has a required property. */
  private void has(Expr object, Expr key) {
    DataType type = bounded(typeOf(object));
    if (!(key instanceof Expr.Constant it
        && it.value() instanceof String name
        && types.isUnion(type)
        && types.alternativesOf(type).stream().noneMatch(each -> mayLack(each, name)))) {
      observed.add(type);
    }
  }

  private boolean mayLack(DataType type, String key) {
    MemberTable.Slot slot = members.field(type, key);
    return DataTypes.isMap(type)
        || members.othersOf(type) != null
        || (slot != null && slot.type().optional());
  }

  /** A value of any type may be whatever the property admits. */
  private void store(DataType owner, Expr value, boolean admitted) {
    if (value.valueType().optional() || (admitted && DataTypes.isAny(value.valueType().type()))) {
      givenUndefined.add(owner);
    } else if (value instanceof Expr.Property property
        && property.member() instanceof Member.Declared it) {
      storedIn
          .computeIfAbsent(new Key(it.definition(), it.key()), key -> new HashSet<>())
          .add(owner);
    }
  }

  private void literal(Expr.ObjectOf node) {
    DataType type = node.type();
    if (DynamicUses.spreadsAnything(node)) {
      observed.add(DataType.Scalar.ANYTHING);
    }
    if (!types.isShape(type) || !members.methodsOf(type).isEmpty() || Casts.needsObject(node)) {
      return;
    }
    List<Expr.Entry> entries = node.entries();
    for (int i = 0; i < entries.size(); i++) {
      Expr.Entry entry = entries.get(i);
      String name = entry.name();
      MemberTable.Slot slot = name == null ? null : members.field(type, name);
      if (entry.isSpread()) {
        spread(entry.value(), type, entries.subList(0, i), entries.subList(i + 1, entries.size()));
      } else if (slot != null && MemberTable.constantOf(slot) == null) {
        store(type, entry.value(), slot.type().optional());
        if (entry.value() instanceof Expr.Nothing it && !it.isNull()) {
          undefinedKeys.add(slot.member().key());
        }
      }
    }
  }

  private void spread(Expr source, DataType type, List<Expr.Entry> before, List<Expr.Entry> after) {
    for (DataType from : alternatives.spreadBy(source, this::bounded)) {
      copiedTo.computeIfAbsent(from, key -> new HashSet<>()).add(Definitions.idOf(type));
      for (MemberTable.Slot slot :
          before.isEmpty() ? List.<MemberTable.Slot>of() : members.fieldsOf(type)) {
        String key = slot.member().key();
        if (members.field(from, key) != null
            && after.stream().noneMatch(it -> key.equals(it.name()))) {
          overlays.add(
              new Overlay(
                  new Key(Definitions.idOf(from), key), new Key(Definitions.idOf(type), key)));
        }
      }
    }
  }
}
