package dev.ts2java.translator.analysis.values;

import dev.ts2java.frontend.ir.Body;
import dev.ts2java.frontend.ir.ClassCode;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Function;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The kinds of object that some state can hold, by its types. One generic helper merges the cells
 * of all that it is given, so a cell alone would take a lookup table to be written.
 */
final class HeldShapes {
  private enum Kind {
    PRIMITIVE,
    OBJECT,
    DICTIONARY,
    LIST,
    /** A list whose items are not told apart. */
    ANY_LIST,
    /** A map, a set, or a built-in such as a date. */
    BUILT_IN
  }

  /** A list whose items have a trait. */
  private record Items(Object trait) {}

  /** A field, and whether it holds lists, primitives or other objects. */
  private record Field(String name, Kind kind) {}

  private final Declarations declarations;

  /** The kinds, the lists, the families of classes and the fields that are held. */
  private final Set<Object> held = new HashSet<>();

  private final Set<Object> seen = new HashSet<>();
  private final Deque<DataType> pending = new ArrayDeque<>();
  private boolean anything;
  private boolean functions;

  /** The types of the variables that closures keep count only where a function can be held. */
  HeldShapes(Collection<DataType> types, Collection<DataType> captured, Declarations declarations) {
    this.declarations = declarations;
    holdAll(types);
    if (functions) {
      holdAll(captured);
    }
  }

  private void holdAll(Collection<DataType> types) {
    types.forEach(it -> hold(it, false));
    while (!pending.isEmpty() && !anything) {
      hold(pending.remove(), true);
    }
  }

  /** Inside a definition, a type variable stands for arguments that are held where it is named. */
  private void hold(DataType type, boolean inDefinition) {
    if (declarations.isPrimitive(type) || (inDefinition && type instanceof DataType.Variable)) {
      return;
    } else if (type instanceof DataType.Defined it) {
      it.arguments().forEach(each -> hold(each.type(), inDefinition));
      if (seen.add(it.definition())) {
        holdDefinition(it);
      }
    } else if (type instanceof DataType.ListOf it) {
      held.add(Kind.LIST);
      List<Object> traits = traitsOf(it.element().type());
      held.addAll(
          traits.isEmpty() ? List.of(Kind.ANY_LIST) : traits.stream().map(Items::new).toList());
      hold(it.element().type(), inDefinition);
    } else if (type instanceof DataType.Dictionary it) {
      held.add(Kind.DICTIONARY);
      hold(it.value().type(), inDefinition);
    } else if (type instanceof DataType.MapOf it) {
      held.add(Kind.BUILT_IN);
      hold(it.key().type(), inDefinition);
      hold(it.value().type(), inDefinition);
    } else if (type instanceof DataType.SetOf it) {
      held.add(Kind.BUILT_IN);
      hold(it.element().type(), inDefinition);
    } else if (type instanceof DataType.PromiseOf it) {
      hold(it.value().type(), inDefinition);
    } else if (isBuiltIn(type)) {
      held.addAll(List.of(Kind.BUILT_IN, Kind.LIST, new Items(DataType.Scalar.NUMBER)));
    } else {
      anything = true;
    }
  }

  private void holdDefinition(DataType.Defined type) {
    Body body = declarations.bodyOf(type);
    if (declarations.classOf(type) != null) {
      held.addAll(traitsOf(type));
      fieldsOf(type).forEach(it -> pending.add(it.type().type()));
    } else if (body instanceof Body.ObjectBody it) {
      // Any class may stand behind a type with methods, or without members.
      anything |= !it.methods().isEmpty() || (it.fields().isEmpty() && it.indexes().isEmpty());
      held.add(Kind.OBJECT);
      held.addAll(traitsOf(type));
      for (Body.Field field : it.fields()) {
        anything |= declarations.bodyOf(field.type().type()) instanceof Body.FunctionBody;
        pending.add(field.type().type());
      }
      pending.addAll(it.indexes());
    } else if (body instanceof Body.FunctionBody) {
      functions = true;
    } else if (body instanceof Body.UnionBody it) {
      pending.addAll(it.members());
    } else if (body instanceof Body.TupleBody it) {
      held.addAll(List.of(Kind.LIST, Kind.ANY_LIST));
      it.items().forEach(item -> pending.add(item.type().type()));
    } else if (body instanceof Body.RecursiveBody it) {
      pending.add(it.content());
    }
  }

  /** Whether a value of a type can be one of the objects that are held. */
  boolean mayInclude(DataType type) {
    return anything || !declarations.all(type, it -> !includes(it));
  }

  private boolean includes(DataType type) {
    // State with an iterator in it counts as holding anything.
    if (declarations.isPrimitive(type) || type instanceof DataType.Sequence) {
      return false;
    } else if (type instanceof DataType.ListOf it) {
      List<Object> traits = traitsOf(it.element().type());
      return held.contains(traits.isEmpty() ? Kind.LIST : Kind.ANY_LIST)
          || traits.stream().map(Items::new).anyMatch(held::contains);
    } else if (type instanceof DataType.Dictionary) {
      return held.contains(Kind.DICTIONARY) || held.contains(Kind.OBJECT);
    } else if (type instanceof DataType.MapOf
        || type instanceof DataType.SetOf
        || isBuiltIn(type)) {
      return held.contains(Kind.BUILT_IN);
    } else if (declarations.bodyOf(type) instanceof Body.TupleBody) {
      return held.contains(Kind.LIST);
    }
    List<Object> traits = traitsOf(type);
    return traits.isEmpty()
        || traits.stream().anyMatch(held::contains)
        || (declarations.classOf(type) == null && held.contains(Kind.DICTIONARY));
  }

  /** Two types of one value have one of these in common. It is empty where nothing is known. */
  private List<Object> traitsOf(DataType type) {
    DataType.Scalar primitive = declarations.primitiveOf(type);
    if (primitive != null) {
      return List.of(primitive);
    } else if (type instanceof DataType.Defined it && declarations.classOf(type) != null) {
      return Stream.<Object>concat(
              Stream.of(declarations.familyOf(it.definition())),
              fieldsOf(it).flatMap(each -> traitsOf(each.name(), each.type().type())))
          .toList();
    }
    return declarations.bodyOf(type) instanceof Body.ObjectBody it && it.indexes().isEmpty()
        ? it.fields().stream().flatMap(each -> traitsOf(each.name(), each.type().type())).toList()
        : List.of();
  }

  private Stream<Object> traitsOf(String field, DataType type) {
    Stream<Kind> kinds =
        declarations.isPrimitive(type)
            ? Stream.of(Kind.PRIMITIVE)
            : type instanceof DataType.ListOf
                ? Stream.of(Kind.LIST)
                : declarations.classOf(type) != null
                        || (declarations.bodyOf(type) instanceof Body.ObjectBody it
                            && it.methods().isEmpty()
                            && it.fields().size() > 1)
                    ? Stream.of(Kind.OBJECT)
                    : Stream.of(Kind.PRIMITIVE, Kind.LIST, Kind.OBJECT);
    return kinds.map(it -> new Field(field, it));
  }

  private Stream<ClassCode.Field> fieldsOf(DataType.Defined type) {
    return declarations.relativesOf(type.definition()).stream()
        .flatMap(it -> it.fields().stream())
        .filter(it -> !it.traits().contains(Function.Trait.STATIC));
  }

  private static boolean isBuiltIn(DataType type) {
    return type instanceof DataType.Scalar && !Declarations.isUnknown(type);
  }
}
