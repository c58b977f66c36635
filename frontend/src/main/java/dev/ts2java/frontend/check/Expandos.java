package dev.ts2java.frontend.check;

import dev.ts2java.frontend.bind.Outline;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.types.Keys;
import dev.ts2java.frontend.types.Primitives;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the properties that a function is given by assignments, as in {@code f.cache = …}. */
final class Expandos {
  private final Checker checker;
  private final Types types;
  private final Map<SourceFile, Map<Object, List<Expression>>> targets = new HashMap<>();

  Expandos(Checker checker) {
    this.checker = checker;
    this.types = checker.types;
  }

  /** Those of a function declaration, or of the function expression that a constant holds. */
  List<Property> of(Node function) {
    Outline outline = checker.outline(function);
    Node value =
        outline.parentOf(function) instanceof Expression.FunctionExpression it ? it : function;
    Node name = value instanceof Expression ? null : function;
    if (outline.parentOf(value) instanceof Declaration.Variable it
        && it.binding() instanceof Binding.Identifier) {
      name = it.binding();
    }
    if (name == null || name instanceof Member) {
      return List.of();
    }
    Map<Type, List<Expression>> byKey = new LinkedHashMap<>();
    for (Expression it : targetsIn(function).getOrDefault(outline.symbolOf(name), List.of())) {
      Type key = keyIn(it);
      if (key != null) {
        byKey.computeIfAbsent(key, unused -> new ArrayList<>()).add(it);
      }
    }
    boolean annotated = Bindings.annotationOf(outline.parentOf(value)) != null;
    return byKey.entrySet().stream()
        .map(it -> property(it.getKey(), it.getValue(), annotated))
        .toList();
  }

  private Map<Object, List<Expression>> targetsIn(Node code) {
    return targets.computeIfAbsent(
        code.span().file(),
        file -> {
          Map<Object, List<Expression>> byOwner = new HashMap<>();
          for (Expression target : checker.flows.graphOf(code).targets()) {
            if (Forms.isAccess(target)
                && Forms.receiverOf(target) instanceof Expression.Identifier owner
                && checker.parentOf(target) instanceof Expression.Binary assignment
                && assignment.operator().equals("=")) {
              byOwner
                  .computeIfAbsent(
                      Objects.requireNonNullElse(checker.flows.paths.symbolOf(owner), ""),
                      key -> new ArrayList<>())
                  .add(target);
            }
          }
          return byOwner;
        });
  }

  /** The key that is written, or that a constant holds; null for any other. */
  private @Nullable Type keyIn(Expression target) {
    if (!(target instanceof Expression.Element element)) {
      return new Type.Literal(((Expression.Access) target).name().text());
    } else if (element.index() instanceof Expression.Literal it) {
      return new Type.Literal(Primitives.text(it.value()));
    }
    Symbol constant =
        element.index() instanceof Expression.Identifier it
            ? checker.flows.paths.symbolOf(it)
            : null;
    if (constant == null || !checker.flows.variables.isConst(constant)) {
      return null;
    }
    Type key = types.resolve(types.values.typeOf(constant));
    String name = Keys.propertyName(key);
    return name == null ? null : key instanceof Type.UniqueSymbol ? key : new Type.Literal(name);
  }

  /** Under an annotation, each assignment is checked by itself, and so a literal may stay one. */
  private Property property(Type key, List<Expression> assigned, boolean annotated) {
    Span place =
        assigned.get(0) instanceof Expression.Element it
            ? it.index().span()
            : ((Expression.Access) assigned.get(0)).name().span();
    return Property.inferred(
        key,
        Set.of(Property.Trait.INFERRED),
        new Property.Origin(place, null),
        () -> {
          Type all =
              types.bestUnion.of(assigned.stream().map(checker.assignments::valueFor).toList());
          return annotated ? all : types.widening.forMutable(all);
        });
  }
}
