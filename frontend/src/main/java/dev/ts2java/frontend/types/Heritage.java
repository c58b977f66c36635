package dev.ts2java.frontend.types;

import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.PropertyName;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;

/** Reads what an interface or a class declares, together with what it inherits. */
final class Heritage {
  private final Types types;
  private final Map<Symbol, Boolean> mentioningThis = new HashMap<>();
  private final Map<Symbol, Set<String>> propertyNames = new HashMap<>();

  /** The built-ins whose bases need not be read until a property of theirs is asked for. */
  private final Set<Symbol> inheritingOnlyProperties = new HashSet<>();

  private final IdentityHashMap<Declaration.Interface, MemberIndex> indexes =
      new IdentityHashMap<>();

  /** The members of an interface by their names, and its call and index signatures. */
  private record MemberIndex(Map<String, List<Member>> named, List<Member> unnamed) {}

  Heritage(Types types) {
    this.types = types;
  }

  /** The members of all of a symbol's declarations, with {@code this} standing for {@code self}. */
  Shape declared(Structured.Instance instance, Type self) {
    MemberReader reader = new MemberReader(types);
    List<Shape> shapes = new ArrayList<>();
    List<LazyProperties.Declared> deferred = new ArrayList<>();
    List<Supplier<List<Shape>>> later = new ArrayList<>();
    boolean lazy = isPlainBuiltIn(instance.symbol());
    boolean basesCanWait = inheritingOnlyProperties.contains(instance.symbol());
    for (Symbol.Declared<Declaration> declared :
        instance.symbol().declarations(Declaration.class)) {
      Environment at = inside(instance, declared, self);
      if (lazy && declared.node() instanceof Declaration.Interface it) {
        MemberIndex index = indexOf(it, at);
        reader.read(index.unnamed(), at, MemberReader.Side.TYPE);
        deferred.add(new LazyProperties.Declared(index.named(), at));
      } else if (declared.node() instanceof Declaration.Interface it) {
        reader.read(it.members(), at, MemberReader.Side.TYPE);
      } else if (declared.node() instanceof Declaration.ClassDeclaration it) {
        reader.read(it.members(), at, MemberReader.Side.INSTANCE);
      }
      if (basesCanWait) {
        later.add(() -> shapesOfBases(declared.node(), at, self));
      } else {
        shapes.addAll(shapesOfBases(declared.node(), at, self));
      }
    }
    Shape own = reader.shape();
    if (!lazy) {
      return shapes.isEmpty() ? own : inheriting(own, shapes, allProperties(own, shapes));
    }
    Supplier<List<Shape>> bases =
        basesCanWait
            ? () -> later.stream().flatMap(it -> it.get().stream()).toList()
            : () -> shapes;
    Set<String> names = namesOf(instance.symbol(), deferred, shapes);
    Shape whole = inheriting(own, shapes, new LazyProperties(types, names, deferred, bases));
    if (whole.indexes().equals(own.indexes())
        && whole.calls().size() == own.calls().size()
        && whole.constructs().size() == own.constructs().size()) {
      inheritingOnlyProperties.add(instance.symbol());
    }
    return whole;
  }

  private List<Shape> shapesOfBases(Declaration declaration, Environment at, Type self) {
    List<Shape> shapes = new ArrayList<>();
    for (Type base : bases(declaration, at)) {
      if (types.shapes.isMixedWithThis(base)) {
        shapes.add(types.shapes.ofParts((Structured.Intersection) types.resolve(base), self));
        continue;
      }
      if (declaration instanceof Declaration.ClassDeclaration
          && types.resolve(base) instanceof Type.Array array) {
        // Methods such as sort give the subclass. The first base that has a name wins.
        Symbol chaining =
            Objects.requireNonNull(
                types.names.export(types.names.builtIn("__Base"), "Chaining", Meaning.TYPE));
        shapes.add(
            types.deeper(
                () ->
                    declared(
                        new Structured.Instance(chaining, List.of(array.element()), List.of()),
                        self)));
      }
      Shape inherited = types.shapeOf(base);
      shapes.add(
          types.resolve(base) instanceof Structured.Instance it
                  && it.shape != null
                  && mentionsThis(it)
              ? types.deeper(() -> declared(it, self))
              : inherited);
    }
    return shapes;
  }

  /** Reading the members of such a type can report nothing, so it can wait. */
  private boolean isPlainBuiltIn(Symbol symbol) {
    if (!symbol.isBuiltIn()) {
      return false;
    }
    for (Symbol.Declared<?> declared : symbol.declarations()) {
      if (declared.node() instanceof Declaration.ClassDeclaration
          || types.names.isSource(declared.node().span().file())) {
        return false;
      }
    }
    return true;
  }

  /** They are the same whatever the type arguments, and in the order of {@link #allProperties}. */
  private Set<String> namesOf(
      Symbol builtIn, List<LazyProperties.Declared> own, List<Shape> bases) {
    return propertyNames.computeIfAbsent(
        builtIn,
        unused -> {
          Set<String> names = new LinkedHashSet<>();
          bases.forEach(it -> names.addAll(it.properties().keySet()));
          own.forEach(it -> names.addAll(it.members().keySet()));
          return Collections.unmodifiableSet(names);
        });
  }

  private MemberIndex indexOf(Declaration.Interface declaration, Environment at) {
    MemberIndex index = indexes.get(declaration);
    if (index == null) {
      index = new MemberIndex(new LinkedHashMap<>(), new ArrayList<>());
      for (Member member : declaration.members()) {
        PropertyName written =
            member instanceof Member.Property it
                ? it.name()
                : member instanceof Member.Method method ? method.name() : null;
        String name = written == null ? null : Keys.propertyName(types.values.keyOf(written, at));
        (name == null
                ? index.unnamed()
                : index.named().computeIfAbsent(name, unused -> new ArrayList<>()))
            .add(member);
      }
      indexes.put(declaration, index);
    }
    return index;
  }

  /** Whether its own or its inherited members depend on which subtype they are read from. */
  boolean mentionsThis(Structured.Instance instance) {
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
                              ? mentionsThis(base)
                              : types.shapes.isMixedWithThis(it)));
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
  private static Map<String, Property> allProperties(Shape own, List<Shape> bases) {
    Map<String, Property> properties = new LinkedHashMap<>();
    bases.forEach(base -> base.properties().forEach(properties::putIfAbsent));
    properties.putAll(own.properties());
    return properties;
  }

  private static Shape inheriting(Shape own, List<Shape> bases, Map<String, Property> properties) {
    if (bases.isEmpty()) {
      return new Shape(properties, own.indexes(), own.calls(), own.constructs());
    }
    Map<Type, Shape.Index> indexes = new LinkedHashMap<>();
    List<CallSignature> calls = new ArrayList<>(own.calls());
    List<CallSignature> constructs = new ArrayList<>(own.constructs());
    for (Shape base : bases) {
      base.indexes().forEach(index -> indexes.putIfAbsent(index.key(), index));
      calls.addAll(base.calls());
      constructs.addAll(base.constructs());
    }
    own.indexes().forEach(index -> indexes.put(index.key(), index));
    return new Shape(
        properties, List.copyOf(indexes.values()), List.copyOf(calls), List.copyOf(constructs));
  }
}
