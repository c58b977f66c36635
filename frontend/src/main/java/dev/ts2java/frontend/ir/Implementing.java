package dev.ts2java.frontend.ir;

import org.jspecify.annotations.Nullable;

/** Says whether an object type can be given another as a supertype that it does not declare. */
public final class Implementing {
  private final Definitions types;
  private final MemberTable members;
  private final Subtyping subtyping;

  public Implementing(Definitions types) {
    this.types = types;
    this.members = new MemberTable(types);
    this.subtyping = new Subtyping(types);
  }

  /** Whether it has all the properties of one that has no type arguments, and is not below it. */
  public boolean mayAsk(DataType type, DataType target) {
    return types.isObject(type)
        && DataTypes.partsOf(target).isEmpty()
        && members.hasAllOf(type, target)
        && !subtyping.isSubtype(target, type);
  }

  /** Whether each of its members gives, as it is, what that of the target does. */
  public boolean canOverride(DataType type, DataType target) {
    return types.isShape(target)
        && members.fieldsOf(target).stream()
            .allMatch(it -> overrides(members.field(type, it.member().key()), it.type()))
        && members.methodsOf(target).stream()
            .allMatch(
                it ->
                    members.methodsOf(type).stream()
                        .anyMatch(
                            own ->
                                own.member().key().equals(it.member().key())
                                    && subtyping.areAlike(own.signature(), it.signature())));
  }

  private boolean overrides(MemberTable.@Nullable Slot slot, TypeUse wanted) {
    if (slot == null) {
      return false;
    }
    TypeUse own = slot.type();
    if (own.optional() || wanted.optional()) {
      return subtyping.areAlike(own, wanted);
    }
    boolean primitive =
        !own.nullable()
            && (DataTypes.isNumber(own.type())
                || DataTypes.widened(own.type()) == DataType.Scalar.BOOLEAN);
    boolean member =
        own.type() instanceof DataType.Literal it
            && types.valuesOf(wanted.type()).contains(it.value());
    return (wanted.nullable() || !own.nullable())
        && (member
            || (primitive
                ? subtyping.areAlike(own.type(), wanted.type())
                : subtyping.isSubtype(own.type(), wanted.type())));
  }
}
