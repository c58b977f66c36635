package dev.ts2java.frontend.flow;

import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.types.Solver;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Arrays that start as {@code []} without an annotation, and take the type of what is added. */
public final class Growth {
  /** Among its elements, this marks an array that may still grow. */
  private static final Type GROWING =
      new Type.Variable("growing", Solver.PENDING.place(), List.of());

  /** What such an array is read as before anything is added. Compared by identity. */
  public static final Type UNFILLED = new Type.Array(Type.Intrinsic.ANY, false);

  /** Stands in for any, which would absorb the mark. */
  private static final Type ANYTHING =
      new Type.Variable("anything", Solver.PENDING.place(), List.of());

  static final Type EMPTY = new Type.Array(GROWING, false);

  private final Types types;
  private final Map<Type, Type> finished = new HashMap<>();

  Growth(Types types) {
    this.types = types;
  }

  public static boolean grows(Expression.Access method) {
    return method.name().text().equals("push") || method.name().text().equals("unshift");
  }

  boolean isGrowing(Type type) {
    return type instanceof Type.Array it && types.unions.membersOf(it.element()).contains(GROWING);
  }

  Type with(Type array, Type value) {
    Type resolved = types.resolve(value);
    Type added =
        resolved == Type.Intrinsic.ANY || resolved == Type.Intrinsic.UNKNOWN
            ? ANYTHING
            : types.widening.forConstant(types.widening.base(value));
    return new Type.Array(types.unions.of(List.of(((Type.Array) array).element(), added)), false);
  }

  Type merged(List<Type> arrays) {
    return new Type.Array(
        types.unions.of(arrays.stream().map(it -> ((Type.Array) it).element()).toList()), false);
  }

  /** The array as it is read. One that nothing was added to holds anything. */
  Type finished(Type type) {
    if (!isGrowing(type)) {
      return type;
    }
    Type array = finished.get(type);
    if (array == null) {
      array = arrayOf(types.unions.without(((Type.Array) type).element(), GROWING));
      finished.put(type, array);
    }
    return array;
  }

  private Type arrayOf(Type element) {
    if (types.unions.membersOf(element).contains(ANYTHING)) {
      return new Type.Array(Type.Intrinsic.ANY, false);
    }
    return element == Type.Intrinsic.NEVER
        ? UNFILLED
        : new Type.Array(types.bestUnion.of(List.of(element)), false);
  }
}
