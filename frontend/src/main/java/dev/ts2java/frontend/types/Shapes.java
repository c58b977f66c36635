package dev.ts2java.frontend.types;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.types.Property.Trait;
import dev.ts2java.frontend.types.Type.Intrinsic;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the members of any type, through inheritance, intersections and unions. */
final class Shapes {
  private final Types types;
  private final Map<List<Object>, Structured.Instance> apparent = new HashMap<>();

  Shapes(Types types) {
    this.types = types;
  }

  Shape of(Type type) {
    Type resolved = types.resolve(type);
    if (resolved instanceof Structured structured) {
      return cached(structured);
    } else if (resolved instanceof Union union) {
      return common(types.members(union));
    } else if (resolved instanceof Type.Variable variable) {
      return types.deeper(() -> of(types.references.constraintOf(variable)));
    }
    List<Type.Element> elements = Tuples.elementsOf(resolved);
    if (elements != null) {
      Shape array =
          builtIn(
              Tuples.isReadonly(resolved) ? "ReadonlyArray" : "Array",
              types.tuples.unionOf(elements));
      return resolved instanceof Type.Tuple ? withPositions(array, elements) : array;
    }
    Type primitive = Primitives.widen(resolved);
    String name =
        primitive.equals(Type.BOOLEAN)
            ? "Boolean"
            : primitive instanceof Intrinsic it ? wrapperOf(it) : null;
    return name == null ? Shape.EMPTY : builtIn(name);
  }

  private static @Nullable String wrapperOf(Intrinsic primitive) {
    return switch (primitive) {
      case STRING -> "String";
      case NUMBER -> "Number";
      case BIGINT -> "BigInt";
      case SYMBOL -> "Symbol";
      default -> null;
    };
  }

  Shape builtIn(String name, Type... arguments) {
    return cached(
        apparent.computeIfAbsent(
            List.of(name, List.of(arguments)),
            key -> new Structured.Instance(types.names.builtIn(name), List.of(arguments))));
  }

  private Shape withPositions(Shape array, List<Type.Element> elements) {
    Property length = Objects.requireNonNull(array.properties().get("length"));
    Map<String, Property> properties = new LinkedHashMap<>();
    for (int i = 0; i < Tuples.fixedLength(elements); i++) {
      Type.Element element = elements.get(i);
      properties.put(
          "" + i,
          new Property(
              new Type.Literal("" + i),
              Property.traits(element.occurs() == Type.Occurs.OPTIONAL, false),
              length.origin(),
              Lazy.of(element.type())));
    }
    properties.putAll(array.properties());
    properties.put(
        "length",
        new Property(
            length.key(), Set.of(), length.origin(), Lazy.of(types.tuples.lengthOf(elements))));
    return new Shape(properties, array.indexes(), List.of(), List.of());
  }

  private Shape cached(Structured type) {
    Shape shape = type.shape;
    if (shape != null) {
      return shape;
    }
    if (type.shaping) {
      if (type instanceof Structured.Instance it) {
        types.report(
            Problem.CIRCULAR_BASE.at(
                it.symbol().typeDeclaration().node().span(), it.symbol().name()));
        return Shape.EMPTY;
      }
      throw LimitReached.tooDeep();
    }
    type.shaping = true;
    try {
      shape = types.deeper(() -> compute(type));
    } finally {
      type.shaping = false;
    }
    type.shape = shape;
    return shape;
  }

  private Shape compute(Structured type) {
    if (type instanceof Structured.Instance it) {
      return declared(it, it);
    } else if (type instanceof Structured.Intersection it) {
      return combined(it.parts().stream().map(this::of).toList());
    } else if (type instanceof Structured.OfValue it) {
      return it.members.get();
    } else if (type instanceof Structured.Closure it) {
      if (it.node() instanceof TypeNode.Mapped mapped) {
        return types.mapped.shape(mapped, it);
      }
      MemberReader reader = new MemberReader(types);
      if (it.node() instanceof TypeNode.Callable callable) {
        reader.read(
            List.of(
                new Member.Call(
                    callable.span(), Modifiers.NONE, callable.constructs(), callable.signature())),
            it.environment,
            MemberReader.Side.TYPE);
      } else {
        reader.read(
            ((TypeNode.Members) it.node()).members(), it.environment, MemberReader.Side.TYPE);
      }
      return reader.shape();
    }
    return Shape.EMPTY;
  }

  /** The members of all of a symbol's declarations, with {@code this} standing for {@code self}. */
  private Shape declared(Structured.Instance instance, Type self) {
    MemberReader reader = new MemberReader(types);
    List<Shape> shapes = new ArrayList<>();
    for (Symbol.Declared<Declaration> declared :
        instance.symbol().declarations(Declaration.class)) {
      Environment at = inside(instance, declared, self);
      if (declared.node() instanceof Declaration.Interface it) {
        reader.read(it.members(), at, MemberReader.Side.TYPE);
      } else if (declared.node() instanceof Declaration.ClassDeclaration it) {
        reader.read(it.members(), at, MemberReader.Side.INSTANCE);
      }
      for (Type base : bases(declared.node(), at)) {
        Shape inherited = of(base);
        boolean readsThis =
            types.resolve(base) instanceof Structured.Instance it
                && it.shape != null
                && mentionsThis(it);
        shapes.add(
            readsThis
                ? types.deeper(() -> declared((Structured.Instance) types.resolve(base), self))
                : inherited);
      }
    }
    return shapes.isEmpty() ? reader.shape() : inheriting(reader.shape(), shapes);
  }

  private boolean mentionsThis(Structured.Instance instance) {
    return !instance.symbol().isBuiltIn()
        && instance.symbol().declarations().stream()
            .anyMatch(it -> types.freeNames.in(it.node()).contains(Environment.THIS));
  }

  private Environment inside(Structured.Instance instance, Symbol.Declared<?> declared, Type self) {
    return types
        .references
        .inside(instance.symbol(), declared, instance.arguments())
        .with(Environment.THIS, self, null);
  }

  List<Type> supertypes(Structured.Instance instance) {
    List<Type> supertypes = new ArrayList<>();
    for (Symbol.Declared<Declaration> declared :
        instance.symbol().declarations(Declaration.class)) {
      Environment at = inside(instance, declared, instance);
      supertypes.addAll(bases(declared.node(), at));
      if (declared.node() instanceof Declaration.ClassDeclaration it) {
        supertypes.addAll(types.evaluator.evaluate(it.interfaces(), at));
      }
    }
    return supertypes;
  }

  private List<Type> bases(Declaration declaration, Environment at) {
    if (declaration instanceof Declaration.Interface it) {
      return types.evaluator.evaluate(it.bases(), at);
    }
    if (!(declaration instanceof Declaration.ClassDeclaration it) || it.base() == null) {
      return List.of();
    }
    return List.of(types.values.instanceOf(it.base(), it.baseArguments(), at));
  }

  /** Inherited members come first, and a member that is declared again keeps its place. */
  private static Shape inheriting(Shape own, List<Shape> bases) {
    Map<String, Property> properties = new LinkedHashMap<>();
    Map<Type, Shape.Index> indexes = new LinkedHashMap<>();
    List<CallSignature> calls = new ArrayList<>(own.calls());
    List<CallSignature> constructs = new ArrayList<>(own.constructs());
    for (Shape base : bases) {
      base.properties().forEach(properties::putIfAbsent);
      base.indexes().forEach(index -> indexes.putIfAbsent(index.key(), index));
      calls.addAll(base.calls());
      constructs.addAll(base.constructs());
    }
    properties.putAll(own.properties());
    own.indexes().forEach(index -> indexes.put(index.key(), index));
    return new Shape(properties, List.copyOf(indexes.values()), calls, constructs);
  }

  /** An intersection has every member of its parts. */
  private Shape combined(List<Shape> parts) {
    Map<String, Property> properties = new LinkedHashMap<>();
    Map<Type, Shape.Index> indexes = new LinkedHashMap<>();
    for (Shape part : parts) {
      part.properties().forEach((name, property) -> properties.merge(name, property, this::both));
      for (Shape.Index index : part.indexes()) {
        indexes.merge(
            index.key(),
            index,
            (a, b) ->
                new Shape.Index(
                    a.key(),
                    types.intersections.of(List.of(a.value(), b.value())),
                    a.readonly() && b.readonly()));
      }
    }
    return new Shape(
        properties,
        List.copyOf(indexes.values()),
        parts.stream().flatMap(part -> part.calls().stream()).toList(),
        parts.stream().flatMap(part -> part.constructs().stream()).toList());
  }

  private Property both(Property first, Property second) {
    if (first == second) {
      return first;
    }
    Set<Trait> traits = EnumSet.allOf(Trait.class);
    traits.removeIf(trait -> !first.is(trait) || !second.is(trait));
    Property.Origin origin =
        second.origin().doc() == null
            ? new Property.Origin(second.origin().span(), first.origin().doc())
            : second.origin();
    return new Property(
        first.key(),
        traits,
        origin,
        types.lazily(
            origin.span(),
            first.name(),
            () ->
                types.intersections.of(
                    traits.contains(Trait.OPTIONAL)
                        ? List.of(first.type(), second.type())
                        : List.of(types.keys.readType(first), types.keys.readType(second)))));
  }

  /** A union has the properties that all its members have. */
  private Shape common(List<Type> members) {
    List<Shape> shapes = members.stream().map(this::of).toList();
    Map<String, Property> properties = new LinkedHashMap<>();
    for (Property first :
        shapes.isEmpty() ? List.<Property>of() : shapes.get(0).properties().values()) {
      List<Property> twins =
          shapes.stream()
              .flatMap(shape -> Stream.ofNullable(shape.properties().get(first.name())))
              .toList();
      if (twins.size() == shapes.size()) {
        Set<Trait> traits =
            Property.traits(
                twins.stream().anyMatch(it -> it.is(Trait.OPTIONAL)),
                twins.stream().anyMatch(it -> it.is(Trait.READONLY)));
        properties.put(
            first.name(),
            new Property(
                first.key(),
                traits,
                first.origin(),
                types.lazily(
                    first.origin().span(),
                    first.name(),
                    () -> types.unions.of(twins.stream().map(Property::type).toList()))));
      }
    }
    List<Shape.Index> indexes = new ArrayList<>();
    for (Shape.Index first : shapes.isEmpty() ? List.<Shape.Index>of() : shapes.get(0).indexes()) {
      List<Type> values =
          shapes.stream()
              .flatMap(shape -> Stream.ofNullable(shape.index(first.key())))
              .map(Shape.Index::value)
              .toList();
      if (values.size() == shapes.size()) {
        indexes.add(new Shape.Index(first.key(), types.unions.of(values), first.readonly()));
      }
    }
    return new Shape(properties, indexes, List.of(), List.of());
  }
}
