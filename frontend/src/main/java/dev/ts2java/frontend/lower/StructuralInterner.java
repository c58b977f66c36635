package dev.ts2java.frontend.lower;

import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.types.CallSignature;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Relation;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import dev.ts2java.frontend.types.Variables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the first type of each structure, so that code can pass a value between equal types. */
final class StructuralInterner {
  private final Types types;
  private final Map<Type, Type> firsts = new HashMap<>();
  private final Map<Object, List<Type>> byOutline = new HashMap<>();

  StructuralInterner(Types types) {
    this.types = types;
  }

  /** An interface stands for anonymous types like it, but for no other that has a name. */
  Type firstLike(Type type) {
    Type first = firsts.get(type);
    if (first == null) {
      first = search(type);
      firsts.put(type, first);
    }
    return first;
  }

  private Type search(Type type) {
    boolean named = type instanceof Structured.Instance || ObjectBodies.isOfSchema(type);
    if (type instanceof Structured.Instance it
        && it.symbol().is(Declaration.ClassDeclaration.class)) {
      return type;
    }
    Object outline =
        type instanceof Type.Tuple it
            ? it.elements().size()
            : List.of(tagsOf(type), aritiesOf(type));
    List<Type> known = byOutline.computeIfAbsent(outline, key -> new ArrayList<>());
    for (Type other : known) {
      if (other.equals(type)
          || (!named
              && (!ObjectBodies.isOfSchema(other) || mayTakeValuesOf(type, other))
              && types.fits(type, other, Relation.SUBTYPE)
              && types.fits(other, type, Relation.SUBTYPE)
              && takeTheSame(type, other)
              && variablesOf(type).containsAll(variablesOf(other)))) {
        return other;
      }
    }
    known.add(type);
    return type;
  }

  /**
   * The names of a type's properties, each with its value where that is one literal. Types that are
   * alike have the same.
   */
  private Map<String, Optional<Object>> tagsOf(Type type) {
    Map<String, Optional<Object>> tags = new HashMap<>();
    types
        .shapeOf(type)
        .properties()
        .forEach(
            (name, property) ->
                tags.put(
                    name,
                    types.resolve(property.type()) instanceof Type.Literal it
                        ? Optional.of(it.value())
                        : Optional.empty()));
    return tags;
  }

  /** An object that code makes is never read as JSON, but its numbers need not be integers. */
  private boolean mayTakeValuesOf(Type type, Type ofSchema) {
    return type instanceof Structured.OfValue
        && types.shapeOf(ofSchema).properties().values().stream()
            .allMatch(
                it ->
                    JsDoc.numbers(JsDoc.read(it.origin().doc()), DataType.Scalar.NUMBER)
                        == DataType.Scalar.NUMBER);
  }

  /**
   * Functions that differ in an optional parameter fit each other, but one would lose the argument.
   */
  private List<Integer> aritiesOf(Type type) {
    return callsOf(type).stream().map(it -> it.node().parameters().size()).toList();
  }

  /** The type of a function inside generic code has that code's variables, also unused ones. */
  private static List<String> variablesOf(Type type) {
    return Variables.in(type).stream()
        .map(Type.Variable::name)
        .filter(it -> !it.equals("this"))
        .toList();
  }

  private boolean takeTheSame(Type first, Type second) {
    if (!(first instanceof Structured && second instanceof Structured)) {
      return true;
    }
    Map<String, Property> others = types.shapeOf(second).properties();
    return haveSameParameters(first, second)
        && types.shapeOf(first).properties().entrySet().stream()
            .allMatch(
                it ->
                    haveSameParameters(
                        it.getValue().type(),
                        others.getOrDefault(it.getKey(), it.getValue()).type()));
  }

  /** Where parameters are bivariant, functions fit each other although one takes less. */
  private boolean haveSameParameters(Type first, Type second) {
    List<CallSignature> own = callsOf(first);
    List<CallSignature> others = callsOf(second);
    return aritiesOf(first).equals(aritiesOf(second))
        && IntStream.range(0, own.size())
            .allMatch(i -> fitEachOther(parametersOf(own.get(i)), parametersOf(others.get(i))));
  }

  private Type parametersOf(CallSignature signature) {
    return types.signatures.erased(signature).parameters();
  }

  private boolean fitEachOther(Type first, Type second) {
    return types.isAssignable(first, second) && types.isAssignable(second, first);
  }

  private List<CallSignature> callsOf(Type type) {
    return types.members(type).stream()
        .filter(Structured.class::isInstance)
        .flatMap(it -> types.shapeOf(it).calls().stream())
        .toList();
  }
}
