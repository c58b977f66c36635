package dev.ts2java.frontend.types;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.types.Type.Intrinsic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The operators on property names: {@code keyof T} and {@code T[K]}. */
public final class Keys {
  private static final String SYMBOL_MARK = "__@";

  private static final Type NUMERIC_TEXT =
      new Type.Template(List.of("", ""), List.of(Intrinsic.NUMBER));

  private final Types types;
  private final Map<Property, Sugar.Projection> projections = new HashMap<>();

  Keys(Types types) {
    this.types = types;
  }

  /** The name of the one property that a resolved type is the key of, if there is one. */
  public static @Nullable String propertyName(Type key) {
    Object value = Primitives.valueOf(key);
    if (value instanceof String || value instanceof Double) {
      return Primitives.text(value);
    }
    return key instanceof Type.UniqueSymbol it ? it.key() : null;
  }

  public static Type.UniqueSymbol symbolAt(Span declaration) {
    return symbolNamed(declaration.file() + ":" + declaration.start());
  }

  public static Type.UniqueSymbol symbolNamed(String name) {
    return new Type.UniqueSymbol(SYMBOL_MARK + name);
  }

  public Type keyOf(Type operand) {
    Type type = types.reduce(operand);
    if (type == Intrinsic.ANY || type == Intrinsic.NEVER) {
      return types.unions.of(List.of(Intrinsic.STRING, Intrinsic.NUMBER, Intrinsic.SYMBOL));
    } else if (type instanceof Union union) {
      return types.intersections.of(union.members().stream().map(this::keyOf).toList());
    } else if (type instanceof Structured.Intersection it && types.gaps.hasKeysOfParts(it)) {
      return types.unions.of(it.parts().stream().map(this::keyOf).toList());
    } else if (type instanceof Structured.Closure closure
        && types.mapped.keysAreAsWritten(closure)) {
      return types.mapped.keysOf(closure);
    } else if (types.isGeneric(type)) {
      return new Type.Deferred(Type.Operator.KEYOF, List.of(operand));
    }
    Shape shape = types.shapeOf(type);
    List<Type> keys = new ArrayList<>();
    for (Property property : shape.properties().values()) {
      if (!property.is(Property.Trait.HIDDEN)) {
        keys.add(property.key());
      }
    }
    for (Shape.Index index : shape.indexes()) {
      keys.add(index.key());
      if (index.key() == Intrinsic.STRING) {
        keys.add(Intrinsic.NUMBER);
      }
    }
    return types.unions.of(keys);
  }

  /** {@code object[index]}, or null where a property is missing. */
  public @Nullable Type access(Type object, Type index) {
    if (types.isGeneric(index) || types.isGeneric(object)) {
      return new Type.Deferred(Type.Operator.INDEX, List.of(object, index));
    }
    return accessMembers(object, index);
  }

  /** The same by the members that the object is known to have, without waiting for a variable. */
  public @Nullable Type accessMembers(Type object, Type index) {
    List<Type> found = new ArrayList<>();
    for (Type owner : types.members(object)) {
      if (types.resolve(index) == Intrinsic.NEVER) {
        // No key at all fits every index signature.
        Optional.ofNullable(indexedValue(types.shapeOf(owner), index)).ifPresent(found::add);
      }
      for (Type key : types.members(index)) {
        Type one = accessOne(owner, owner == types.resolve(object) ? object : owner, key);
        if (one == null) {
          return null;
        }
        found.add(one);
      }
    }
    return types.unions.of(found);
  }

  private @Nullable Type accessOne(Type owner, Type written, Type key) {
    if (owner == Intrinsic.ANY || owner instanceof Structured.Unknown) {
      return Intrinsic.ANY;
    }
    String name = propertyName(key);
    List<Type.Element> elements = Tuples.elementsOf(owner);
    if (elements != null) {
      Double position = name == null ? null : Primitives.canonicalNumber(name);
      if (key == Intrinsic.NUMBER) {
        return types.tuples.unionOf(elements);
      } else if (position != null && position >= 0) {
        int fixed = Tuples.fixedLength(elements);
        if (position < fixed) {
          return types.tuples.valueOf(elements.get(position.intValue()));
        }
        return fixed == elements.size()
            ? Intrinsic.UNDEFINED
            : types.tuples.unionOf(elements.subList(fixed, elements.size()));
      } else if ("length".equals(name)) {
        return types.tuples.lengthOf(elements);
      }
    }
    Shape shape = types.shapeOf(owner);
    Property property = name == null ? null : shape.properties().get(name);
    if (property != null) {
      Type projection =
          projections.computeIfAbsent(
              property,
              it ->
                  new Sugar.Projection(
                      Variables.in(written).equals(Variables.in(owner)) ? written : owner, it));
      return property.is(Property.Trait.OPTIONAL)
          ? types.unions.orUndefined(projection)
          : projection;
    }
    Type indexed = indexedValue(shape, key);
    Property inherited = indexed == null && name != null ? types.shapes.find(shape, name) : null;
    return inherited != null
        ? inherited.type()
        : indexed == null && key == Intrinsic.ANY ? key : indexed;
  }

  /** What reading a property gives. */
  public Type readType(Property property) {
    return property.is(Property.Trait.OPTIONAL)
        ? types.unions.orUndefined(property.type())
        : property.type();
  }

  /** What the index signatures give for a key. That for all strings counts only as the last. */
  @Nullable Type indexedValue(Shape shape, Type key) {
    List<Type> values = new ArrayList<>();
    for (Shape.Index index : shape.indexes()) {
      if (index.key() != Intrinsic.STRING && covers(index.key(), key)) {
        values.add(index.value());
      }
    }
    if (!values.isEmpty()) {
      return values.size() == 1 ? values.get(0) : types.intersections.of(values);
    }
    Shape.Index all = shape.index(Intrinsic.STRING);
    return all != null && covers(Intrinsic.STRING, key) ? all.value() : null;
  }

  /** Whether an index signature with this key type applies to a key. */
  boolean covers(Type indexKey, Type key) {
    if (indexKey == Intrinsic.NUMBER && Primitives.valueOf(key) instanceof String text) {
      return Primitives.canonicalNumber(text) != null;
    } else if (indexKey == Intrinsic.NUMBER && key.equals(NUMERIC_TEXT)) {
      return true;
    }
    return types.isAssignable(key, indexKey)
        || (indexKey == Intrinsic.STRING && types.isAssignable(key, Intrinsic.NUMBER));
  }

  /** The symbol that a name such as {@code Symbol.iterator} stands for; null for any other name. */
  public static @Nullable Type wellKnown(@Nullable List<Name> name) {
    return name != null && name.size() == 2 && name.get(0).text().equals("Symbol")
        ? symbolNamed(name.get(1).text())
        : null;
  }

  /** A property's name as a message shows it. */
  public static String label(String name) {
    return !name.startsWith(SYMBOL_MARK)
        ? name
        : name.contains(":") ? "[symbol]" : "[Symbol." + name.substring(SYMBOL_MARK.length()) + "]";
  }
}
