package dev.ts2java.frontend.check;

import dev.ts2java.frontend.bind.Outline;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.Node;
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
    Map<String, List<Expression>> byName = new LinkedHashMap<>();
    for (Expression it : targetsIn(function).getOrDefault(outline.symbolOf(name), List.of())) {
      byName
          .computeIfAbsent(Objects.requireNonNull(nameIn(it)).text(), key -> new ArrayList<>())
          .add(it);
    }
    boolean annotated = Bindings.annotationOf(outline.parentOf(value)) != null;
    return byName.values().stream().map(it -> property(it, annotated)).toList();
  }

  private Map<Object, List<Expression>> targetsIn(Node code) {
    return targets.computeIfAbsent(
        code.span().file(),
        file -> {
          Map<Object, List<Expression>> byOwner = new HashMap<>();
          for (Expression target : checker.flows.graphOf(code).targets()) {
            if (nameIn(target) != null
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

  private static @Nullable Name nameIn(Expression target) {
    if (target instanceof Expression.Element it && it.index() instanceof Expression.Literal key) {
      return new Name(key.span(), Primitives.text(key.value()));
    }
    return target instanceof Expression.Access it ? it.name() : null;
  }

  /** Under an annotation, each assignment is checked by itself, and so a literal may stay one. */
  private Property property(List<Expression> assigned, boolean annotated) {
    Name name = Objects.requireNonNull(nameIn(assigned.get(0)));
    return Property.inferred(
        new Type.Literal(name.text()),
        Set.of(Property.Trait.INFERRED),
        new Property.Origin(name.span(), null),
        () -> {
          Type all =
              types.bestUnion.of(assigned.stream().map(checker.assignments::valueFor).toList());
          return annotated ? all : types.widening.forMutable(all);
        });
  }
}
