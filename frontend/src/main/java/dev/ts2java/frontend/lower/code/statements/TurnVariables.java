package dev.ts2java.frontend.lower.code.statements;

import dev.ts2java.frontend.bind.Binder;
import dev.ts2java.frontend.bind.Outline;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Each turn of a {@code for} loop has its own copy of the loop's variables, which matters where a
 * closure takes one. Such a variable is split: the head counts with {@code nextI}, and each turn
 * declares {@code i} from it. A turn that assigns {@code i} hands it back at its end.
 */
final class TurnVariables {
  private record Split(Binding.Identifier name, Variable own, Variable counter, Variable copy) {}

  private final CodeLowering code;
  private final Statement.For loop;
  private final List<Split> splits = new ArrayList<>();
  private final boolean capturedInHead;

  /** From here on, the names of the split variables stand for the counters. */
  TurnVariables(CodeLowering code, Statement.For loop) {
    this.code = code;
    this.loop = loop;
    List<Binding.Identifier> names =
        loop.start() instanceof Declaration.Variables it
                && it.kind() != Declaration.VariableKind.VAR
            ? it.variables().stream()
                .flatMap(each -> Binder.namesIn(each.binding()))
                .filter(this::needsCopies)
                .toList()
            : List.of();
    capturedInHead =
        names.stream()
            .flatMap(this::capturesOf)
            .anyMatch(it -> isIn(it, loop.condition()) || isIn(it, loop.step()));
    names.forEach(name -> splits.add(split(name)));
  }

  /** If so, the test and the step have to run inside the turn. */
  boolean areCapturedInHead() {
    return capturedInHead;
  }

  /** The statements of a turn, in which the names stand for the copies. */
  List<Stmt> around(Supplier<List<Stmt>> turn) {
    List<Stmt> all = new ArrayList<>();
    List<Stmt> end = new ArrayList<>();
    for (Split it : splits) {
      Span span = it.name().span();
      Expr counter = new Expr.Read(span, it.counter());
      all.add(new Stmt.Declare(span, it.copy(), counter));
      if (it.copy().is(Variable.Trait.REASSIGNED)) {
        end.add(
            new Stmt.Evaluate(
                span, new Expr.Assign(span, counter, "", new Expr.Read(span, it.copy()))));
      }
      code.locals.replace(it.name(), it.copy());
    }
    List<Stmt> own = turn.get();
    // A loop in a case that another falls into is lowered twice.
    splits.forEach(it -> code.locals.replace(it.name(), it.own()));
    if (!end.isEmpty() && own.stream().anyMatch(it -> continues(it, false))) {
      all.add(new Stmt.Try(loop.span(), own, null, end));
    } else {
      all.addAll(own);
      all.addAll(end);
    }
    return all;
  }

  private static boolean continues(Stmt statement, boolean nested) {
    boolean inner = nested || statement instanceof Stmt.Loop || statement instanceof Stmt.Each;
    return (statement instanceof Stmt.Jump it && !it.breaks() && (!nested || it.label() != null))
        || statement.parts().stream().anyMatch(it -> continues(it, inner));
  }

  private boolean needsCopies(Binding.Identifier name) {
    return code.locals.of(name).is(Variable.Trait.REASSIGNED)
        && capturesOf(name).findAny().isPresent();
  }

  private Split split(Binding.Identifier name) {
    Variable own = code.locals.of(name);
    Variable counter =
        code.locals.made("next " + own.name(), own.type(), Variable.Trait.REASSIGNED);
    if (code.awaits.in(loop) || capturesOf(name).anyMatch(it -> isIn(it, loop.start()))) {
      counter = counter.with(Variable.Trait.CAPTURED);
    }
    boolean assigned =
        capturedInHead
            || usesOf(name)
                .anyMatch(it -> isIn(it, loop.body()) && code.outline(it).writerOf(it) != null);
    Variable copy = code.locals.made(own.name(), own.type());
    return new Split(
        name,
        own,
        code.locals.replace(name, counter),
        assigned ? copy.with(Variable.Trait.REASSIGNED).with(Variable.Trait.CAPTURED) : copy);
  }

  private Stream<Expression.Identifier> usesOf(Binding.Identifier name) {
    return code.locals.usesOf(code.outline(name).symbolOf(name)).stream();
  }

  private Stream<Expression.Identifier> capturesOf(Binding.Identifier name) {
    Outline outline = code.outline(name);
    return usesOf(name).filter(it -> outline.containerOf(it) != outline.containerOf(name));
  }

  private static boolean isIn(Node use, @Nullable Node part) {
    return part != null
        && part.span().start() <= use.span().start()
        && use.span().end() <= part.span().end();
  }
}
