package dev.ts2java.frontend.types;

import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.types.Type.Element;
import dev.ts2java.frontend.types.Type.Intrinsic;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The part of inference where the pattern has members: an object, a list or a mapped type. */
final class ObjectInference {
  private final Types types;
  private final Inference inference;

  ObjectInference(Types types, Inference inference) {
    this.types = types;
    this.inference = inference;
  }

  void toObject(Type source, Type pattern) {
    List<Element> patternElements = Tuples.elementsOf(pattern);
    List<Element> sourceElements = Tuples.elementsOf(source);
    Structured.Instance use =
        pattern instanceof Structured.Instance to
            ? types.shapes.asInstanceOf(to.symbol(), source)
            : null;
    // An any or a default that a type gives its base hides what its own members say.
    boolean hidden =
        use != null
            && use != source
            && (use.arguments().contains(Intrinsic.ANY)
                || use.arguments().size() < References.parametersOf(use.symbol()).size())
            && !use.symbol().isBuiltIn();
    if (use != null && !hidden && pattern instanceof Structured.Instance to) {
      inference.fromArguments(use.symbol(), use.arguments(), to.arguments());
    } else if (source instanceof Structured.Instance from
        && pattern instanceof Structured.Instance to
        && from.symbol() == types.names.builtIn("PromiseLike")
        && to.symbol() == types.names.builtIn("Promise")) {
      // Every awaited call meets this pair, whose members would only say the same.
      inference.fromArguments(to.symbol(), from.arguments(), to.arguments());
    } else if (patternElements != null && sourceElements != null) {
      inference.lists.toElements(sourceElements, patternElements);
    } else if (patternElements != null
        && source instanceof Structured.Intersection it
        && it.parts().stream().anyMatch(Type.Tuple.class::isInstance)) {
      it.parts().forEach(part -> inference.infer(part, pattern));
    } else if (pattern instanceof Type.Array array) {
      Type item = Primitives.isPrimitive(source) ? null : itemOf(source);
      if (item != null) {
        inference.infer(item, array.element());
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

  private @Nullable Type itemOf(Type source) {
    Structured.Instance iterable =
        types.shapes.asInstanceOf(types.names.builtIn("Iterable"), source);
    Type indexed = types.keys.access(source, Intrinsic.NUMBER);
    return indexed != null || iterable == null ? indexed : iterable.arguments().get(0);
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
      if (!Variables.in(source).contains(Solver.PENDING)) {
        inference.inferAs(
            Candidates.Rank.UNMAPPED,
            Unmapping.of(types, source, node, pattern.environment),
            mapped.type());
      }
      return;
    }
    if (source instanceof Structured.Closure it && types.mapped.isGeneric(it)) {
      inference.infer(types.mapped.keysOf(it), types.mapped.keysOf(pattern));
      inference.infer(types.mapped.valueOf(it), types.mapped.valueOf(pattern));
      return;
    }
    Type keys = types.keys.keyOf(source);
    inference.inferAs(Candidates.Rank.UNMAPPED, keys, types.mapped.keysOf(pattern));
    if (types.mapped.valueOf(pattern) instanceof Type.Deferred picked
        && picked.operator() == Type.Operator.INDEX
        && picked.operands().get(1).equals(types.mapped.keysOf(pattern))) {
      inference.inferAs(Candidates.Rank.UNMAPPED, source, picked.operands().get(0));
    }
    Shape shape = types.shapeOf(source);
    List<Type> values = new ArrayList<>();
    shape.properties().values().forEach(it -> values.add(types.keys.readType(it)));
    shape.indexes().forEach(it -> values.add(it.value()));
    inference.infer(types.unions.of(values), types.mapped.valueOf(pattern));
  }

  private void toShape(Type source, Shape from, Shape pattern) {
    inference.open(pattern);
    for (Property wanted : pattern.properties().values()) {
      Property found = from.properties().get(wanted.name());
      if (found != null && inference.hasVariables(wanted.type())) {
        inference.infer(types.keys.readType(found), types.keys.readType(wanted));
      }
    }
    for (Shape.Index index : pattern.indexes()) {
      List<Type> values = new ArrayList<>();
      if (!(source instanceof Structured.Instance)) {
        from.properties().values().stream()
            .filter(it -> types.keys.covers(index.key(), it.key()))
            .forEach(it -> values.add(it.type()));
      }
      Type declared = types.keys.indexedValue(from, index.key());
      if (declared != null) {
        values.add(declared);
      } else if (source instanceof Structured.Closure) {
        from.indexes().stream()
            .filter(it -> types.keys.covers(index.key(), it.key()))
            .forEach(it -> values.add(it.value()));
      }
      if (!values.isEmpty()) {
        inference.infer(types.unions.of(values), index.value());
      }
    }
    inference.toSignatures(from.calls(), pattern.calls());
    inference.toSignatures(from.constructs(), pattern.constructs());
  }
}
