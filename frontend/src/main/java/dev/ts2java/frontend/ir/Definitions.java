package dev.ts2java.frontend.ir;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Looks into the definitions that types name. What it gives is in terms of the type's arguments.
 */
public final class Definitions {
  /** An anonymous union of at most this many named members has them in the order of their names. */
  private static final int SORTED_MEMBERS = 3;

  private final List<Definition> all;
  private final Map<Integer, ClassCode> classes = new HashMap<>();
  private final Map<Integer, Function> functions = new HashMap<>();
  private final Set<Integer> extended = new HashSet<>();

  public Definitions(Model model) {
    all = model.definitions();
    for (ModuleCode module : model.modules()) {
      module.classes().forEach(it -> classes.put(it.definition(), it));
      module.functions().forEach(it -> functions.put(it.id(), it));
    }
    for (Definition definition : all) {
      if (definition.body() instanceof Body.ObjectBody it) {
        it.supertypes().stream()
            .filter(Body.Supertype::declared)
            .forEach(each -> extended.add(each.type().definition()));
      }
    }
  }

  public Definition get(int id) {
    return all.get(id);
  }

  /** A module's function; null where it has been refused. */
  public @Nullable Function function(int id) {
    return functions.get(id);
  }

  /** The id of the definition that a type names; -1 for none. */
  public static int idOf(DataType type) {
    return type instanceof DataType.Defined it
        ? it.definition()
        : type instanceof DataType.EnumSubset it ? it.definition() : -1;
  }

  /** A definition as a type, with its own variables as arguments. */
  public DataType.Defined self(int id) {
    return new DataType.Defined(
        id, get(id).variables().stream().map(it -> TypeUse.of(new DataType.Variable(it))).toList());
  }

  /** What a type's definition holds, in terms of that one's own variables. */
  public @Nullable Body bodyOf(DataType type) {
    return idOf(type) < 0 ? null : get(idOf(type)).body();
  }

  public boolean isAnonymous(DataType type) {
    return idOf(type) >= 0 && !(get(idOf(type)).place() instanceof Definition.Declared);
  }

  public Map<String, TypeUse> bindings(DataType type) {
    if (!(type instanceof DataType.Defined it) || it.arguments().isEmpty()) {
      return Map.of();
    }
    Map<String, TypeUse> bindings = new HashMap<>();
    for (int i = 0; i < it.arguments().size(); i++) {
      bindings.put(get(it.definition()).variables().get(i), it.arguments().get(i));
    }
    return bindings;
  }

  public @Nullable ClassCode codeOf(DataType type) {
    return classes.get(idOf(type));
  }

  /** What a class extends; null for nothing. */
  public @Nullable DataType baseOf(DataType type) {
    ClassCode code = codeOf(type);
    DataType base = code == null ? null : code.base();
    return base == null ? null : DataTypes.substitute(base, bindings(type));
  }

  /** The map, set or array that a class extends, at any distance; null for none. */
  public @Nullable DataType collectionAbove(DataType type) {
    DataType base = baseOf(type);
    return base instanceof DataType.Defined
        ? collectionAbove(base)
        : base == DataType.Scalar.ERROR ? null : base;
  }

  /** Whether it is an object type, or a class. */
  public boolean isObject(DataType type) {
    return bodyOf(type) instanceof Body.ObjectBody;
  }

  /** Whether it is an object type that is no class. */
  public boolean isShape(DataType type) {
    return isObject(type) && codeOf(type) == null;
  }

  /** Whether it is an object type without methods, which no other is declared to extend. */
  public boolean isPlainData(DataType type) {
    return bodyOf(type) instanceof Body.ObjectBody it
        && it.methods().isEmpty()
        && codeOf(type) == null
        && !extended.contains(idOf(type));
  }

  public boolean isUnion(DataType type) {
    return bodyOf(type) instanceof Body.UnionBody;
  }

  public boolean isTuple(DataType type) {
    return bodyOf(type) instanceof Body.TupleBody;
  }

  /** Whether it is a list or a tuple. */
  public boolean isArray(DataType type) {
    return type instanceof DataType.ListOf || isTuple(type);
  }

  /** Whether it is a closed set of literals. */
  public boolean isEnum(DataType type) {
    return bodyOf(type) instanceof Body.EnumBody it && !it.open();
  }

  /** The values of a set of literals; none for another type. */
  public List<Object> valuesOf(DataType type) {
    return bodyOf(type) instanceof Body.EnumBody it
        ? it.constants().stream().map(Body.Constant::value).toList()
        : List.of();
  }

  /** The members of a union at any depth; none for another type. */
  public List<DataType> alternativesOf(DataType type) {
    if (!(bodyOf(type) instanceof Body.UnionBody union)) {
      return List.of();
    }
    Map<String, TypeUse> bindings = bindings(type);
    boolean sorted =
        isAnonymous(type)
            && union.members().size() <= SORTED_MEMBERS
            && union.members().stream().allMatch(this::isNamed);
    List<DataType> found = new ArrayList<>();
    for (DataType member :
        sorted
            ? union.members().stream().sorted(Comparator.comparing(this::rankOf)).toList()
            : union.members()) {
      DataType own = DataTypes.substitute(member, bindings);
      found.addAll(isUnion(member) ? alternativesOf(own) : List.of(own));
    }
    return found;
  }

  private boolean isNamed(DataType type) {
    return type instanceof DataType.ListOf it
        ? !it.element().admitsNothing() && isNamed(it.element().type())
        : type instanceof DataType.Scalar
            || (type instanceof DataType.Defined it
                && it.arguments().isEmpty()
                && !isAnonymous(it));
  }

  private String rankOf(DataType type) {
    return type instanceof DataType.ListOf it
        ? "2" + rankOf(it.element().type()).substring(1)
        : type instanceof DataType.Defined it ? "0" + get(it.definition()).place().name() : "1";
  }

  /** The members of a union, or any other type alone. */
  public List<DataType> casesOf(DataType type) {
    return isUnion(type) ? alternativesOf(type) : List.of(type);
  }

  /** The items of a tuple; none for another type. */
  public List<Body.Item> itemsOf(DataType type) {
    return bodyOf(type) instanceof Body.TupleBody it
        ? DataTypes.substitute(it.items(), bindings(type))
        : List.of();
  }

  /** How a value of a function type is called; null for any other type. */
  public Body.@Nullable FunctionBody signatureOf(DataType type) {
    if (type instanceof DataType.Consumer it) {
      return DataTypes.signature(null, it.value());
    }
    return bodyOf(type) instanceof Body.FunctionBody it
        ? DataTypes.substitute(it, bindings(type))
        : null;
  }

  /**
   * What code computes with: the scalar of an enum, the content of a recursive type, the list that
   * a match is.
   */
  public DataType underlying(DataType type) {
    if (bodyOf(type) instanceof Body.RecursiveBody it) {
      return DataTypes.substitute(it.content(), bindings(type));
    } else if (bodyOf(type) instanceof Body.EnumBody it) {
      Set<DataType> kinds =
          it.constants().stream()
              .map(each -> DataTypes.widened(DataTypes.literal(each.value())))
              .collect(Collectors.toSet());
      return kinds.size() == 1 ? kinds.iterator().next() : DataType.Scalar.ANYTHING;
    } else if (type instanceof DataType.External it && it.written() != DataType.Scalar.ANYTHING) {
      return it.written();
    }
    return type == DataType.Scalar.REG_EXP_MATCH
        ? DataTypes.listOf(DataTypes.STRING).type()
        : DataTypes.widened(type);
  }
}
