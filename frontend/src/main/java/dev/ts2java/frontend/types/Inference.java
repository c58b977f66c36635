package dev.ts2java.frontend.types;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.types.Type.Element;
import dev.ts2java.frontend.types.Type.Intrinsic;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what the variables of a pattern must be for a type to match it. One use each. */
final class Inference {
  private static final int DEPTH = 20;

  private record Visit(Type source, Type pattern, boolean contravariant) {}

  private final Types types;
  private final ListInference lists;
  private final Set<Type.Variable> variables;
  private final Map<Type.Variable, List<Type>> lower = new HashMap<>();
  private final Map<Type.Variable, List<Type>> upper = new HashMap<>();
  private final Set<Visit> visited = new HashSet<>();
  private boolean contravariant;
  private int depth;

  Inference(Types types, List<Type.Variable> variables) {
    this.types = types;
    this.lists = new ListInference(types, this::infer);
    this.variables = Set.copyOf(variables);
  }

  /** The union of what was found in results, else the intersection of what was in parameters. */
  @Nullable Type resultFor(Type.Variable variable) {
    List<Type> below = lower.get(variable);
    List<Type> above = upper.get(variable);
    return below != null
        ? types.unions.of(below)
        : above != null ? types.intersections.of(above) : null;
  }

  void infer(Type source, Type pattern) {
    if (depth > DEPTH
        || Collections.disjoint(Variables.in(pattern), variables)
        || !visited.add(new Visit(source, pattern, contravariant))) {
      return;
    }
    depth++;
    Sugar.Alias from = pattern instanceof Sugar.Alias to ? asUseOf(to.symbol(), source) : null;
    if (from != null && pattern instanceof Sugar.Alias to) {
      fromArguments(from.symbol(), from.arguments(), to.arguments());
    } else {
      fromResolved(source, types.resolve(pattern));
    }
    depth--;
  }

  /** The source as a use of this alias, also where it has been given another name since. */
  private Sugar.@Nullable Alias asUseOf(Symbol alias, Type source) {
    if (source instanceof Sugar.Alias it && it.symbol() == alias) {
      return it;
    }
    Sugar.Alias origin = types.references.aliasOf(types.resolve(source));
    return origin != null && origin.symbol() == alias ? origin : null;
  }

  private void fromResolved(Type source, Type pattern) {
    if (pattern instanceof Type.Variable variable) {
      (contravariant ? upper : lower)
          .computeIfAbsent(variable, key -> new ArrayList<>())
          .add(source);
    } else if (pattern instanceof Union union) {
      toUnion(source, union);
    } else if (pattern instanceof Structured.Intersection intersection) {
      toIntersection(source, intersection);
    } else if (types.resolve(source) instanceof Union) {
      types.members(source).forEach(member -> infer(member, pattern));
    } else if (pattern instanceof Type.Template template) {
      toTemplate(types.resolve(source), template);
    } else if (types.resolve(source) != Intrinsic.ANY && types.resolve(source) != Intrinsic.NEVER) {

      toObject(types.resolve(source), pattern);
    }
  }

  /** Members that both sides have cancel out; a bare variable takes what nothing else matched. */
  private void toUnion(Type source, Union pattern) {
    Set<Type> taken = new HashSet<>();
    for (Type member : types.members(source)) {
      if (pattern.members().contains(member)
          || pattern.members().contains(Primitives.widen(member))) {
        taken.add(member);
        continue;
      }
      for (Type option : pattern.members()) {
        int before = candidateCount();
        if (!(option instanceof Type.Variable)) {
          infer(member, option);
        }
        if (candidateCount() > before) {
          taken.add(member);
        }
      }
    }
    Type rest =
        types.unions.map(
            source, member -> taken.contains(types.resolve(member)) ? Intrinsic.NEVER : member);
    for (Type option : pattern.members()) {
      if (option instanceof Type.Variable variable
          && (rest != Intrinsic.NEVER || resultFor(variable) == null)) {
        infer(rest == Intrinsic.NEVER ? source : rest, option);
      }
    }
  }

  private int candidateCount() {
    return Stream.concat(lower.values().stream(), upper.values().stream())
        .mapToInt(List::size)
        .sum();
  }

  private void toIntersection(Type source, Structured.Intersection pattern) {
    List<Type> rest = new ArrayList<>(Intersections.partsOf(types.resolve(source)));
    boolean matched =
        rest.removeIf(
            part ->
                pattern.parts().stream()
                    .anyMatch(other -> types.relations.isIdentical(part, other)));
    Type from = matched && !rest.isEmpty() ? types.intersections.of(rest) : source;
    pattern.parts().forEach(part -> infer(from, part));
  }

  private void toTemplate(Type source, Type.Template pattern) {
    List<Type> pieces = types.templates.split(source, pattern);
    for (int i = 0; i < pattern.holes().size(); i++) {
      Type hole = pattern.holes().get(i);
      if (pieces != null || pattern.texts().stream().allMatch(String::isEmpty)) {
        infer(pieces == null ? Intrinsic.NEVER : parsed(pieces.get(i), hole), hole);
      }
    }
  }

  /** For {@code infer N extends number} and the like, the value that the text spells. */
  private Type parsed(Type piece, Type hole) {
    if (!(hole instanceof Type.Variable variable)
        || !(Primitives.valueOf(piece) instanceof String text)) {
      return piece;
    }
    Type constraint = types.references.constraintOf(variable);
    if (types.isAssignable(piece, constraint)) {
      return piece;
    }
    Double number = Primitives.canonicalNumber(text);
    for (Type option : types.members(constraint)) {
      Object value =
          option == Intrinsic.NULL
              ? "null"
              : option == Intrinsic.UNDEFINED ? "undefined" : Primitives.valueOf(option);
      if (value != null && Primitives.text(value).equals(text)) {
        return option;
      } else if (option == Intrinsic.NUMBER && number != null) {
        return new Type.Literal(number);
      } else if (option == Intrinsic.BIGINT && text.matches("0|-?[1-9]\\d*")) {
        return new Type.Literal(new BigInteger(text));
      }
    }
    return piece;
  }

  private void toObject(Type source, Type pattern) {
    List<Element> patternElements = Tuples.elementsOf(pattern);
    List<Element> sourceElements = Tuples.elementsOf(source);
    if (source instanceof Structured.Instance from
        && pattern instanceof Structured.Instance to
        && from.symbol() == to.symbol()) {
      fromArguments(from.symbol(), from.arguments(), to.arguments());
    } else if (patternElements != null && sourceElements != null) {
      lists.toElements(sourceElements, patternElements);
    } else if (patternElements != null
        && source instanceof Structured.Intersection it
        && it.parts().stream().anyMatch(Type.Tuple.class::isInstance)) {
      it.parts().forEach(part -> infer(part, pattern));
    } else if (pattern instanceof Type.Array array) {
      Type item = types.keys.access(source, Intrinsic.NUMBER);
      if (item != null) {
        infer(item, array.element());
      }
    } else if (pattern instanceof Structured.Closure closure && types.mapped.isGeneric(closure)) {
      toMapped(source, closure);
    } else if (pattern instanceof Structured) {
      Shape from = types.shapeOf(source);
      Shape to = types.shapeOf(pattern);
      if (!(lacksSomething(from, to) && lacksSomething(to, from))) {
        toShape(source, from, to);
      }
    }
  }

  /** Whether a required property is missing, or is a tag with another value. */
  private boolean lacksSomething(Shape given, Shape wanted) {
    for (Property property : wanted.properties().values()) {
      if (!property.is(Property.Trait.OPTIONAL)) {
        Property found = types.shapes.find(given, property.name());
        if (found == null) {
          return true;
        }
        Type tag = types.resolve(property.type());
        if (Primitives.isUnit(tag)
            && Primitives.isUnit(types.resolve(found.type()))
            && !tag.equals(types.resolve(found.type()))) {
          return true;
        }
      }
    }
    return false;
  }

  private void toMapped(Type source, Structured.Closure pattern) {
    TypeNode.Mapped node = (TypeNode.Mapped) pattern.node();
    Environment.Bound mapped = types.mapped.parameterOf(node, pattern.environment);
    if (mapped != null) {
      infer(Unmapping.of(types, source, node, pattern.environment), mapped.type());
      return;
    }
    Type keys = types.keys.keyOf(source);
    infer(keys, types.mapped.keysOf(pattern));
    Shape shape = types.shapeOf(source);
    List<Type> values = new ArrayList<>();
    shape.properties().values().forEach(it -> values.add(types.keys.readType(it)));
    shape.indexes().forEach(it -> values.add(it.value()));
    infer(types.unions.of(values), types.mapped.valueOf(pattern));
  }

  private void fromArguments(Symbol symbol, List<Type> sources, List<Type> patterns) {
    List<Type> from = types.references.withDefaults(symbol, sources);
    for (int i = 0; i < patterns.size(); i++) {
      infer(from.get(i), patterns.get(i));
    }
  }

  private void toShape(Type source, Shape from, Shape pattern) {
    for (Property wanted : pattern.properties().values()) {
      Property found = from.properties().get(wanted.name());
      if (found != null) {
        infer(types.keys.readType(found), types.keys.readType(wanted));
      }
    }
    for (Shape.Index index : pattern.indexes()) {
      List<Type> values = new ArrayList<>();
      if (!(source instanceof Structured.Instance)) {
        from.properties().values().stream()
            .filter(it -> types.keys.covers(index.key(), it.key()))
            .forEach(it -> values.add(it.type()));
      }
      Optional.ofNullable(types.keys.indexedValue(from, index.key())).ifPresent(values::add);
      if (!values.isEmpty()) {
        infer(types.unions.of(values), index.value());
      }
    }
    toSignatures(from.calls(), pattern.calls());
    toSignatures(from.constructs(), pattern.constructs());
  }

  /** Overloads pair up from the last. */
  private void toSignatures(List<CallSignature> sources, List<CallSignature> patterns) {
    for (int i = 1; i <= patterns.size() && !sources.isEmpty(); i++) {
      Signatures.Callable from =
          types.signatures.atConstraints(sources.get(Math.max(sources.size() - i, 0)));
      Signatures.Callable to = types.signatures.atConstraints(patterns.get(patterns.size() - i));
      contravariant = !contravariant;
      lists.toParameters(from.parameters(), to.parameters());
      if (from.self() != null && to.self() != null) {
        infer(from.self(), to.self());
      }
      contravariant = !contravariant;
      infer(from.result(), to.result());
      if (from.guarded() != null && to.guarded() != null) {
        infer(from.guarded(), to.guarded());
      }
    }
  }
}
