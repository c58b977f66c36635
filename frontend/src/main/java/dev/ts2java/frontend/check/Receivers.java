package dev.ts2java.frontend.check;

import dev.ts2java.frontend.bind.Outline;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.flow.Query;
import dev.ts2java.frontend.flow.Reference;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.types.Environment;
import dev.ts2java.frontend.types.Shape;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives the types of {@code this} and {@code super}. */
final class Receivers {
  private final Checker checker;
  private final Types types;

  Receivers(Checker checker) {
    this.checker = checker;
    this.types = checker.types;
  }

  /** The function or member whose {@code this} a node sees. */
  @Nullable Node ownerOf(Node node) {
    return checker
        .outline(node)
        .around(node, it -> Outline.isContainer(it) && !(it instanceof Expression.Arrow));
  }

  Type checkThis(Expression node) {
    Type declared = declaredThis(node);
    if (checker.strictness.noImplicitThis()
        && ownerOf(node) instanceof Declaration.FunctionDeclaration it
        && (!(checker.parentOf(it) instanceof Expression)
            || (checker.isAny(declared) && checker.outline(node).expectsError(node)))
        && Objects.requireNonNull(Routine.of(it)).thisParameter() == null) {
      checker.report(Problem.UNTYPED_THIS.at(node.span()));
    }
    checker.typings.declared.put(node, declared);
    return checker.flows.typeAt(node, Query.of(Reference.to(Reference.THIS), node, declared));
  }

  Type declaredThis(Node node) {
    Node owner = ownerOf(node);
    Routine routine = Routine.of(owner);
    Signature.Parameter written = routine == null ? null : routine.thisParameter();
    if (written != null) {
      return checker.functions.typeOf(written);
    } else if (owner instanceof Member member
        && checker.parentOf(member) instanceof Declaration.ClassDeclaration it) {
      return isStatic(member)
          ? types.values.typeOf(checker.outline(it).symbolOf(it))
          : Objects.requireNonNull(types.environments.at(member).self());
    }
    Type expected = routine == null ? null : checker.functions.expectedThis(routine);
    if (expected != null) {
      return expected;
    }
    Node literal =
        owner == null
            ? null
            : checker
                .outline(owner)
                .around(
                    owner,
                    it ->
                        !(it instanceof Expression.Entry
                            || it instanceof Expression.FunctionExpression));
    return literal instanceof Expression.ObjectLiteral it && checker.strictness.noImplicitThis()
        ? checker.objects.thisIn(it)
        : Type.Intrinsic.ANY;
  }

  private static boolean isStatic(Member member) {
    return member instanceof Member.StaticBlock || member.modifiers().has(Modifiers.Keyword.STATIC);
  }

  Type checkSuper(Expression node) {
    if (!(ownerOf(node) instanceof Member member)
        || !(checker.parentOf(member) instanceof Declaration.ClassDeclaration owner)
        || owner.base() == null) {
      return Type.Intrinsic.ANY;
    }
    Environment at = types.environments.at(member);
    if (isStatic(member) || checker.parentOf(node) instanceof Expression.Call) {
      Shape base = types.constructors.baseOf(owner, at);
      return base.constructs().isEmpty() ? Type.Intrinsic.ANY : new Structured.OfValue(() -> base);
    }
    return types.shapes.seenFrom(
        Objects.requireNonNull(at.self()), types.constructors.instanceOfBase(owner, at));
  }
}
