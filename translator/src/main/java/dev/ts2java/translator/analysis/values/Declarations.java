package dev.ts2java.translator.analysis.values;

import dev.ts2java.frontend.ir.Body;
import dev.ts2java.frontend.ir.ClassCode;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.frontend.ir.ModuleCode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds a program's functions and classes by their ids, and says what its types rule out. */
final class Declarations {
  final Model model;

  /** Null unless async functions are plain methods. */
  final @Nullable TaskUses tasks;

  private final Map<Integer, ClassCode> classes = new HashMap<>();
  private final Map<Integer, List<ClassCode>> families = new HashMap<>();
  private final Map<Integer, Function> functions = new HashMap<>();

  Declarations(Model model, @Nullable TaskUses tasks) {
    this.tasks = tasks;
    this.model = model;
    for (ModuleCode module : model.modules()) {
      module.classes().forEach(it -> classes.put(it.definition(), it));
      module.functions().forEach(it -> functions.put(it.id(), it));
    }
    classes.forEach(
        (id, code) -> families.computeIfAbsent(familyOf(id), key -> new ArrayList<>()).add(code));
  }

  /** The classes of a class's family, with itself. */
  List<ClassCode> relativesOf(int definition) {
    return families.getOrDefault(familyOf(definition), List.of());
  }

  @Nullable Function function(int id) {
    return functions.get(id);
  }

  @Nullable ClassCode classOf(@Nullable DataType type) {
    return type instanceof DataType.Defined it ? classes.get(it.definition()) : null;
  }

  /** The class that another descends from, and that extends none of the program's. */
  int familyOf(int definition) {
    ClassCode code = classes.get(definition);
    return code != null && code.base() instanceof DataType.Defined it
        ? familyOf(it.definition())
        : definition;
  }

  @Nullable Body bodyOf(DataType type) {
    return type instanceof DataType.Defined it
        ? model.definitions().get(it.definition()).body()
        : null;
  }

  /** Whether each of its values passes a test, which is not given unions. */
  boolean all(DataType type, Predicate<DataType> test) {
    return all(type, test, new HashSet<>());
  }

  private boolean all(DataType type, Predicate<DataType> test, Set<DataType> seen) {
    return bodyOf(type) instanceof Body.UnionBody it
        ? !seen.add(type) || it.members().stream().allMatch(member -> all(member, test, seen))
        : test.test(type);
  }

  boolean isPrimitive(DataType type) {
    return all(type, it -> primitiveOf(it) != null);
  }

  /** String, number, boolean or bigint; null for any other type, and for a union. */
  DataType.@Nullable Scalar primitiveOf(DataType type) {
    if (type instanceof DataType.Scalar it) {
      return switch (it) {
        case STRING, BOOLEAN, BIGINT -> it;
        case NUMBER, INTEGER, INT32 -> DataType.Scalar.NUMBER;
        default -> null;
      };
    } else if (type instanceof DataType.Literal it) {
      return primitiveOf(it.scalar());
    } else if (type instanceof DataType.EnumSubset it) {
      return primitiveOf(new DataType.Defined(it.definition(), List.of()));
    } else if (bodyOf(type) instanceof Body.EnumBody it) {
      return it.constants().stream().allMatch(each -> each.value() instanceof Double)
          ? DataType.Scalar.NUMBER
          : DataType.Scalar.STRING;
    }
    return type instanceof DataType.Text || type instanceof DataType.NumericKey
        ? DataType.Scalar.STRING
        : null;
  }

  boolean isError(DataType type) {
    return all(
        type,
        it -> {
          ClassCode code = classOf(it);
          DataType base = code == null ? null : code.base();
          return it == DataType.Scalar.ERROR
              || it == DataType.Scalar.SCHEMA_FAILURE
              || (base != null && isError(base));
        });
  }

  /** Whether it says nothing of the kind of its values. */
  static boolean isUnknown(DataType type) {
    return type == DataType.Scalar.ANYTHING
        || type == DataType.Scalar.NON_PRIMITIVE
        || type == DataType.Scalar.OPAQUE
        || type instanceof DataType.Variable;
  }

  /**
   * Whether a value of it may be a built-in of a kind that has items: an array, a set, a map or a
   * promise.
   */
  boolean mayBe(DataType type, Class<? extends DataType> kind) {
    return !all(
        type,
        it ->
            !isUnknown(it)
                && !kind.isInstance(it)
                && !(bodyOf(it) instanceof Body.RecursiveBody)
                && !(kind == DataType.ListOf.class
                    && (bodyOf(it) instanceof Body.TupleBody
                        || it == DataType.Scalar.REG_EXP_MATCH)));
  }

  /** Whether a value of it may have methods that the program has written. */
  boolean mayHaveOwnMethods(DataType type) {
    return !all(
        type,
        it ->
            !isUnknown(it)
                && !(it instanceof DataType.Sequence
                    || it instanceof DataType.Dictionary
                    || it instanceof DataType.Parsing
                    || it instanceof DataType.External)
                && (bodyOf(it) == null || bodyOf(it) instanceof Body.EnumBody));
  }
}
