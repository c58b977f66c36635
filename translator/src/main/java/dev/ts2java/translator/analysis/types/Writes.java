package dev.ts2java.translator.analysis.types;

import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.ClassCode;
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
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds the properties of object types and tuples that code assigns to. */
public final class Writes extends TypedWalker {
  private final Supplier<ModuleGroups> groups;
  private final Map<Integer, Set<String>> written = new HashMap<>();
  private final Set<Integer> copiedInto = new HashSet<>();
  private final Set<SourceFile> addingKeys = new HashSet<>();
  private final Set<List<Object>> dynamic = new HashSet<>();

  public Writes(Definitions types, Supplier<ModuleGroups> groups) {
    super(types);
    this.groups = groups;
  }

  /**
   * The keys that are assigned, by the id of their definition. Classes have their own setters, and
   * are left out.
   */
  public Map<Integer, Set<String>> written() {
    return written;
  }

  /** Whether {@code Object.assign} copies into a value of a definition. */
  public boolean isCopiedInto(int definition) {
    return copiedInto.contains(definition);
  }

  /** Whether some code in a file's group assigns to a property of a value of any type. */
  public boolean mayAddKeys(SourceFile file) {
    return addingKeys.contains(groups.get().groupOf(file));
  }

  @Override
  public void expression(Expr node) {
    Expr place = placeOf(node);
    Expr object = ownerOf(place);
    if (place != null && object != null) {
      for (DataType type : casesOf(object)) {
        boolean undeclared =
            place instanceof Expr.Property it && it.member() == Member.Open.DYNAMIC;
        if (!DataTypes.isDynamic(type) && !undeclared) {
          keysOf(place, type).forEach(it -> add(type, it));
        } else if (place instanceof Expr.Index it
            && it.key().valueType().type() == DataType.Scalar.SYMBOL) {
          addingKeys.add(groups.get().groupOf(node.span().file()));
        } else if (!(node instanceof Expr.Unary)) {
          anywhere(node.span().file(), keyOf(place));
        }
      }
    } else if (calledBy(node)
        .isOneOf(
            BuiltIn.OBJECT_DEFINE_PROPERTY, BuiltIn.REFLECT_SET, BuiltIn.REFLECT_DELETE_PROPERTY)) {
      List<Expr> all = ((Expr.Call) node).arguments();
      anywhere(
          node.span().file(),
          all.size() > 1 && all.get(1) instanceof Expr.Constant key ? key.asKey() : null);
    } else if (calledBy(node) == BuiltIn.OBJECT_DEFINE_PROPERTIES) {
      anywhere(node.span().file(), null);
    } else if (calledBy(node) == BuiltIn.OBJECT_ASSIGN) {
      List<Expr> all = ((Expr.Call) node).arguments();
      if (all.size() > 1) {
        casesOf(all.get(0)).forEach(it -> copiedInto.add(Definitions.idOf(it)));
      }
      for (int i = 1; i < all.size(); i++) {
        DataType source = all.get(i).valueType().type();
        // Into a literal, it is a spread and writes nothing.
        boolean anyKeys =
            (DataTypes.isDynamic(source) || DataTypes.isMap(source))
                && !(all.get(0) instanceof Expr.ObjectOf);
        DataType keyed = anyKeys ? all.get(0).valueType().type() : source;
        if (anyKeys && DataTypes.isDynamic(keyed)) {
          anywhere(node.span().file(), null);
        }
        members.fieldsOf(keyed).forEach(it -> assign(all.get(0), it.member().key()));
      }
    }
    super.expression(node);
  }

  private void assign(Expr object, String key) {
    for (DataType type : casesOf(object)) {
      if (DataTypes.isDynamic(type)) {
        anywhere(object.span().file(), key);
      } else {
        add(type, key);
      }
    }
  }

  /** Notes a write, and says whether it is a new one. */
  boolean add(DataType type, String key) {
    MemberTable.Slot slot = types.codeOf(type) == null ? members.field(type, key) : null;
    return slot != null
        && MemberTable.constantOf(slot) == null
        && !slot.type().equals(TypeUse.NULL)
        && written.computeIfAbsent(Definitions.idOf(type), id -> new HashSet<>()).add(key);
  }

  /** The same for a write through another type, which makes a class's read-only field settable. */
  boolean addThrough(DataType type, String key) {
    ClassCode code = types.codeOf(type);
    if (code == null) {
      return add(type, key);
    }
    boolean isReadonly =
        code.fields().stream()
            .anyMatch(
                it ->
                    it.name().equals(key)
                        && (it.writes() == ClassCode.Writes.ONCE
                            || it.writes() == ClassCode.Writes.READONLY));
    DataType base = code.base();
    return isReadonly
        ? written.computeIfAbsent(code.definition(), id -> new HashSet<>()).add(key)
        : base != null && addThrough(base, key);
  }

  /** The object may be of any type, so each one that has the key is written to. */
  private void anywhere(SourceFile file, @Nullable String key) {
    addingKeys.add(groups.get().groupOf(file));
    if (dynamic.add(List.of(groups.get().groupOf(file), Optional.ofNullable(key)))) {
      groups.get().definitionsOf(file).stream()
          .map(types::self)
          .filter(types::isPlainData)
          .forEach(
              type ->
                  members.fieldsOf(type).stream()
                      .map(it -> it.member().key())
                      .filter(it -> key == null || key.equals(it))
                      .forEach(it -> add(type, it)));
    }
  }
}
