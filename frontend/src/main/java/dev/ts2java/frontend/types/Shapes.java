package dev.ts2java.frontend.types;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Modifiers.Keyword;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.types.Type.Intrinsic;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the members of any type, through inheritance, intersections and unions. */
public final class Shapes {
  private static final Modifiers ABSTRACT =
      new Modifiers(Set.of(Keyword.ABSTRACT), List.of(), null);

  private final Types types;
  private final JoinedShapes joined;
  private final Map<List<Object>, Structured.Instance> apparent = new HashMap<>();
  private final Map<Type.Variable, Shape> ofVariables = new HashMap<>();

  Shapes(Types types) {
    this.types = types;
    this.joined = new JoinedShapes(types);
  }

  Shape of(Type type) {
    Type resolved = types.resolve(type);
    if (resolved instanceof Structured structured) {
      return cached(structured);
    } else if (resolved instanceof Union union) {
      return joined.ofUnion(types.members(union).stream().map(this::of).toList());
    } else if (resolved instanceof Type.Variable variable) {
      return ofVariable(variable);
    } else if (resolved instanceof Type.Deferred) {
      return of(types.constraints.baseOf(resolved));
    }
    List<Type.Element> elements = Tuples.elementsOf(resolved);
    if (elements != null) {
      Shape array =
          builtIn(
              Tuples.isReadonly(resolved) ? "ReadonlyArray" : "Array",
              types.tuples.unionOf(elements));
      return resolved instanceof Type.Tuple
          ? withPositions(array, elements, Tuples.isReadonly(resolved))
          : array;
    }
    Type primitive = Primitives.widen(resolved);
    String name =
        primitive.equals(Type.BOOLEAN)
            ? "Boolean"
            : primitive instanceof Intrinsic it ? wrapperOf(it) : null;
    return name == null ? Shape.EMPTY : builtIn(name);
  }

  /** In the members of its constraint, {@code this} is the variable. */
  private Shape ofVariable(Type.Variable variable) {
    Type base = types.resolve(types.constraints.baseOf(variable));
    Shape shape = of(base);
    if (!(base instanceof Structured.Instance it) || !types.heritage.mentionsThis(it)) {
      return shape;
    }
    Shape own = ofVariables.get(variable);
    if (own == null) {
      own = types.heritage.declared(it, variable);
      ofVariables.put(variable, own);
    }
    return own;
  }

  /** The type as the use of an interface or class that it is, extends or implements; else null. */
  public Structured.@Nullable Instance asInstanceOf(Symbol symbol, Type resolved) {
    return asInstanceOf(symbol, resolved, new HashSet<>());
  }

  private Structured.@Nullable Instance asInstanceOf(
      Symbol symbol, Type resolved, Set<Symbol> seen) {
    List<Type.Element> elements = Tuples.elementsOf(resolved);
    Type own =
        elements == null ? resolved : apparent("ReadonlyArray", types.tuples.unionOf(elements));
    if (!(own instanceof Structured.Instance instance) || !seen.add(instance.symbol())) {
      return null;
    } else if (instance.symbol() == symbol) {
      return instance;
    }
    for (Type base : types.supertypesOf(instance)) {
      Structured.Instance found = asInstanceOf(symbol, types.resolve(base), seen);
      if (found != null) {
        return found;
      }
    }
    return null;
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

  /** A property of the shape, or else one that every function or every object has. */
  @Nullable Property find(Shape shape, String name) {
    Property found = shape.properties().get(name);
    if (found == null && shape.isCallable()) {
      String all =
          !types.strictness.strictBindCallApply()
              ? "Function"
              : shape.calls().isEmpty() ? "NewableFunction" : "CallableFunction";
      found = builtIn(all).properties().get(name);
    }
    return found != null ? found : builtIn("Object").properties().get(name);
  }

  private Shape builtIn(String name, Type... arguments) {
    return cached(apparent(name, arguments));
  }

  private Structured.Instance apparent(String name, Type... arguments) {
    return apparent.computeIfAbsent(
        List.of(name, List.of(arguments)),
        key -> new Structured.Instance(types.names.builtIn(name), List.of(arguments), List.of()));
  }

  private Shape withPositions(Shape array, List<Type.Element> elements, boolean readonly) {
    Property length = Objects.requireNonNull(array.properties().get("length"));
    Map<String, Property> properties = new LinkedHashMap<>();
    for (int i = 0; i < Tuples.fixedLength(elements); i++) {
      Type.Element element = elements.get(i);
      properties.put(
          "" + i,
          new Property(
              new Type.Literal("" + i),
              Property.traits(element.occurs() == Type.Occurs.OPTIONAL, readonly),
              length.origin(),
              Lazy.of(element.type())));
    }
    properties.putAll(array.properties());
    properties.put(
        "length",
        new Property(
            length.key(),
            Property.traits(false, readonly),
            length.origin(),
            Lazy.of(types.tuples.lengthOf(elements))));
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
      return types.heritage.declared(it, it);
    } else if (type instanceof Structured.Intersection it) {
      return ofParts(it, it);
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
                    callable.span(),
                    callable.isAbstract() ? ABSTRACT : Modifiers.NONE,
                    callable.constructs(),
                    callable.signature())),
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

  /** An instance's members, with {@code this} standing for a subtype. */
  public Type seenFrom(Type self, Type instance) {
    Function<Type, Shape> withThis =
        types.resolve(instance) instanceof Structured.OfValue it ? it.withThis : null;
    if (withThis != null) {
      return new Structured.OfValue(() -> withThis.apply(self));
    }
    return types.resolve(instance) instanceof Structured.Instance it
            && !types.properties.isIncomplete(it)
            && types.heritage.mentionsThis(it)
        ? new Structured.OfValue(() -> types.heritage.declared(it, self))
        : instance;
  }

  /** Whether it is what a mixin makes, and the mixin's members mention {@code this}. */
  boolean isMixedWithThis(Type type) {
    return types.resolve(type) instanceof Structured.Intersection it
        && it.parts().stream()
            .anyMatch(
                part ->
                    types.resolve(part) instanceof Structured.OfValue own && own.withThis != null);
  }

  /** The members of an intersection, with {@code this} standing for a subtype. */
  Shape ofParts(Structured.Intersection whole, Type self) {
    return joined.ofIntersection(
        whole.parts().stream().map(part -> of(seenFrom(self, part))).toList());
  }

  /** The properties that the getters and setters of an object literal make. */
  public Shape ofAccessors(List<Member.Method> accessors, Environment at) {
    MemberReader reader = new MemberReader(types);
    reader.read(accessors, at, MemberReader.Side.TYPE);
    return reader.shape();
  }
}
