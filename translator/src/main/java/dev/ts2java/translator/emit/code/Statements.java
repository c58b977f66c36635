package dev.ts2java.translator.emit.code;

import com.palantir.javapoet.CodeBlock;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.diagnostics.Untranslatable;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.runtime.js.JsError;
import dev.ts2java.translator.emit.Literals;
import dev.ts2java.translator.plan.Demands;
import dev.ts2java.translator.plan.Form;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Writes statements. What Java would call unreachable is left out. */
final class Statements {
  private final Frame frame;

  Statements(Frame frame) {
    this.frame = frame;
  }

  CodeBlock sequence(List<Stmt> statements) {
    CodeBlock.Builder code = CodeBlock.builder();
    for (Stmt statement : statements) {
      if (frame.reachable) {
        Untranslatable.reporting(
                statement.span(),
                frame.program.diagnostics,
                () -> whole(statement.span(), () -> write(statement)))
            .ifPresent(it -> code.add(frame.program.marks.before(statement.span())).add(it));
      }
    }
    return code.build();
  }

  CodeBlock block(List<Stmt> statements) {
    return frame.code("{\n$>$L$<}", frame.scoped(() -> frame.continuations.branch(statements)));
  }

  /** A statement, after those that its expressions need before it. */
  CodeBlock whole(Span place, Supplier<CodeBlock> statement) {
    frame.place = place;
    Map.Entry<CodeBlock, CodeBlock> done = frame.order.apart(statement);
    frame.sole = done.getValue().isEmpty() ? frame.sole : null;
    return frame.code("$L$L", done.getValue(), done.getKey());
  }

  private CodeBlock write(Stmt node) {
    if (node instanceof Stmt.Comment it) {
      return it.lines().isEmpty()
          ? CodeBlock.of("\n")
          : CodeBlock.join(
              it.lines().stream()
                  .map(line -> CodeBlock.of("// $L\n", Literals.inLineComment(line)))
                  .toList(),
              "");
    } else if (node instanceof Stmt.Declare it) {
      return declare(it);
    } else if (node instanceof Stmt.Evaluate it) {
      return frame.effects.evaluate(it.expression());
    } else if (node instanceof Stmt.Return it) {
      return frame.returns.leave(it.value(), it == frame.routine.last);
    } else if (node instanceof Stmt.If it) {
      return frame.code("$L\n", frame.branches.branch(it));
    } else if (node instanceof Stmt.Switch it) {
      return frame.branches.select(it);
    } else if (node instanceof Stmt.Throw it) {
      return ending(frame.code("throw $L;\n", thrown(it.error())));
    } else if (node instanceof Stmt.Try it) {
      return attempt(it);
    }
    return frame.loops.write(node);
  }

  CodeBlock ending(CodeBlock jump) {
    frame.reachable = false;
    return jump;
  }

  private CodeBlock declare(Stmt.Declare node) {
    Variable variable = node.variable();
    Expr value = node.value();
    if (!variable.is(Variable.Trait.STATIC)) {
      return frame.code("$L;\n", frame.declarations.of(node, false));
    }
    Span span = node.span();
    return value == null
        ? CodeBlock.of("")
        : frame.assignments.asStatement(
            new Expr.Assign(span, new Expr.Read(span, variable), "", value));
  }

  /** What is thrown, or what a promise is rejected with. */
  Value thrown(Expr error) {
    Value value = frame.expressions.of(error);
    if (frame.plan.isSubtype(frame.generics.bounded(value).content(), Value.ERROR)) {
      return frame.coercions.to(value, Value.ERROR);
    } else if (!frame.states.isDynamic(value)
        && !(frame.plan.formOf(value.content()) instanceof Form.Union
            && frame.narrowing.membersOf(value.content()).stream()
                .allMatch(it -> frame.plan.isSubtype(it.content(), Value.ERROR)))) {
      frame.demands.ask(Demands.Kind.THROWN_VALUES);
    }
    return frame.callStatic(Value.ERROR, JsError.class, "thrown", frame.states.stored(value));
  }

  private CodeBlock attempt(Stmt.Try node) {
    Set<String> before = frame.known.snapshot();
    CodeBlock.Builder code = CodeBlock.builder().add("try $L", block(node.body()));
    boolean goesOn = frame.reachable;
    Set<String> after = frame.known.snapshot();
    Stmt.Catch handler = node.handler();
    if (handler != null) {
      restart(before);
      code.add(frame.scoped(() -> handle(handler)));
      goesOn |= frame.reachable;
    }
    boolean onlyBodyGoesOn = !frame.reachable && node.finalizer().isEmpty();
    if (handler == null || !node.finalizer().isEmpty()) {
      restart(before);
      code.add(" finally $L", block(node.finalizer()));
      goesOn &= frame.reachable;
    }
    restart(before);
    frame.known.add(onlyBodyGoesOn ? after : Set.of());
    frame.reachable = goesOn;
    return code.add("\n").build();
  }

  private void restart(Set<String> before) {
    frame.known.restore(before);
    frame.known.forgetChanging();
    frame.reachable = true;
  }

  private CodeBlock handle(Stmt.Catch handler) {
    Variable error = handler.error();
    String thrown = frame.name(error == null ? "ignored" : "thrown");
    CodeBlock start =
        error == null
            ? CodeBlock.of("")
            : frame.code(
                "$L;\n",
                frame.declarations.declare(
                    error,
                    Value.ERROR,
                    frame.callStatic(
                        Value.ERROR, JsError.class, "caught", frame.local(thrown, Value.ERROR))));
    return frame.code(
        " catch ($T $L) {\n$>$L$L$<}",
        RuntimeException.class,
        thrown,
        start,
        frame.statements.sequence(handler.body()));
  }
}
