package dev.ts2java.frontend.check;

import dev.ts2java.frontend.bind.Outline;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.flow.Query;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Type;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds what is read of an object before its construction has given it a value. */
final class Construction {
  private final Checker checker;

  Construction(Checker checker) {
    this.checker = checker;
  }

  /** The constructor in which an access to {@code this} runs directly; else null. */
  Member.@Nullable Constructor constructorOf(Expression access) {
    return Forms.receiverOf(access) instanceof Expression.This
            && checker.flows.containerOf(access) instanceof Member.Constructor it
        ? it
        : null;
  }

  /** The error for reading a field too early, in the constructor or in another field; else null. */
  @Nullable Problem earlyRead(Expression access, Property property, Query query) {
    Node reader =
        Forms.receiverOf(access) instanceof Expression.This
            ? checker.flows.containerOf(access)
            : null;
    Member.Property field =
        reader instanceof Member.Constructor || reader instanceof Member.Property
            ? fieldBeside(reader, property)
            : null;
    if (field == null) {
      return null;
    } else if (reader instanceof Member.Property it) {
      return it == checker.outline(access).containerOf(access) && comesTooLate(field, it)
          ? Problem.FIELD_NOT_INITIALIZED
          : null;
    } else if (!checker.classes.needsAssignment(field)) {
      return null;
    }
    Type type =
        checker.flows.typeAt(
            access, query.startingAs(checker.types.unions.orUndefined(query.declared())));
    return checker.types.members(type).contains(Type.Intrinsic.UNDEFINED)
        ? Problem.PROPERTY_UNASSIGNED
        : null;
  }

  private Member.@Nullable Property fieldBeside(Node member, Property property) {
    for (Node sibling : Children.of(Objects.requireNonNull(checker.parentOf(member)))) {
      if (sibling instanceof Member.Property it
          && it.name().span().equals(property.origin().span())) {
        return it;
      }
    }
    return null;
  }

  /** A base class may have given the field a value, and so a subclass is not judged. */
  private boolean comesTooLate(Member.Property field, Member.Property reader) {
    boolean exempt =
        field.optional()
            || field.modifiers().has(Modifiers.Keyword.STATIC)
            || checker.outline(field).isAmbient(field)
            || (checker.parentOf(field) instanceof Declaration.ClassDeclaration owner
                && owner.base() != null);
    return !exempt
        && (field.span().start() >= reader.span().start()
            || (field.initializer() == null && !field.definite()));
  }

  /** In the constructor of a subclass, {@code this} is there only after {@code super(…)}. */
  void checkSuperCall(Member.Constructor constructor) {
    Statement body = constructor.body();
    if (body != null && !reachesSuperCall(body)) {
      Span whole = constructor.span();
      checker.report(
          Problem.NO_SUPER_CALL.at(
              new Span(whole.file(), whole.start(), constructor.signature().span().start())));
    }
  }

  /** Goes through code in the order in which it runs, up to the first call of {@code super}. */
  private boolean reachesSuperCall(Node code) {
    if (code instanceof Expression.This) {
      checker.report(Problem.THIS_BEFORE_SUPER.at(code.span()));
    }
    return !Outline.isContainer(code)
        && (Children.of(code).stream().anyMatch(this::reachesSuperCall)
            || (code instanceof Expression.Call it && it.callee() instanceof Expression.Super));
  }
}
