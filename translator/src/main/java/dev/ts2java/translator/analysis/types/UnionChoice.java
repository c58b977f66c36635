package dev.ts2java.translator.analysis.types;

import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.DataTypes;
import dev.ts2java.frontend.ir.Definitions;
import dev.ts2java.frontend.ir.MemberTable;
import dev.ts2java.frontend.ir.Subtyping;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses the member of a union that a value becomes. */
final class UnionChoice {
  private final Definitions types;
  private final MemberTable members;
  private final Subtyping subtyping;

  UnionChoice(Definitions types) {
    this.types = types;
    this.members = new MemberTable(types);
    this.subtyping = new Subtyping(types);
  }

  /**
   * The member that holds a value as it is, else the first that can hold it in another form; null
   * for none.
   */
  @Nullable DataType memberFor(DataType value, boolean constant, List<DataType> union) {
    return union.stream()
        .filter(it -> !DataTypes.isAny(it) && subtyping.isSubtype(value, it))
        .findFirst()
        .or(() -> union.stream().filter(it -> mayBecome(value, constant, it)).findFirst())
        .orElse(null);
  }

  boolean mayBecome(DataType value, boolean constant, DataType type) {
    if (types.isEnum(type)) {
      List<Object> values = types.valuesOf(type);
      return (constant && value instanceof DataType.Literal it)
          ? values.contains(it.value())
          : !Collections.disjoint(values, types.valuesOf(value));
    } else if (types.isObject(type) && types.isObject(value)) {
      return types.isShape(type)
          && members.fieldsOf(type).stream()
              .allMatch(it -> admits(it, members.field(value, it.member().key())));
    }
    return DataTypes.haveSameHead(types.isEnum(value) ? types.underlying(value) : value, type)
        || (types.isShape(value)
            && DataTypes.isMap(type)
            && types.isUnion(DataTypes.contentOf(type).type()))
        || (types.isArray(value) && types.isArray(type))
        || (types.signatureOf(value) != null && types.signatureOf(type) != null);
  }

  private static boolean admits(MemberTable.Slot wanted, MemberTable.@Nullable Slot given) {
    Object one = MemberTable.constantOf(wanted);
    Object other = MemberTable.constantOf(given);
    return given == null
        ? wanted.type().optional()
        : one == null || other == null || one.equals(other);
  }

  /**
   * Whether a value of an interface is taken, with a check, as one of a union whose members all
   * extend it.
   */
  boolean isNarrowedTo(DataType value, DataType union) {
    return types.isObject(value)
        && !types.isPlainData(value)
        && DataTypes.partsOf(union).isEmpty()
        && types.alternativesOf(union).stream()
            .allMatch(
                it ->
                    subtyping.isHeldAsItIs(it)
                        && !subtyping.isSubtype(value, it)
                        && members.hasAllOf(it, value));
  }
}
