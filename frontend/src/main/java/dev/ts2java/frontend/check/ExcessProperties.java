package dev.ts2java.frontend.check;

import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.types.Keys;
import dev.ts2java.frontend.types.Primitives;
import dev.ts2java.frontend.types.Spelling;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Tuples;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a property of an object literal that its target has no use for. */
final class ExcessProperties {
  private final Checker checker;
  private final Types types;

  ExcessProperties(Checker checker) {
    this.checker = checker;
    this.types = checker.types;
  }

  /** The error for the first such property, at any depth of literals; else null. */
  @Nullable Diagnostic find(Expression written, Type target) {
    Expression value = Forms.withoutParentheses(written);
    if (value instanceof Expression.ObjectLiteral it) {
      return inObject(it, target);
    } else if (value instanceof Expression.ArrayLiteral it
        && types.resolve(checker.facts.present(target)) instanceof Type.Array array) {
      return it.elements().stream()
          .map(each -> find(each, array.element()))
          .filter(Objects::nonNull)
          .findFirst()
          .orElse(null);
    }
    return null;
  }

  private @Nullable Diagnostic inObject(Expression.ObjectLiteral literal, Type target) {
    Type objects = types.unions.filter(target, it -> !Primitives.isPrimitive(it));
    if (objects == Type.Intrinsic.NEVER
        || spreadsUnknownKeys(literal)
        || types.members(objects).stream().anyMatch(this::takesAnyProperty)) {
      return null;
    }
    List<Type> owners = types.members(checker.contexts.discriminated(objects, literal));
    for (Expression.Entry entry : literal.entries()) {
      String name = checker.objects.nameOf(entry);
      if (name == null
          || (!isLiteral(ObjectLiterals.valueOf(entry))
              && owners.stream().anyMatch(it -> types.properties.find(it, name) != null))) {
        // The type of a getter may need that of the variable that is being inferred.
        continue;
      }
      List<Type> wanted =
          owners.stream()
              .flatMap(it -> Stream.ofNullable(types.properties.read(it, name)))
              .toList();
      Expression value = ObjectLiterals.valueOf(entry);
      Diagnostic found =
          wanted.isEmpty()
              ? unwanted(entry, name, objects)
              : value == null ? null : find(value, types.unions.of(wanted));
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** A spread of any, or of a variable, leaves no object literal to check. */
  private boolean spreadsUnknownKeys(Expression.ObjectLiteral literal) {
    Type type = checker.typings.narrowed.get(literal);
    return type != null && (checker.isAny(type) || types.isGeneric(type));
  }

  private static boolean isLiteral(@Nullable Expression value) {
    Expression inner = value == null ? null : Forms.withoutParentheses(value);
    return inner instanceof Expression.ObjectLiteral || inner instanceof Expression.ArrayLiteral;
  }

  private boolean takesAnyProperty(Type member) {
    return !(member instanceof Structured || Tuples.elementsOf(member) != null)
        || types.isGeneric(member)
        || types.shapeOf(member).isEmpty()
        || types.properties.isIncomplete(member)
        || member.equals(types.builtIn("Object"));
  }

  private Diagnostic unwanted(Expression.Entry entry, String name, Type target) {
    Span place = ObjectLiterals.labelOf(entry).span();
    String meant = Spelling.nearest(name, types.shapeOf(target).properties().keySet(), it -> true);
    return meant == null
        ? Problem.EXCESS_PROPERTY.at(place, Keys.label(name), checker.text(target))
        : Problem.EXCESS_PROPERTY_MISSPELT.at(place, name, checker.text(target), meant);
  }
}
