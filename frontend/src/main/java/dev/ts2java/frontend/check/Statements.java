package dev.ts2java.frontend.check;

import dev.ts2java.frontend.bind.Binder;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Linkage;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.types.LimitReached;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import dev.ts2java.frontend.types.Unions;
import org.jspecify.annotations.Nullable;

/** Checks statements, and the declarations among them. */
final class Statements {
  private final Checker checker;
  private final Types types;
  private final Redeclarations redeclarations;

  Statements(Checker checker) {
    this.checker = checker;
    this.types = checker.types;
    this.redeclarations = new Redeclarations(checker);
  }

  /** A type that is too large to work out leaves the rest of its statement unchecked. */
  void check(Node node) {
    if (Modifiers.Keyword.DORMANT.marks(node)) {
      return;
    }
    try {
      dispatch(node);
    } catch (LimitReached limit) {
      Span span = node.span();
      int end = span.text().indexOf('\n');
      Span line = end < 0 ? span : new Span(span.file(), span.start(), span.start() + end);
      checker.report(limit.isOfComparison() ? limit.at(line) : Problem.TOO_COMPLEX.at(line));
    }
  }

  private void dispatch(Node node) {
    Routine routine = Routine.of(node);
    if (routine != null) {
      checker.bodies.check(routine);
      if (routine.body() != null) {
        redeclarations.checkImplementation(routine);
      } else {
        redeclarations.checkSignature(routine);
      }
    } else if (node instanceof Expression it) {
      if (isCondition(it)) {
        checker.operators.condition(it);
      } else {
        checker.check(it);
      }
    } else if (node instanceof Declaration.Variable it) {
      annotated(it, it.binding(), it.initializer());
      Binder.namesIn(it.binding()).forEach(redeclarations::checkVariable);
    } else if (node instanceof Statement.Catch it) {
      if (it.binding() != null) {
        annotated(it, it.binding(), null);
      }
      check(it.body());
    } else if (node instanceof Statement.Return it) {
      checker.bodies.checkReturn(it);
    } else if (node instanceof Declaration.ClassDeclaration it) {
      checker.classes.check(it);
    } else if (node instanceof Declaration.Interface || node instanceof Declaration.TypeAlias) {
      checker.annotations.check(node, types.environments.at(node));
      if (node instanceof Declaration.Interface it) {
        checker.inheritance.check(it);
      }
    } else if (node instanceof Linkage it) {
      new Imports(checker).check(it);
    } else if (node instanceof Statement.Switch it) {
      switchOn(it);
    } else if (node instanceof Statement it
        && Forms.loopTarget(it) instanceof Statement.Evaluate target) {
      checker.assignments.store(target.expression(), checker.iteration.valueIn(it), null);
      Children.of(node).stream().filter(child -> child != target).forEach(this::check);
    } else if (!(node instanceof Declaration.EnumDeclaration)) {
      Children.of(node).forEach(this::check);
    }
  }

  private boolean isCondition(Expression node) {
    Node parent = checker.parentOf(node);
    return parent instanceof Statement.If
        || parent instanceof Statement.While
        || parent instanceof Statement.DoWhile
        || (parent instanceof Statement.For it && it.condition() == node);
  }

  private void annotated(Node declarer, Binding binding, @Nullable Expression initializer) {
    TypeNode annotation = Bindings.annotationOf(declarer);
    if (annotation != null) {
      checker.annotations.check(annotation, types.environments.at(declarer));
    }
    checker.bindings.check(declarer, binding, initializer);
  }

  private void switchOn(Statement.Switch node) {
    Type subject = checker.check(node.subject());
    for (Statement.Case clause : node.cases()) {
      Expression value = clause.value();
      if (value != null) {
        Type type = checker.check(value);
        if (!Unions.isNullish(types.resolve(type)) && checker.operators.areApart(subject, type)) {
          checker.report(
              Problem.CASE_CANNOT_MATCH.at(
                  value.span(), checker.text(type), checker.text(subject)));
        }
      }
      clause.statements().forEach(this::check);
    }
  }
}
