package dev.ts2java.frontend.check;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.PropertyName;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.types.Environment;
import dev.ts2java.frontend.types.Keys;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Relation;
import dev.ts2java.frontend.types.Shape;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks a class or an interface against what it extends and implements. */
final class Inheritance {
  /** tsc lists this many abstract members before it counts them. */
  private static final int LISTED = 5;

  private final Checker checker;
  private final Types types;

  Inheritance(Checker checker) {
    this.checker = checker;
    this.types = checker.types;
  }

  void check(Declaration.ClassDeclaration node, Type own, Environment at) {
    Expression written = node.base();
    if (written != null && !(written instanceof Expression.Null)) {
      checker.check(written);
      Type base = types.constructors.instanceOfBase(node, at);
      checkAgainst(node, own, base, Problem.BAD_SUBCLASS);
      checkAbstractMembers(node, own, base);
      for (Member member : node.members()) {
        if (member instanceof Member.Constructor it) {
          checker.construction.checkSuperCall(it);
        }
      }
    }
    for (TypeNode it : node.interfaces()) {
      checkAgainst(node, own, types.evaluator.evaluate(it, at), Problem.BAD_IMPLEMENTATION);
    }
  }

  /** Checks the properties that an interface declares against its bases and its index signature. */
  void check(Declaration.Interface node) {
    Symbol symbol = checker.outline(node).symbolOf(node);
    if ((node.bases().isEmpty()
            && node.members().stream().noneMatch(Member.Index.class::isInstance))
        || symbol.declarations(Declaration.Interface.class).size() > 1) {
      return;
    }
    Environment outer = types.environments.at(node);
    Type own =
        types.references.apply(
            symbol, List.copyOf(types.parameters.variables(node.typeParameters(), outer)));
    Shape shape = types.shapeOf(own);
    List<Property> declared =
        shape.properties().values().stream()
            .filter(it -> node.span().contains(it.origin().span()))
            .toList();
    declared.forEach(it -> checkAgainstIndex(it, shape.index(Type.Intrinsic.STRING)));
    for (TypeNode written : node.bases()) {
      Type base =
          types.evaluator.evaluate(written, types.parameters.bind(node.typeParameters(), outer));
      Type seen = types.shapes.seenFrom(own, base);
      if (isKnown(base)
          && declared.stream().anyMatch(it -> isLoosened(it, seen) || misfit(it, seen) != null)) {
        Diagnostic error =
            Problem.BAD_SUBINTERFACE.at(node.name().span(), checker.text(own), checker.text(base));
        checker.report(new Reasons(checker).added(error, own, seen));
      }
    }
  }

  private void checkAgainstIndex(Property property, Shape.@Nullable Index index) {
    if (index == null || property.key() instanceof Type.UniqueSymbol) {
      return;
    }
    Type type =
        checker.strictness.exactOptionalPropertyTypes()
            ? property.type()
            : types.keys.readType(property);
    if (!types.fits(type, index.value(), Relation.PLAUSIBLE)) {
      checker.report(
          Problem.BAD_INDEXED_MEMBER.at(
              property.origin().span(),
              property.name(),
              checker.text(type),
              checker.text(index.value())));
    }
  }

  private boolean isKnown(Type base) {
    return types.resolve(base) instanceof Structured it && !types.properties.isIncomplete(it);
  }

  private boolean isLoosened(Property given, Type base) {
    Property wanted = types.shapeOf(base).properties().get(given.name());
    return wanted != null
        && given.is(Property.Trait.OPTIONAL)
        && !wanted.is(Property.Trait.OPTIONAL);
  }

  /** The type that a base gives a property, where the property does not fit that; else null. */
  private @Nullable Type misfit(Property given, Type base) {
    Property inherited = types.shapeOf(base).properties().get(given.name());
    Type wanted =
        inherited == null || inherited.hasPrivateName() ? null : types.keys.readType(inherited);
    return wanted == null || types.fits(types.keys.readType(given), wanted, Relation.PLAUSIBLE)
        ? null
        : wanted;
  }

  /** As in tsc, a member that does not fit is named, and else the class. */
  private void checkAgainst(
      Declaration.ClassDeclaration node, Type own, Type base, Problem problem) {
    Type seen = types.shapes.seenFrom(own, base);
    if (types.places.areTraced()
        || !isKnown(base)
        || types.fitsByMembers(own, seen, Relation.PLAUSIBLE)) {
      return;
    }
    boolean named = false;
    for (Member member : node.members()) {
      PropertyName label = Classes.labelOf(member);
      String name =
          label == null || member.modifiers().has(Modifiers.Keyword.STATIC)
              ? null
              : checker.classes.nameOf(label, member);
      Property given = name == null ? null : types.shapeOf(own).properties().get(name);
      Type wanted = given == null ? null : misfit(given, seen);
      if (label != null && given != null && wanted != null) {
        named = true;
        checker.report(
            Problem.BAD_MEMBER
                .at(label.span(), Keys.label(given.name()), checker.text(own), checker.text(base))
                .withNote(null, checker.mismatches.sentence(types.keys.readType(given), wanted)));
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

  private void checkAbstractMembers(Declaration.ClassDeclaration node, Type own, Type base) {
    Name name = node.name();
    if (name == null
        || node.modifiers().has(Modifiers.Keyword.ABSTRACT)
        || checker.parentOf(node) instanceof Expression) {
      return;
    }
    List<String> missing =
        types.shapeOf(own).properties().values().stream()
            .filter(
                it -> it.is(Property.Trait.ABSTRACT) && !node.span().contains(it.origin().span()))
            .map(it -> Keys.label(it.name()))
            .toList();
    if (!missing.isEmpty()) {
      Problem problem =
          missing.size() == 1
              ? Problem.ABSTRACT_MEMBER_LEFT
              : missing.size() <= LISTED
                  ? Problem.ABSTRACT_MEMBERS_LEFT
                  : Problem.MANY_ABSTRACT_MEMBERS_LEFT;
      checker.report(
          problem.at(
              name.span(),
              name.text(),
              checker.text(base),
              String.join("', '", missing.stream().limit(LISTED).toList())));
    }
  }
}
