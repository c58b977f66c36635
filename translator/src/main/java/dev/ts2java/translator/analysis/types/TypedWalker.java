package dev.ts2java.translator.analysis.types;

import dev.ts2java.frontend.ir.Alternatives;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.ClassCode;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Definitions;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Generic;
import dev.ts2java.frontend.ir.Member;
import dev.ts2java.frontend.ir.MemberTable;
import dev.ts2java.frontend.ir.Walker;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Walks typed code, and knows the class and the type parameters that are in scope. */
abstract class TypedWalker extends Walker {
  final Definitions types;
  final MemberTable members;
  final Alternatives alternatives;

  private Map<String, Generic> generics = Map.of();
  private @Nullable ClassCode owner;

  TypedWalker(Definitions types) {
    this.types = types;
    this.members = new MemberTable(types);
    this.alternatives = new Alternatives(types);
  }

  @Override
  public void classCode(ClassCode it) {
    owner = it;
    with(it.variables(), () -> super.classCode(it));
    owner = null;
  }

  @Override
  public void function(Function it) {
    with(it.variables(), () -> super.function(it));
  }

  private void with(List<Generic> variables, Runnable work) {
    Map<String, Generic> outer = generics;
    if (!variables.isEmpty()) {
      Map<String, Generic> all = new HashMap<>(outer);
      variables.forEach(it -> all.put(it.name(), it));
      generics = Map.copyOf(all);
    }
    work.run();
    generics = outer;
  }

  final @Nullable ClassCode owner() {
    return owner;
  }

  final Map<String, Generic> generics() {
    return generics;
  }

  /** The bound of a type variable, and any other type itself. */
  final DataType bounded(DataType type) {
    return Generic.bounded(type, generics);
  }

  /** The types that a value may have, as the owner of a member. */
  final List<DataType> casesOf(Expr value) {
    return alternatives.leftOf(bounded(value.valueType().type()), value);
  }

  /** The built-in function or method that an expression calls, if any. */
  static BuiltIn calledBy(Expr node) {
    Expr callee = node instanceof Expr.Call it ? it.callee() : null;
    return callee instanceof Expr.BuiltIn it
        ? it.which()
        : callee instanceof Expr.Property method && method.member() instanceof Member.OfBuiltIn it
            ? it.which()
            : BuiltIn.UNKNOWN;
  }

  /**
   * What an assignment, an increment or a {@code delete} changes; null for any other expression.
   */
  static @Nullable Expr placeOf(Expr node) {
    Expr place =
        node instanceof Expr.Assign it
            ? it.target()
            : node instanceof Expr.Increment it
                ? it.operand()
                : node instanceof Expr.Unary it && it.operator().equals("delete")
                    ? it.operand()
                    : null;
    return place instanceof Expr.Asserted it
        ? it.operand()
        : place instanceof Expr.Narrowed it ? it.operand() : place;
  }

  /** The object of a property or an element. */
  static @Nullable Expr ownerOf(@Nullable Expr place) {
    Expr object =
        place instanceof Expr.Property it
            ? it.owner()
            : place instanceof Expr.Index it ? it.owner() : null;
    return object instanceof Expr.ClassName ? null : object;
  }

  /** The key of a property or an element, where it is written out. */
  static @Nullable String keyOf(Expr place) {
    return place instanceof Expr.Property it
        ? it.name()
        : place instanceof Expr.Index it && it.key() instanceof Expr.Constant key
            ? key.asKey()
            : null;
  }

  /** The keys that a place may select in an object. */
  final List<String> keysOf(Expr place, DataType object) {
    String key = keyOf(place);
    return key != null
        ? List.of(key)
        : members.selected(object, ((Expr.Index) place).key().valueType().type()).stream()
            .map(it -> it.member().key())
            .toList();
  }
}
