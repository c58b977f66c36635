package dev.ts2java.translator.generate.statements;

import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.translator.analysis.values.Guards;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.context.FunctionBody;
import dev.ts2java.translator.generate.context.Routine;
import dev.ts2java.translator.java.Completion;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Generates the body of a function for a signature. */
public final class Functions extends StatementPart {
  public Functions(Frame frame) {
    super(frame);
  }

  /** The promise of a module's statements, where they wait. */
  public Value topLevel(List<Stmt> statements, Span file) {
    return continuations()
        .run(statements, JavaType.of(Library.FUTURE, Value.UNDEFINED.type()), file, false, false);
  }

  /** Where it {@code tests}, the function gives the truth of what it returns. */
  public FunctionBody of(Function function, Signature signature, boolean tests) {
    frame.enter(function.variables());
    List<Local> parameters = new ArrayList<>();
    List<Stmt> body = new ArrayList<>();
    List<Function.Parameter> declared = function.parameters();
    List<Expr> given = new ArrayList<>();
    BlockingBodies blocking = new BlockingBodies(frame, function, signature);
    boolean wrapped = blocking.isWrapped();
    for (int i = 0; i < signature.parameters().size(); i++) {
      Function.Parameter own = i < declared.size() ? declared.get(i) : null;
      JavaType type = signature.parameters().get(i);
      boolean direct =
          own != null
              && own.rest() == (signature.rest() && i == signature.parameters().size() - 1)
              && !(wrapped && own.variable().is(Variable.Trait.REASSIGNED))
              && isDirect(own.variable(), type);
      Variable variable =
          own != null && direct
              ? own.variable()
              : frame.program.variable(own == null ? "unused" : "given " + own.variable().name());
      Local local =
          variable.is(Variable.Trait.REASSIGNED)
              ? Local.declared(variable.name(), type, false)
              : frame.declare(variable, type);
      frame.bind(variable, local.read());
      parameters.add(local);
      given.add(new Expr.Read(function.span(), variable));
    }
    for (int i = 0; i < declared.size(); i++) {
      Variable variable = declared.get(i).variable();
      Expr value = valueFor(declared.get(i), i, given, signature, function.span());
      if (!(value instanceof Expr.Read it && it.variable().equals(variable))) {
        body.add(new Stmt.Declare(function.span(), variable, value));
      }
    }
    body.addAll(function.body());
    Guards.Guard guard = frame.program.facts.values().guards().of(function, frame.owner.id());
    if (function.is(Function.Trait.ASYNC)
        && !function.is(Function.Trait.GENERATOR)
        && !blocking.applies()
        && guard == Guards.Guard.OWN_LOOP) {
      return waiting(function, body, signature, parameters, true);
    }
    FunctionBody code =
        function.is(Function.Trait.GENERATOR)
            ? generating(function, body, signature, parameters)
            : blocking.applies()
                ? new FunctionBody(parameters, blocking.of(body))
                : function.is(Function.Trait.ASYNC)
                    ? waiting(function, body, signature, parameters, false)
                    : plain(function, body, signature, parameters, tests);
    List<JavaStmt> statements = code.statements();
    boolean movedIntoCall = guard == Guards.Guard.LOCK && !frame.beforeSuper.isEmpty();
    if (function.body().stream().anyMatch(it -> it.callsSuper() && (movedIntoCall || locks(it)))) {
      statements =
          frame.program.locks.aroundArguments(statements, parameters, function.span(), frame);
    }
    return new FunctionBody(parameters, frame.program.locks.around(guard, statements, frame));
  }

  private boolean locks(Stmt statement) {
    return statement instanceof Stmt.Evaluate it
        && frame.program.facts.values().guards().locks(it.expression(), frame.owner.id());
  }

  /** A parameter that is assigned needs a variable of its own type, or a cell. */
  private boolean isDirect(Variable variable, JavaType type) {
    JavaType own = plan.of(variable, true);
    if (frame.program.numbers.isInt(variable)) {
      return true;
    }
    if (type.base() == Library.OBJECT
        && (own.isPrimitive() || own.equals(Value.STRING))
        && variable.id() >= 0) {
      return false;
    }
    return !variable.is(Variable.Trait.REASSIGNED)
        || (!Frame.needsCell(variable)
            && (plan.of(variable, true).equals(type.unboxed())
                || plan.of(variable, false).equals(type.unboxed())));
  }

  private static Expr valueFor(
      Function.Parameter parameter,
      int position,
      List<Expr> given,
      Signature signature,
      Span span) {
    int fixed = given.size() - (signature.rest() ? 1 : 0);
    if (parameter.rest() && signature.rest() && position > fixed) {
      return new Expr.Call(
          span,
          new Expr.Property(span, given.get(fixed), "slice"),
          List.of(),
          List.of(new Expr.Constant(span, (double) (position - fixed), null)),
          null);
    } else if (parameter.rest() && !(signature.rest() && position == fixed)) {
      List<Expr> items = new ArrayList<>(given.subList(Math.min(position, fixed), fixed));
      if (signature.rest()) {
        items.add(new Expr.Spread(span, given.get(fixed)));
      }
      return new Expr.ArrayOf(span, items, parameter.variable().type().type());
    } else if (position < fixed || parameter.rest()) {
      return given.get(position);
    }
    return signature.rest()
        ? new Expr.Index(
            span,
            given.get(fixed),
            new Expr.Constant(span, (double) (position - fixed), null),
            parameter.optional()
                || parameter.variable().type().optional()
                || signature.parameters().get(fixed).arguments().contains(Value.ANY))
        : new Expr.Nothing(span, false);
  }

  private FunctionBody plain(
      Function function,
      List<Stmt> body,
      Signature signature,
      List<Local> parameters,
      boolean tests) {

    frame.routine = new Routine(signature.result(), tests, body);
    frame.routine.givesInt = frame.program.numbers.givesInt(function);
    List<JavaStmt> code = statements().sequence(body);
    return new FunctionBody(
        parameters,
        Completion.ofAll(code) ? Java.concat(code, returns().atTheEnd(function.span())) : code);
  }

  /** Where no promise is wanted of an async function, it still makes one. */
  private FunctionBody waiting(
      Function function,
      List<Stmt> body,
      Signature signature,
      List<Local> parameters,
      boolean ownLoop) {
    JavaType wanted = signature.result();
    JavaType promise =
        wanted != null && wanted.content().base() == Library.FUTURE
            ? wanted.content()
            : resultOf(function);
    if (promise.base() != Library.FUTURE) {
      throw Refusal.ASYNC_RESULT.of();
    }
    Value run =
        continuations().run(body, promise, function.span(), promise.equals(wanted), ownLoop);
    return new FunctionBody(
        parameters,
        wanted == null
            ? Java.discard(run)
            : List.of(new JavaStmt.Return(coercions().to(run, wanted))));
  }

  private JavaType resultOf(Function function) {
    return function.result() == null ? Value.VOID : plan.stored(function.result());
  }

  private FunctionBody generating(
      Function function, List<Stmt> body, Signature signature, List<Local> parameters) {
    JavaType own = resultOf(function);
    JavaType wanted = Objects.requireNonNullElse(signature.result(), own);
    if (own.arguments().size() != 1) {
      throw Refusal.GENERATOR_RESULT.of();
    }
    JavaType item =
        (wanted.content().arguments().size() == 1 ? wanted.content() : own).arguments().get(0);
    Value result =
        coercions()
            .to(
                continuations()
                    .generate(
                        body,
                        JavaType.of(
                            own.base() == Library.ASYNC_ITERATOR ? own.base() : Library.ITERATOR,
                            item)),
                wanted);
    return new FunctionBody(
        parameters,
        signature.result() == null ? Java.discard(result) : List.of(new JavaStmt.Return(result)));
  }
}
