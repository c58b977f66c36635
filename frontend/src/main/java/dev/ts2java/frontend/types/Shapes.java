package dev.ts2java.frontend.types;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Modifiers.Keyword;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.types.Type.Intrinsic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the members of any type, through inheritance, intersections and unions. */
public final class Shapes {
  private static final Modifiers ABSTRACT =
      new Modifiers(Set.of(Keyword.ABSTRACT), List.of(), null);

  private final Types types;
  private final JoinedShapes joined;
  private final Map<List<Object>, Structured.Instance> apparent = new HashMap<>();
  private final Map<Type.Variable, Shape> ofVariables = new HashMap<>();
  private final Map<Symbol, Boolean> mentioningThis = new HashMap<>();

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
    if (!(base instanceof Structured.Instance it) || !mentionsThis(it)) {
      return shape;
    }
    Shape own = ofVariables.get(variable);
    if (own == null) {
      own = declared(it, variable);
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
    for (Type base : supertypes(instance)) {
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
      return declared(it, it);
    } else if (type instanceof Structured.Intersection it) {
      return joined.ofIntersection(
          it.parts().stream().map(part -> of(seenFrom(it, part))).toList());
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

  /** Whether its own or its inherited members depend on which subtype they are read from. */
  private boolean mentionsThis(Structured.Instance instance) {
    Symbol symbol = instance.symbol();
    Boolean mentions = mentioningThis.get(symbol);
    if (mentions == null) {
      mentioningThis.put(symbol, false);
      mentions =
          (symbol.declarations().stream()
                  .anyMatch(
                      it ->
                          types.freeNames.in(it.node()).contains(Environment.THIS)
                              || mayInferThis(it.node()))
              || supertypes(instance).stream()
                  .anyMatch(
                      it ->
                          types.resolve(it) instanceof Structured.Instance base
                              && mentionsThis(base)));
      mentioningThis.put(symbol, mentions);
    }
    return mentions;
  }

  private static boolean mayInferThis(Node declaration) {
    return declaration instanceof Declaration.ClassDeclaration it
        && it.members().stream()
            .anyMatch(
                member ->
                    member instanceof Member.Method method
                        && method.body() != null
                        && method.signature().result() == null);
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
    return List.of(types.constructors.instanceOfBase(it, at));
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

  /** An instance's members, with {@code this} standing for a subtype. */
  public Type seenFrom(Type self, Type instance) {
    return types.resolve(instance) instanceof Structured.Instance it
            && !types.properties.isIncomplete(it)
            && mentionsThis(it)
        ? new Structured.OfValue(() -> declared(it, self))
        : instance;
  }

  /** The properties that the getters and setters of an object literal make. */
  public Shape ofAccessors(List<Member.Method> accessors, Environment at) {
    MemberReader reader = new MemberReader(types);
    reader.read(accessors, at, MemberReader.Side.TYPE);
    return reader.shape();
  }
}
