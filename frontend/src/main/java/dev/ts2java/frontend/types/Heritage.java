package dev.ts2java.frontend.types;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads what an interface or a class declares, together with what it inherits. */
final class Heritage {
  private final Types types;
  private final Map<Symbol, Boolean> mentioningThis = new HashMap<>();

  Heritage(Types types) {
    this.types = types;
  }

  /** The members of all of a symbol's declarations, with {@code this} standing for {@code self}. */
  Shape declared(Structured.Instance instance, Type self) {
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
        Shape inherited = types.shapeOf(base);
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
}
