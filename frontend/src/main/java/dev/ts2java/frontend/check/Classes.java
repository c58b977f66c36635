package dev.ts2java.frontend.check;

import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.flow.Query;
import dev.ts2java.frontend.flow.Reference;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.NodeMap;
import dev.ts2java.frontend.syntax.tree.PropertyName;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.types.Environment;
import dev.ts2java.frontend.types.Keys;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import dev.ts2java.frontend.types.Unions;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks a class and its fields, and infers the types of those without an annotation. */
final class Classes {
  private final Checker checker;
  private final Types types;
  private final NodeMap<Node, Type> fields = new NodeMap<>();

  Classes(Checker checker) {
    this.checker = checker;
    this.types = checker.types;
  }

  /** The type of a field without an annotation: that of its initializer, or its constructor's. */
  Type typeOf(Member.Property field) {
    return checker.once(fields, field, () -> types.places.of(field, infer(field)));
  }

  private Type infer(Member.Property field) {
    Expression initializer = field.initializer();
    if (initializer != null) {
      Type value = checker.check(initializer);
      return field.modifiers().has(Modifiers.Keyword.READONLY)
          ? types.widening.forConstant(value)
          : types.widening.forMutable(value);
    } else if (types.places.areInferred() && !checker.outline(field).isAmbient(field)) {
      return Type.Intrinsic.NEVER;
    }
    Type assigned =
        checker.strictness.noImplicitAny()
            ? afterConstruction(field, Type.Intrinsic.ANY, true)
            : Type.Intrinsic.ANY;
    if (types.members(assigned).stream().allMatch(Unions::isNullish)) {
      if (!checker.outline(field).isAmbient(field) && !mayBeSetByBlock(field)) {
        checker.report(
            Problem.IMPLICIT_ANY_MEMBER.at(field.name().span(), field.name().span().text()));
      }
      return Type.Intrinsic.ANY;
    }
    return assigned;
  }

  private boolean mayBeSetByBlock(Member.Property field) {
    return field.modifiers().has(Modifiers.Keyword.STATIC)
        && Children.of(Objects.requireNonNull(checker.parentOf(field))).stream()
            .anyMatch(Member.StaticBlock.class::isInstance);
  }

  /** The getter or the setter that goes with an accessor, if there is one. */
  @Nullable Routine accessorFor(Routine accessor, Member.Role role) {
    Member.Method own = (Member.Method) accessor.node();
    for (Node sibling : Children.of(Objects.requireNonNull(checker.parentOf(own)))) {
      if (sibling instanceof Member.Method it
          && it.role() == role
          && it.name().span().text().equals(own.name().span().text())
          && it.modifiers().has(Modifiers.Keyword.STATIC)
              == own.modifiers().has(Modifiers.Keyword.STATIC)) {
        return Routine.of(it);
      }
    }
    return null;
  }

  /** What a field that starts as undefined holds once the constructor has run. */
  private Type afterConstruction(Member.Property field, Type declared, boolean evolves) {
    Type initial = evolves ? Type.Intrinsic.UNDEFINED : types.unions.orUndefined(declared);
    String name = nameOf(field.name(), field);
    for (Node member : Children.of(Objects.requireNonNull(checker.parentOf(field)))) {
      if (member instanceof Member.Constructor it && it.body() != null && name != null) {
        Query query =
            new Query(
                Reference.to(Reference.THIS).then(name), null, declared, initial, it, evolves);
        return checker.flows.typeAt(checker.flows.graphOf(it).exitsOf(it).exit(), query);
      }
    }
    return initial;
  }

  /** Whether a field without an initializer may still be undefined once its object is made. */
  boolean staysUnassigned(Member.Property field) {
    return !field.optional()
        && !field.definite()
        && !field.modifiers().has(Modifiers.Keyword.ABSTRACT)
        && !checker.outline(field).isAmbient(field)
        && (field.modifiers().has(Modifiers.Keyword.STATIC)
            || checker.facts.mayBeUndefined(afterConstruction(field, Type.Intrinsic.NEVER, true)));
  }

  @Nullable String nameOf(PropertyName name, Member member) {
    return Keys.propertyName(types.values.keyOf(name, types.environments.at(member)));
  }

  /** tsc passes over a field whose name is a string or a number. */
  private static boolean isLiteral(PropertyName name) {
    return name instanceof PropertyName.Numeric || "\"'".indexOf(name.span().text().charAt(0)) >= 0;
  }

  /** Whether the constructor has to give the field a value. */
  boolean needsAssignment(Member.Property field) {
    TypeNode annotation = field.type();
    if (!checker.strictness.strictPropertyInitialization()
        || !checker.strictness.strictNullChecks()
        || annotation == null
        || field.initializer() != null
        || field.optional()
        || field.definite()
        || isLiteral(field.name())
        || field.modifiers().has(Modifiers.Keyword.STATIC)
        || field.modifiers().has(Modifiers.Keyword.ABSTRACT)
        || checker.outline(field).isAmbient(field)) {
      return false;
    }
    Type type = types.resolve(checker.evaluate(annotation, field));
    return type != Type.Intrinsic.ANY
        && type != Type.Intrinsic.UNKNOWN
        && !types.members(type).contains(Type.Intrinsic.UNDEFINED);
  }

  void check(Declaration.ClassDeclaration node) {
    Environment outer = types.environments.at(node);
    Environment at = checker.annotations.checkParameters(node.typeParameters(), outer);
    Stream.concat(node.baseArguments().stream(), node.interfaces().stream())
        .forEach(it -> checker.annotations.check(it, at));
    Type own =
        types.references.apply(
            checker.outline(node).symbolOf(node),
            List.copyOf(types.parameters.variables(node.typeParameters(), outer)));

    checkDecorators(node);
    checker.inheritance.check(node, own, at);
    for (Member member : node.members()) {
      checkDecorators(member);
      if (labelOf(member) instanceof PropertyName.Computed it) {
        checker.objects.computed(it);
      }
      if (member instanceof Member.Property it) {
        checkField(it);
      } else if (member instanceof Member.Index) {
        checker.annotations.check(member, at);
      } else {
        checker.statements.check(member);
      }
    }
  }

  private void checkDecorators(Node node) {
    Routine routine = Routine.of(node);
    Children.decoratorsOf(node).forEach(it -> checker.check(it, Context.UNTYPED));
    if (routine != null) {
      routine.parameters().forEach(this::checkDecorators);
    }
  }

  /** The name of a field, a method or an accessor. */
  static @Nullable PropertyName labelOf(Node member) {
    if (member instanceof Member.Property it) {
      return it.name();
    }
    return member instanceof Member.Method it ? it.name() : null;
  }

  private void checkField(Member.Property field) {
    TypeNode annotation = field.type();
    Expression initializer = field.initializer();
    Type declared =
        annotation == null ? typeOf(field) : checker.annotations.checked(annotation, field);
    if (annotation != null && initializer != null) {
      Type wanted = field.optional() ? types.unions.orUndefined(declared) : declared;
      Type value = checker.check(initializer, Context.of(wanted));
      checker.mismatches.require(
          initializer,
          value,
          declared instanceof Type.UniqueSymbol ? value : wanted,
          field.name().span(),
          Problem.NOT_ASSIGNABLE);
    } else if (needsAssignment(field)
        && types
            .members(afterConstruction(field, declared, false))
            .contains(Type.Intrinsic.UNDEFINED)) {
      checker.report(checker.nulls.uninitialized(field));
    }
  }
}
