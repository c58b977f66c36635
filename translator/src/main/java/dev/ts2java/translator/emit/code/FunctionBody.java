package dev.ts2java.translator.emit.code;

import com.palantir.javapoet.CodeBlock;
import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The Java of a function for a signature.
 *
 * @param soleExpression what a lambda can be shortened to, if anything
 * @param provesContract whether each way out that the contract speaks of has its parameter not null
 */
record FunctionBody(
    List<String> parameters,
    CodeBlock code,
    @Nullable CodeBlock soleExpression,
    boolean provesContract) {
  /** Where it {@code tests}, the function gives the truth of what it returns. */
  static FunctionBody of(Frame frame, Function function, Signature signature, boolean tests) {
    frame.generics.enter(function.variables());
    List<String> names = new ArrayList<>();
    List<Stmt> body = new ArrayList<>();
    List<Function.Parameter> declared = function.parameters();
    List<Expr> given = new ArrayList<>();
    for (int i = 0; i < signature.parameters().size(); i++) {
      Function.Parameter own = i < declared.size() ? declared.get(i) : null;
      JavaType type = signature.parameters().get(i);
      boolean direct =
          own != null
              && own.rest() == (signature.rest() && i == signature.parameters().size() - 1)
              && isDirect(frame, own.variable(), type);
      String name =
          frame.name(
              own == null
                  ? "unused"
                  : direct ? own.variable().name() : "given " + own.variable().name());
      Variable variable = own != null && direct ? own.variable() : frame.program.variable(name);
      frame.bind(variable, frame.local(name, type), !variable.is(Variable.Trait.REASSIGNED));
      names.add(name);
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
    return function.is(Function.Trait.GENERATOR)
        ? generating(frame, function, body, signature, names)
        : function.is(Function.Trait.ASYNC)
            ? waiting(frame, function, body, signature, names)
            : plain(frame, function, body, signature, names, tests);
  }

  /** A parameter that is assigned needs a variable of its own type, or a cell. */
  private static boolean isDirect(Frame frame, Variable variable, JavaType type) {
    JavaType own = frame.plan.of(variable, true);
    if (type.base() == Library.OBJECT
        && (own.isPrimitive() || own.equals(Value.STRING))
        && variable.id() >= 0) {
      return false;
    }
    return !variable.is(Variable.Trait.REASSIGNED)
        || (!Declarations.needsCell(variable)
            && (frame.plan.of(variable, true).equals(type.unboxed())
                || frame.plan.of(variable, false).equals(type.unboxed())));
  }

  private static Expr valueFor(
      Function.Parameter parameter,
      int position,
      List<Expr> given,
      Signature signature,
      Span span) {
    int fixed = given.size() - (signature.rest() ? 1 : 0);
    if (parameter.rest() && !(signature.rest() && position == fixed)) {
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
            parameter.optional())
        : new Expr.Nothing(span, false);
  }

  private static FunctionBody plain(
      Frame frame,
      Function function,
      List<Stmt> body,
      Signature signature,
      List<String> names,
      boolean tests) {
    Function.Contract contract = function.contract();
    frame.routine = new Routine(signature.result(), tests, body);
    frame.routine.proved =
        contract == null || !signature.parameters().get(contract.position()).mayBeNull()
            ? null
            : names.get(contract.position());
    frame.sole = null;
    CodeBlock code = frame.statements.sequence(body);
    CodeBlock sole =
        body.size() == 1
                && (body.get(0) instanceof Stmt.Return || body.get(0) instanceof Stmt.Evaluate)
            ? frame.sole
            : null;
    if (frame.reachable) {
      sole = signature.result() == null ? sole : null;
      code = frame.code("$L$L", code, frame.returns.atTheEnd(function.span()));
    }
    return new FunctionBody(names, code, sole, frame.routine.proved != null);
  }

  /** Where no promise is wanted of an async function, it still makes one. */
  private static FunctionBody waiting(
      Frame frame, Function function, List<Stmt> body, Signature signature, List<String> names) {
    JavaType wanted = signature.result();
    JavaType promise =
        wanted != null && wanted.content().base() == Library.FUTURE
            ? wanted.content()
            : resultOf(frame, function);
    if (promise.base() != Library.FUTURE) {
      throw Refusal.ASYNC_RESULT.of();
    }
    Value run = frame.continuations.run(body, promise, function.span(), promise.equals(wanted));
    Value result = wanted == null ? run : frame.coercions.to(run, wanted);
    return new FunctionBody(
        names,
        frame.code("$L$L;\n", wanted == null ? "" : "return ", result),
        result.code(),
        false);
  }

  private static JavaType resultOf(Frame frame, Function function) {
    return function.result() == null ? Value.VOID : frame.plan.stored(function.result());
  }

  private static FunctionBody generating(
      Frame frame, Function function, List<Stmt> body, Signature signature, List<String> names) {
    JavaType own = resultOf(frame, function);
    JavaType wanted = Objects.requireNonNullElse(signature.result(), own);
    if (own.arguments().size() != 1) {
      throw Refusal.GENERATOR_RESULT.of();
    }
    JavaType item =
        (wanted.content().arguments().size() == 1 ? wanted.content() : own).arguments().get(0);
    Value result =
        frame.coercions.to(
            frame.continuations.generate(
                body,
                JavaType.of(
                    own.base() == Library.ASYNC_ITERATOR ? own.base() : Library.ITERATOR, item)),
            wanted);
    return new FunctionBody(
        names,
        frame.code("$L$L;\n", signature.result() == null ? "" : "return ", result),
        result.code(),
        false);
  }
}
