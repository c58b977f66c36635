package dev.ts2java.frontend.ir;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the members that definitions and classes declare, inherited ones too. */
public final class MemberTable {
  /** A member that holds or gives a value. */
  public record Slot(Member.Declared member, TypeUse type) {}

  /** A method, with its code where it has any. */
  public record Method(
      Member.Declared member, Body.FunctionBody signature, @Nullable Function code) {}

  private final Definitions types;

  public MemberTable(Definitions types) {
    this.types = types;
  }

  /** The properties that an object type's definition lists; none for another type. */
  public List<Slot> fieldsOf(DataType type) {
    return types.bodyOf(type) instanceof Body.ObjectBody it
        ? it.fields().stream()
            .map(each -> slot(type, each.name(), Member.Kind.FIELD, each.type()))
            .toList()
        : List.of();
  }

  /** One of those, or an item of a tuple. */
  public @Nullable Slot field(DataType type, String key) {
    if (types.bodyOf(type) instanceof Body.ObjectBody it) {
      for (Body.Field field : it.fields()) {
        if (field.name().equals(key)) {
          return slot(type, key, Member.Kind.FIELD, field.type());
        }
      }
    } else if (types.bodyOf(type) instanceof Body.TupleBody it) {
      // An item after the rest has no fixed position.
      for (int i = 0; i < it.items().size() && !it.items().get(i).rest(); i++) {
        if (key.equals(String.valueOf(i))) {
          return slot(type, key, Member.Kind.FIELD, it.items().get(i).type());
        }
      }
    }
    return null;
  }

  private Slot slot(DataType owner, String key, Member.Kind kind, TypeUse type) {
    return new Slot(
        new Member.Declared(Definitions.idOf(owner), key, kind),
        DataTypes.substitute(type, types.bindings(owner)));
  }

  /** The one value of a property, where its type has only one. */
  public static @Nullable Object constantOf(@Nullable Slot slot) {
    DataType type = slot == null || slot.type().admitsNothing() ? null : slot.type().type();
    return type instanceof DataType.Literal it
        ? it.value()
        : type instanceof DataType.EnumSubset it && it.values().size() == 1
            ? it.values().get(0)
            : null;
  }

  /** The properties that a key of some type may select. */
  public List<Slot> selected(DataType type, DataType key) {
    Set<String> keys =
        types.valuesOf(key).stream()
            .map(it -> new Expr.Constant(types.get(Definitions.idOf(key)).span(), it, null).asKey())
            .collect(Collectors.toSet());
    return fieldsOf(type).stream()
        .filter(it -> !types.isEnum(key) || keys.contains(it.member().key()))
        .toList();
  }

  /** What an object type's index signature holds; null where it has none. */
  public @Nullable TypeUse othersOf(DataType type) {
    return types.bodyOf(type) instanceof Body.ObjectBody it && !it.indexes().isEmpty()
        ? DataTypes.substitute(it.indexes().get(0).value(), types.bindings(type))
        : null;
  }

  /** A field or an accessor, as it is read or as it is written. */
  public @Nullable Slot property(DataType type, String key, boolean isStatic, boolean written) {
    for (DataType owner = type; owner != null; owner = types.baseOf(owner)) {
      ClassCode code = types.codeOf(owner);
      for (ClassCode.Field it : code == null ? List.<ClassCode.Field>of() : code.fields()) {
        if (it.name().equals(key) && it.traits().contains(Function.Trait.STATIC) == isStatic) {
          return slot(owner, key, Member.Kind.FIELD, it.type());
        }
      }
    }
    Method accessor =
        ofClass(type, key, written ? Function.Trait.SETTER : Function.Trait.GETTER, isStatic);
    if (accessor == null) {
      return isStatic ? null : field(type, key);
    }
    Body.FunctionBody signature = accessor.signature();
    return new Slot(
        accessor.member(),
        written
            ? signature.parameters().get(0).type()
            : Objects.requireNonNullElse(signature.result(), TypeUse.UNDEFINED));
  }

  /** A method's own variables hide those of its type. */
  private Map<String, TypeUse> outerBindings(Body.FunctionBody method, DataType owner) {
    Map<String, TypeUse> bindings = new HashMap<>(types.bindings(owner));
    method.variables().forEach(bindings::remove);
    return bindings;
  }

  /** The methods that an object type's definition lists. */
  public List<Method> methodsOf(DataType type) {
    return types.bodyOf(type) instanceof Body.ObjectBody it
        ? it.methods().stream()
            .map(
                each ->
                    new Method(
                        new Member.Declared(
                            Definitions.idOf(type), each.name(), Member.Kind.METHOD),
                        DataTypes.substitute(
                            each.signature(), outerBindings(each.signature(), type)),
                        null))
            .toList()
        : List.of();
  }

  /** A method of an object; of overloads, the first that takes so many arguments. */
  public @Nullable Method method(DataType type, String key, int arguments) {
    Method own = ofClass(type, key, null, false);
    if (own != null) {
      return own;
    }
    List<Method> named =
        methodsOf(type).stream().filter(it -> it.member().key().equals(key)).toList();
    return named.stream()
        .filter(it -> takes(it.signature().parameters(), arguments))
        .findFirst()
        .orElse(named.isEmpty() ? null : named.get(0));
  }

  private static boolean takes(List<Body.Item> parameters, int count) {
    return (count == 0 || DataTypes.itemAt(parameters, count - 1) != null)
        && parameters.stream().skip(count).allMatch(it -> it.optional() || it.rest());
  }

  /** A class's getter, its setter, or with null a plain method. */
  public @Nullable Method ofClass(
      DataType type, String key, Function.@Nullable Trait kind, boolean isStatic) {
    for (DataType owner = type; owner != null; owner = types.baseOf(owner)) {
      ClassCode code = types.codeOf(owner);
      for (Function it : code == null ? List.<Function>of() : code.methods()) {
        if (it.name().equals(key)
            && kindOf(it) == kind
            && it.is(Function.Trait.STATIC) == isStatic) {
          int id = Definitions.idOf(owner);
          return new Method(
              new Member.Declared(
                  id, key, kind == null ? Member.Kind.METHOD : Member.Kind.ACCESSOR),
              DataTypes.substitute(signatureOf(it, id), types.bindings(owner)),
              it);
        }
      }
    }
    return null;
  }

  private static Function.@Nullable Trait kindOf(Function method) {
    return method.is(Function.Trait.GETTER)
        ? Function.Trait.GETTER
        : method.is(Function.Trait.SETTER) ? Function.Trait.SETTER : null;
  }

  /**
   * An override takes what the inherited method takes, and gives what that gives unless its own
   * result is a subtype.
   */
  public Body.FunctionBody signatureOf(Function method, int owner) {
    Body.FunctionBody own = DataTypes.signatureOf(method);
    DataType base =
        method.is(Function.Trait.STATIC) || method.name().startsWith("#")
            ? null
            : types.baseOf(types.self(owner));
    Method inherited = base == null ? null : ofClass(base, method.name(), kindOf(method), false);
    if (inherited == null) {
      return own;
    }
    Map<String, TypeUse> renamed = new HashMap<>();
    for (int i = 0;
        i < Math.min(own.variables().size(), inherited.signature().variables().size());
        i++) {
      renamed.put(
          inherited.signature().variables().get(i),
          TypeUse.of(new DataType.Variable(own.variables().get(i))));
    }
    Body.FunctionBody above = DataTypes.substitute(inherited.signature(), renamed);
    TypeUse result = own.result();
    TypeUse theirs = above.result();
    boolean narrows =
        result != null
            && theirs != null
            && !result.optional()
            && !theirs.optional()
            && !DataTypes.isAny(theirs.type())
            && new Subtyping(types).isSubtype(result.type(), theirs.type());
    return new Body.FunctionBody(
        own.variables(),
        Stream.concat(
                above.parameters().stream(),
                own.parameters().stream().skip(above.parameters().size()))
            .toList(),
        narrows ? result : theirs);
  }

  /** Whether the values of a type may have a property. */
  public boolean has(DataType type, String key) {
    return !types.isObject(type)
        || property(type, key, false, false) != null
        || method(type, key, 0) != null
        || othersOf(type) != null
        || new Subtyping(types).isSubtype(type, DataType.Scalar.ERROR);
  }

  /** Whether a type has every property of an object type. */
  public boolean hasAllOf(DataType type, DataType other) {
    return types.bodyOf(other) instanceof Body.ObjectBody it
        && it.indexes().isEmpty()
        && it.fields().stream().allMatch(each -> field(type, each.name()) != null);
  }

  /** The items that iterating over a value gives; any value where that is not known. */
  public TypeUse iterated(DataType given) {
    DataType type = types.underlying(given);
    if (type == DataType.Scalar.NOTHING) {
      return DataTypes.NEVER;
    } else if (type == DataType.Scalar.STRING || DataTypes.isTypedArray(type)) {
      return type == DataType.Scalar.STRING ? DataTypes.STRING : DataTypes.NUMBER;
    } else if (type == DataType.Scalar.SEARCH_PARAMS) {
      return TypeUse.of(new DataType.Entry(DataTypes.STRING, DataTypes.STRING));
    } else if (DataTypes.isMap(type)) {
      return TypeUse.of(
          new DataType.Entry(DataTypes.partsOf(type).get(0), DataTypes.contentOf(type)));
    } else if (type instanceof DataType.ListOf
        || type instanceof DataType.SetOf
        || type instanceof DataType.Sequence) {
      return DataTypes.contentOf(type);
    }
    DataType collection = types.collectionAbove(type);
    if (collection != null) {
      return iterated(collection);
    }
    Method own = ofClass(type, Function.ITERATOR, null, false);
    TypeUse iterator = own == null ? null : own.signature().result();
    if (iterator != null) {
      return DataTypes.contentOf(iterator.type());
    }
    List<TypeUse> all =
        type instanceof DataType.Entry
            ? DataTypes.partsOf(type)
            : types.isUnion(type)
                ? types.alternativesOf(type).stream().map(this::iterated).toList()
                : types.itemsOf(type).stream().map(Body.Item::type).toList();
    Subtyping subtyping = new Subtyping(types);
    return !all.isEmpty() && all.stream().allMatch(it -> subtyping.areAlike(it, all.get(0)))
        ? all.get(0).holding(DataTypes.widened(all.get(0).type()))
        : TypeUse.ANY;
  }
}
