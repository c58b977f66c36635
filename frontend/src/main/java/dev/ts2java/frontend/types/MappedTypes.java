package dev.ts2java.frontend.types;

import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.syntax.tree.TypeNode.Change;
import dev.ts2java.frontend.types.Type.Intrinsic;
import dev.ts2java.frontend.types.Type.Occurs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Evaluates {@code { [K in Keys as Name]: Value }}. */
public final class MappedTypes {
  private final Types types;

  MappedTypes(Types types) {
    this.types = types;
  }

  /**
   * A mapping over {@code keyof T}, with T a type parameter, is homomorphic: it distributes over
   * unions, leaves primitives alone, and maps the elements of arrays and tuples.
   */
  Type evaluate(TypeNode.Mapped node, Environment at) {
    TypeNode source = sourceOf(node, at);
    Environment.Bound mapped = parameterOf(node, at);

    if (mapped == null) {
      return types.evaluator.closure(node, at, source == null ? List.of() : List.of(source));
    }
    return types.unions.map(
        mapped.type(), member -> mapMember(node, at.with(mapped, member), member));
  }

  private Type mapMember(TypeNode.Mapped node, Environment at, Type member) {
    Type resolved = types.reduce(member);
    if (resolved == Intrinsic.NEVER
        || resolved == Intrinsic.OBJECT
        || resolved instanceof Structured.Unknown
        || Primitives.isPrimitive(resolved)) {
      return member;
    }
    Environment.Bound source = Objects.requireNonNull(parameterOf(node, at));
    if (resolved instanceof Structured.Intersection it
        && node.rename() == null
        && it.parts().stream().allMatch(part -> Tuples.elementsOf(part) != null)) {
      return types.intersections.of(
          it.parts().stream().map(part -> mapMember(node, at.with(source, part), part)).toList());
    }
    List<Type.Element> elements = Tuples.elementsOf(resolved);
    if (elements == null || node.rename() != null || types.isGeneric(resolved)) {
      return types.evaluator.closure(node, at, List.of());
    }
    List<Type.Element> changed = new ArrayList<>();

    int fixed = Tuples.fixedLength(elements);
    for (Type.Element element : elements) {
      // An element that has no fixed position is mapped as the item of an array.
      Environment inner =
          changed.size() < fixed
              ? at.with(node.parameter(), new Type.Literal(String.valueOf(changed.size())))
              : at.with(source, new Type.Array(element.type(), false))
                  .with(node.parameter(), Intrinsic.NUMBER);
      changed.add(mapElement(node, element, types.evaluator.evaluate(node.value(), inner)));
    }
    return types.tuples.of(changed, applies(node.readonly(), Tuples.isReadonly(resolved)));
  }

  private Type.Element mapElement(TypeNode.Mapped node, Type.Element element, Type value) {
    if (element.occurs() == Occurs.REST) {
      return element.with(
          node.optional() == Change.ADD
              ? types.unions.orUndefined(value)
              : node.optional() == Change.REMOVE ? types.unions.withoutUndefined(value) : value);
    }
    boolean wasOptional = element.occurs() == Occurs.OPTIONAL;
    boolean optional = applies(node.optional(), wasOptional);
    return new Type.Element(
        wasOptional && !optional ? types.unions.withoutUndefined(value) : value,
        optional ? Occurs.OPTIONAL : Occurs.ONCE,
        element.label());
  }

  /** The type whose modifiers are kept: T in {@code keyof T}, also as a parameter's constraint. */
  private @Nullable TypeNode sourceOf(TypeNode.Mapped node, Environment at) {
    TypeNode keys = keysNode(node, at);
    Environment.Bound parameter = at.parameterAt(keys);
    TypeNode declared = parameter == null ? keys : parameter.constraint();
    if (!(declared instanceof TypeNode.KeyOf it)) {
      return null;
    }
    // As in tsc, a type parameter that only the constraint mentions lends no modifiers.
    boolean unseen =
        parameter != null
            && at.parameterAt(it.operand()) != null
            && !types.freeNames.in(node).containsAll(types.freeNames.in(it.operand()));
    return unseen ? null : it.operand();
  }

  private @Nullable TypeNode keysNode(TypeNode.Mapped node, Environment at) {
    return types.references.forwarded(node.parameter().constraint(), at);
  }

  /** The type parameter that a mapping is homomorphic in. */
  Environment.@Nullable Bound parameterOf(TypeNode.Mapped node, Environment at) {
    return keysNode(node, at) instanceof TypeNode.KeyOf it ? at.parameterAt(it.operand()) : null;
  }

  /** The T of a mapping that is homomorphic in T; else null. */
  public @Nullable Type mappedBy(Structured.Closure closure) {
    Environment.Bound source =
        closure.node() instanceof TypeNode.Mapped node
            ? parameterOf(node, closure.environment)
            : null;
    return source == null ? null : source.type();
  }

  /** Whether it maps the items of a type variable that stands for an array or a tuple. */
  public boolean waitsForItems(Structured.Closure closure) {
    Environment.Bound mapped =
        isGeneric(closure)
            ? parameterOf((TypeNode.Mapped) closure.node(), closure.environment)
            : null;
    return mapped != null
        && Tuples.elementsOf(types.resolve(types.constraints.baseOf(mapped.type()))) != null;
  }

  public boolean isGeneric(Structured.Closure closure) {
    if (!(closure.node() instanceof TypeNode.Mapped node) || closure.captured().isEmpty()) {
      return false;
    }
    if (closure.generic == null) {
      closure.generic = false;
      closure.generic =
          !Variables.in(closure).isEmpty()
              && (waitsForKeys(node, closure) || waitsForNames(node, closure));
    }
    return closure.generic;
  }

  private boolean waitsForKeys(TypeNode.Mapped node, Structured.Closure closure) {
    return types.isGeneric(
        node.parameter().constraint() instanceof TypeNode.KeyOf it
            ? types.evaluator.evaluate(it.operand(), closure.environment)
            : keysOf(closure));
  }

  /** The keys may be known, while a variable decides which of them {@code as} keeps. */
  private boolean waitsForNames(TypeNode.Mapped node, Structured.Closure closure) {
    return node.rename() != null
        && types.members(keysOf(closure)).stream()
            .anyMatch(
                key ->
                    types.isGeneric(
                        types.evaluator.evaluate(
                            node.rename(), closure.environment.with(node.parameter(), key))));
  }

  /** Whether {@code keyof} gives what follows {@code in}, as for {@code Record<string, T>}. */
  public boolean keysAreAsWritten(Structured.Closure closure) {
    return closure.node() instanceof TypeNode.Mapped node && node.rename() == null;
  }

  Type keysOf(Structured.Closure closure) {
    return types.evaluator.evaluate(
        ((TypeNode.Mapped) closure.node()).parameter().constraint(), closure.environment);
  }

  /** Whether a key can be among those of a mapping that waits for a variable. */
  public boolean mayHave(Structured.Closure closure, Type key) {
    Type keys = keysOf(closure);
    return !isExcluded(types.resolve(keys), key)
        && types.fits(key, types.constraints.baseOf(keys), Relation.COMPARABLE);
  }

  /** Whether the keys are an {@code Exclude} that takes this one out. */
  private boolean isExcluded(Type keys, Type key) {
    if (keys instanceof Type.Deferred it && it.operator() == Type.Operator.CONDITION) {
      List<Type> operands = it.operands();
      return operands.get(2) == Intrinsic.NEVER
          && operands.get(3).equals(operands.get(0))
          && types.isAssignable(key, operands.get(1));
    }
    return keys instanceof Structured.Intersection it
        && it.parts().stream().anyMatch(part -> isExcluded(part, key));
  }

  /** The value that a mapped type gives for any of its keys. */
  Type valueOf(Structured.Closure closure) {
    TypeNode.Mapped node = (TypeNode.Mapped) closure.node();
    return types.evaluator.evaluate(
        node.value(), closure.environment.with(node.parameter(), keysOf(closure)));
  }

  /** What reading one key gives, which need not be known yet. */
  public Type valueAt(Structured.Closure closure, Type key) {
    TypeNode.Mapped node = (TypeNode.Mapped) closure.node();
    Type value =
        types.evaluator.evaluate(node.value(), closure.environment.with(node.parameter(), key));
    return node.optional() == Change.ADD ? types.unions.orUndefined(value) : value;
  }

  Shape shape(TypeNode.Mapped node, Structured.Closure closure) {
    Environment at = closure.environment;
    TypeNode sourceNode = sourceOf(node, at);
    Type source =
        sourceNode == null
            ? Intrinsic.UNKNOWN
            : types.reduce(types.evaluator.evaluate(sourceNode, at));
    Shape sourceShape = types.shapeOf(source);
    Map<String, List<Type>> keysByName = new LinkedHashMap<>();
    Map<String, Type> nameTypes = new HashMap<>();
    Map<Type, Shape.Index> indexes = new LinkedHashMap<>();
    for (Type key : keys(node, closure, source)) {
      if (sourceNode != null) {
        types.gaps.mappedKey(closure, source, key);
      }
      Environment inner = at.with(node.parameter(), key);
      for (Type renamed :
          node.rename() == null
              ? List.of(key)
              : types.members(types.evaluator.evaluate(node.rename(), inner))) {
        String name = Keys.propertyName(renamed);
        if (name != null) {
          keysByName.computeIfAbsent(name, unused -> new ArrayList<>(1)).add(key);
          nameTypes.putIfAbsent(name, renamed);
        } else if (!types.isGeneric(renamed) && renamed != Intrinsic.UNKNOWN) {
          Shape.Index index =
              index(
                  node, inner, renamed == Intrinsic.ANY ? Intrinsic.STRING : renamed, sourceShape);
          indexes.merge(
              index.key(),
              index,
              (a, b) ->
                  new Shape.Index(
                      a.key(), types.unions.of(List.of(a.value(), b.value())), a.readonly()));
        }
      }
    }
    Map<String, Property> properties = new LinkedHashMap<>();
    keysByName.forEach(
        (name, keys) ->
            properties.put(
                name,
                property(
                    node, at, Objects.requireNonNull(nameTypes.get(name)), keys, sourceShape)));
    return new Shape(properties, List.copyOf(indexes.values()), List.of(), List.of());
  }

  /** Over {@code keyof T} each property counts, even where an index signature absorbs its key. */
  private List<Type> keys(TypeNode.Mapped node, Structured.Closure closure, Type source) {
    if (!(node.parameter().constraint() instanceof TypeNode.KeyOf)) {
      return types.members(keysOf(closure)).stream().flatMap(it -> knownKeys(it).stream()).toList();
    } else if (source == Intrinsic.ANY) {
      return List.of(Intrinsic.STRING);
    }
    Shape shape = types.shapeOf(source);
    return Stream.concat(
            shape.properties().values().stream()
                .filter(it -> !it.is(Property.Trait.HIDDEN))
                .map(Property::key),
            shape.indexes().stream().map(Shape.Index::key))
        .toList();
  }

  private List<Type> knownKeys(Type key) {
    return key instanceof Type.Deferred it ? types.gaps.keysWaitingFor(it) : List.of(key);
  }

  private Shape.Index index(TypeNode.Mapped node, Environment inner, Type key, Shape source) {
    Type value = types.evaluator.evaluate(node.value(), inner);
    Shape.Index original = source.index(key);
    return new Shape.Index(
        key,
        node.optional() == Change.ADD ? types.unions.orUndefined(value) : value,
        applies(node.readonly(), original != null && original.readonly()));
  }

  private Property property(
      TypeNode.Mapped node, Environment at, Type name, List<Type> keys, Shape source) {
    String sourceName = Keys.propertyName(keys.get(0));
    Property original = sourceName == null ? null : source.properties().get(sourceName);
    boolean wasOptional = original != null && original.is(Property.Trait.OPTIONAL);
    boolean optional = applies(node.optional(), wasOptional);
    Set<Property.Trait> traits =
        Property.traits(
            optional,
            applies(node.readonly(), original != null && original.is(Property.Trait.READONLY)));
    // A mapped accessor is a plain property, and a mapped method is still no data.
    if (original != null
        && original.is(Property.Trait.BEHAVIOUR)
        && original.is(Property.Trait.METHOD)) {
      traits.add(Property.Trait.BEHAVIOUR);
    }
    Property.Origin origin =
        original != null ? original.origin() : new Property.Origin(node.span(), null, true);
    return new Property(
        name,
        traits,
        origin,
        types.lazily(
            origin.span(),
            String.valueOf(Keys.propertyName(name)),
            () -> {
              Type value =
                  types.evaluator.evaluate(
                      node.value(), at.with(node.parameter(), types.unions.of(keys)));
              return original != null
                      && wasOptional
                      && (!optional || types.strictness.exactOptionalPropertyTypes())
                      && !keepsUndefined(original)
                  ? types.unions.withoutUndefined(value)
                  : value;
            }));
  }

  /** With exact optional properties, an {@code undefined} that was written outlives {@code -?}. */
  private boolean keepsUndefined(Property original) {
    return types.strictness.exactOptionalPropertyTypes()
        && types.unions.membersOf(original.type()).contains(Intrinsic.UNDEFINED);
  }

  private static boolean applies(Change change, boolean before) {
    return change == Change.KEEP ? before : change == Change.ADD;
  }

  public boolean isHomomorphicInVariable(Structured.Closure closure) {
    return isGeneric(closure)
        && keysAreAsWritten(closure)
        && parameterOf((TypeNode.Mapped) closure.node(), closure.environment) != null;
  }
}
