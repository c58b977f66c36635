package dev.ts2java.frontend.check;

import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.flow.Query;
import dev.ts2java.frontend.flow.Reference;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.PropertyName;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.types.Environment;
import dev.ts2java.frontend.types.Keys;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Relation;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import dev.ts2java.frontend.types.Unions;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks a class: its fields, its members against those that it inherits, and its interfaces. */
final class Classes {
  private final Checker checker;
  private final Types types;
  private final IdentityHashMap<Node, Type> fields = new IdentityHashMap<>();

  Classes(Checker checker) {
    this.checker = checker;
    this.types = checker.types;
  }

  /** The type of a field without an annotation: that of its initializer, or its constructor's. */
  Type typeOf(Member.Property field) {
    return checker.once(fields, field, () -> infer(field));
  }

  private Type infer(Member.Property field) {
    Expression initializer = field.initializer();
    if (initializer != null) {
      Type value = checker.check(initializer);
      return field.modifiers().has(Modifiers.Keyword.READONLY)
          ? types.widening.forConstant(value)
          : types.widening.forMutable(value);
    }
    Type assigned =
        checker.strictness.noImplicitAny()
            ? afterConstruction(field, Type.Intrinsic.ANY, true)
            : Type.Intrinsic.ANY;
    if (types.members(assigned).stream().allMatch(Unions::isNullish)) {
      if (!checker.outline(field).isAmbient(field)) {
        checker.report(
            Problem.IMPLICIT_ANY_MEMBER.at(field.name().span(), field.name().span().text()));
      }
      return Type.Intrinsic.ANY;
    }
    return assigned;
  }

  Type typeOfGetter(Member.Method setter) {
    for (Node sibling : Children.of(Objects.requireNonNull(checker.parentOf(setter)))) {
      if (sibling instanceof Member.Method it
          && it.role() == Member.Role.GETTER
          && it.name().span().text().equals(setter.name().span().text())) {
        TypeNode annotation = it.signature().result();
        return annotation != null
            ? checker.evaluate(annotation, it.signature())
            : checker.results.inferredFor(Objects.requireNonNull(Routine.of(it)));
      }
    }
    return Type.Intrinsic.ANY;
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

  private @Nullable String nameOf(PropertyName name, Member member) {
    return Keys.propertyName(types.values.keyOf(name, types.environments.at(member)));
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
    if (node.base() != null) {
      checker.check(node.base());
      checkAgainst(node, own, types.constructors.instanceOfBase(node, at), Problem.BAD_SUBCLASS);
    }
    node.interfaces()
        .forEach(
            it ->
                checkAgainst(
                    node, own, types.evaluator.evaluate(it, at), Problem.BAD_IMPLEMENTATION));
    for (Member member : node.members()) {
      if (member instanceof Member.Property it) {
        checkField(it);
      } else if (member instanceof Member.Index) {
        checker.annotations.check(member, at);
      } else {
        checker.statements.check(member);
      }
    }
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

  /** As in tsc, a member that does not fit is named, and else the class. */
  private void checkAgainst(
      Declaration.ClassDeclaration node, Type own, Type base, Problem problem) {
    Type seen = types.shapes.seenFrom(own, base);
    if (!(types.resolve(base) instanceof Structured)
        || types.properties.isIncomplete(types.resolve(base))
        || types.fitsByMembers(own, seen, Relation.PLAUSIBLE)) {
      return;
    }
    boolean named = false;
    for (Member member : node.members()) {
      PropertyName label =
          member instanceof Member.Property it
              ? it.name()
              : member instanceof Member.Method it ? it.name() : null;
      String name =
          label == null || member.modifiers().has(Modifiers.Keyword.STATIC)
              ? null
              : nameOf(label, member);
      Property given = name == null ? null : types.shapeOf(own).properties().get(name);
      Property wanted = name == null ? null : types.shapeOf(seen).properties().get(name);
      if (label != null
          && given != null
          && wanted != null
          && !types.fits(
              types.keys.readType(given), types.keys.readType(wanted), Relation.PLAUSIBLE)) {
        named = true;
        checker.report(
            Problem.BAD_MEMBER
                .at(label.span(), Keys.label(given.name()), checker.text(own), checker.text(base))
                .withNote(
                    null,
                    checker.mismatches.sentence(
                        types.keys.readType(given), types.keys.readType(wanted))));
      }
    }
    if (!named) {
      Diagnostic error =
          problem.at(
              (node.name() != null ? node.name() : node).span(),
              checker.text(own),
              checker.text(base));
      checker.report(new Reasons(checker).added(error, own, seen));
    }
  }
}
