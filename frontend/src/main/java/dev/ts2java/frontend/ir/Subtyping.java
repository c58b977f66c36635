package dev.ts2java.frontend.ir;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Says where a value of one type is one of another as it is, by what the definitions declare. */
public final class Subtyping {
  /** How deep the bodies of two anonymous types are compared. */
  private static final int DEPTH = 4;

  private final Definitions types;

  public Subtyping(Definitions types) {
    this.types = types;
  }

  /** Whether two types hold their values in the same way. */
  public boolean areAlike(DataType first, DataType second) {
    return areAlike(first, second, DEPTH);
  }

  public boolean areAlike(TypeUse first, TypeUse second) {
    return areAlike(first, second, DEPTH);
  }

  private boolean areAlike(@Nullable TypeUse first, @Nullable TypeUse second, int depth) {
    if (first == null || second == null) {
      return first == null && second == null;
    }
    return first.nullable() == second.nullable()
        && first.optional() == second.optional()
        && areAlike(first.type(), second.type(), depth);
  }

  private boolean areAlike(DataType first, DataType second, int depth) {
    if (DataTypes.haveSameHead(first, second)) {
      return areAlike(DataTypes.partsOf(first), DataTypes.partsOf(second), depth);
    } else if (depth == 0 || !types.isAnonymous(first) || !types.isAnonymous(second)) {
      return false;
    }
    Body.FunctionBody one = types.signatureOf(first);
    Body.FunctionBody other = types.signatureOf(second);
    if (one != null && other != null) {
      return areAlike(one, other, depth - 1);
    }
    List<DataType> members = types.alternativesOf(first);
    return !members.isEmpty() && members.equals(types.alternativesOf(second));
  }

  public boolean areAlike(Body.FunctionBody first, Body.FunctionBody second) {
    return areAlike(first, second, DEPTH);
  }

  private boolean areAlike(Body.FunctionBody first, Body.FunctionBody second, int depth) {
    return areAlike(first.result(), second.result(), depth)
        && areAlike(
            first.parameters().stream().map(Body.Item::type).toList(),
            second.parameters().stream().map(Body.Item::type).toList(),
            depth);
  }

  private boolean areAlike(List<TypeUse> first, List<TypeUse> second, int depth) {
    return first.size() == second.size()
        && IntStream.range(0, first.size())
            .allMatch(i -> areAlike(first.get(i), second.get(i), depth));
  }

  public boolean isSubtype(DataType type, DataType of) {
    if (DataTypes.isAny(of) || areAlike(type, of)) {
      return true;
    } else if (type == DataType.Scalar.SCHEMA_FAILURE) {
      return of == DataType.Scalar.ERROR;
    } else if (of == DataType.Scalar.ARRAY_BUFFER_VIEW) {
      return DataTypes.isViewOfBuffer(type);
    } else if (Definitions.idOf(type) < 0) {
      return false;
    } else if (types.isUnion(of)) {
      List<DataType> members = types.alternativesOf(of);
      return types.casesOf(type).stream()
          .allMatch(own -> members.stream().anyMatch(it -> isHeldAsItIs(it) && isSubtype(own, it)));
    }
    return supertypesOf(type).stream().anyMatch(it -> areAlike(it, of));
  }

  /** Whether the values of a union's member are the union's, with nothing around them. */
  public boolean isHeldAsItIs(DataType member) {
    return member instanceof DataType.Defined && types.signatureOf(member) == null;
  }

  /** The classes and the interfaces above a type, at any distance. */
  public List<DataType> supertypesOf(DataType type) {
    return supertypesOf(type, Set.of());
  }

  /**
   * The same where some further object types, by their ids, are interfaces. A type is below each
   * that it is known to fit.
   */
  public List<DataType> supertypesOf(DataType type, Set<Integer> interfaces) {
    List<DataType> found = new ArrayList<>();
    collect(type, new HashSet<>(Set.of(Definitions.idOf(type))), found);
    found.removeIf(it -> types.isPlainData(it) && !interfaces.contains(Definitions.idOf(it)));
    return found;
  }

  private void collect(DataType type, Set<Integer> seen, List<DataType> found) {
    DataType base = types.baseOf(type);
    if (base != null && seen.add(Definitions.idOf(base))) {
      found.add(base);
      collect(base, seen, found);
    }
    for (Body.Supertype it :
        types.bodyOf(type) instanceof Body.ObjectBody body
            ? body.supertypes()
            : List.<Body.Supertype>of()) {
      if (types.isShape(it.type()) && seen.add(it.type().definition())) {
        DataType parent = DataTypes.substitute(it.type(), types.bindings(type));
        found.add(parent);
        collect(parent, seen, found);
      }
    }
  }
}
