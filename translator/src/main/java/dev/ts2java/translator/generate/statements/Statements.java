package dev.ts2java.translator.generate.statements;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.diagnostics.Untranslatable;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.runtime.js.JsError;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.conversions.BlockingCalls;
import dev.ts2java.translator.java.Completion;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Generates statements. What Java would call unreachable is left out. */
public final class Statements extends StatementPart {
  public Statements(Frame frame) {
    super(frame);
  }

  /** One that is refused is reported, and left out. */
  public List<JavaStmt> sequence(List<Stmt> statements) {
    List<JavaStmt> all = new ArrayList<>();
    for (Stmt statement : statements) {
      List<JavaStmt> own = placed(statement.span(), () -> generate(statement));
      all.addAll(own);
      if (!Completion.ofAll(own)) {
        break;
      }
    }
    return all;
  }

  /** The Java of the statement at a place, after what says so. */
  List<JavaStmt> placed(Span place, Supplier<List<JavaStmt>> work) {
    frame.place = place;
    return Untranslatable.reporting(
            place,
            frame.program.diagnostics,
            () -> Java.concat(List.of(new JavaStmt.Origin(place)), frame.prelude.before(work)))
        .orElse(List.of());
  }

  List<JavaStmt> block(List<Stmt> statements) {
    return frame.scoped(
        () -> isPlain() ? sequence(statements) : continuations().branch(statements));
  }

  /** Whether waiting is a call here. */
  boolean isPlain() {
    return frame.program.blocking && frame.routine.async == null;
  }

  private List<JavaStmt> await(Stmt.Await node) {
    Value value = new BlockingCalls(frame).await(node.span(), node.promise(), node.value());
    Variable variable = node.variable();
    return variable == null
        ? Java.discard(value)
        : declare(new Stmt.Declare(node.span(), variable, frame.named(value)));
  }

  private List<JavaStmt> generate(Stmt node) {
    List<JavaStmt> loop = new CallbackLoops(frame).of(node);
    if (loop != null) {
      return loop;
    } else if (node instanceof Stmt.Comment it) {
      return List.of(new JavaStmt.Comment(it.lines()));
    } else if (node instanceof Stmt.Declare it) {
      return declare(it);
    } else if (node instanceof Stmt.Evaluate it) {
      return effects().evaluate(it.expression());
    } else if (node instanceof Stmt.Return it) {
      return returns().leave(it.value(), it == frame.routine.last);
    } else if (node instanceof Stmt.Await it && isPlain()) {
      return await(it);
    } else if (node instanceof Stmt.If it) {
      return branch(it);
    } else if (node instanceof Stmt.Switch it) {
      return new Switches(frame).of(it);
    } else if (node instanceof Stmt.Throw it) {
      return List.of(new JavaStmt.Throw(expressions().thrown(it.error())));
    } else if (node instanceof Stmt.Try it) {
      Stmt.Catch handler = it.handler();
      return List.of(
          new JavaStmt.Try(
              null,
              block(it.body()),
              handler == null ? null : frame.scoped(() -> handle(handler)),
              block(it.finalizer())));
    }
    return loops().of(node);
  }

  private List<JavaStmt> branch(Stmt.If node) {
    List<Stmt> rest = node.otherwise();
    return Java.choose(
        operators().condition(node.condition()),
        () -> block(node.then()),
        () ->
            rest.size() == 1 && rest.get(0) instanceof Stmt.If it
                ? placed(it.span(), () -> branch(it))
                : block(rest));
  }

  private List<JavaStmt> declare(Stmt.Declare node) {
    Variable variable = node.variable();
    Expr value = node.value();
    if (!variable.is(Variable.Trait.STATIC)) {
      return List.of(declarations().of(node));
    }
    Span span = node.span();
    return value == null
        ? List.of()
        : assignments()
            .asStatement(new Expr.Assign(span, new Expr.Read(span, variable), "", value));
  }

  private JavaStmt.Catch handle(Stmt.Catch handler) {
    Variable error = handler.error();
    Local thrown =
        Local.temporary(error == null ? "ignored" : "thrown", Java.type(RuntimeException.class));
    List<JavaStmt> start =
        error == null
            ? List.of()
            : List.of(
                declarations()
                    .declare(
                        error,
                        Value.ERROR,
                        Java.callStatic(Value.ERROR, JsError.class, "caught", thrown.read())));
    return new JavaStmt.Catch(thrown, Java.concat(start, sequence(handler.body())));
  }
}
