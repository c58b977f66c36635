package dev.ts2java.translator.emit.code;

import com.palantir.javapoet.CodeBlock;
import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.diagnostics.Untranslatable;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.runtime.js.Async;
import dev.ts2java.translator.plan.Demands;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import dev.ts2java.translator.plan.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes the body of an async function. What comes after an {@code await} is a lambda, and a
 * statement that waits inside is a step of the runtime's {@code Async}.
 */
final class Continuations {
  /** Each is a lambda inside the last, and javac runs out of stack on a longer run. */
  private static final int WAITS = 80;

  /** How many of the last lambdas in a run go without a type. */
  private static final int UNTYPED = 5;

  private final Frame frame;

  Continuations(Frame frame) {
    this.frame = frame;
  }

  /** The promise of some statements; {@code inferred} where Java takes its type from its place. */
  Value run(List<Stmt> body, JavaType promise, Span function, boolean inferred) {
    frame.demands.ask(Demands.Kind.EVENT_LOOP);
    JavaType result = promise.arguments().get(0);
    Value lambda =
        frame.lambdas.lambda(
            frame.inside(
                () -> {
                  frame.routine = new Routine(result, false, body);
                  String name = frame.name("async");
                  frame.routine.async = name;
                  return ended(List.of(name), body, () -> frame.returns.atTheEnd(function));
                }));
    return frame.call(
        promise, "$T.$Lrun($L)", Async.class, inferred ? "" : frame.code("<$T>", result), lambda);
  }

  /** The iterator, of either pace, over what some statements yield. */
  Value generate(List<Stmt> body, JavaType iterator) {
    if (iterator.base() == Library.ASYNC_ITERATOR) {
      frame.demands.ask(Demands.Kind.EVENT_LOOP);
    }
    JavaType item = iterator.arguments().get(0);
    Value lambda =
        lambda(
            () -> {
              frame.routine = new Routine(Value.UNDEFINED.type(), false, body);
              frame.routine.item = item;
              String name = frame.name("generator");
              frame.routine.async = name;
              return ended(List.of(name), body, () -> step("end"));
            });
    return frame.made(
        iterator,
        "$T.$Lgenerate($L)",
        ((Library) iterator.base()).type(),
        frame.code("<$T>", item),
        lambda);
  }

  private String async() {
    return Objects.requireNonNull(frame.routine.async);
  }

  /** {@code return async.method(arguments);}. */
  CodeBlock step(Object method, Object... arguments) {
    CodeBlock call = frame.code("$L.$L($L)", async(), method, List.of(arguments));
    frame.sole = call;
    return frame.statements.ending(frame.code("return $L;\n", call));
  }

  private FunctionBody ended(
      List<String> parameters, List<Stmt> statements, Supplier<CodeBlock> end) {
    CodeBlock code = sequence(statements, end);
    boolean single =
        statements.isEmpty()
            || (statements.size() == 1 && statements.get(0) instanceof Stmt.Return);
    return new FunctionBody(parameters, code, single ? frame.sole : null, false);
  }

  /** Statements that return a step on every way. */
  CodeBlock sequence(List<Stmt> statements, Supplier<CodeBlock> end) {
    int plain = (int) statements.stream().takeWhile(it -> !it.awaits() || staysPlain(it)).count();
    CodeBlock start = frame.statements.sequence(statements.subList(0, plain));
    if (!frame.reachable) {
      return start;
    } else if (plain == statements.size()) {
      return frame.code("$L$L", start, end.get());
    }
    Stmt next = statements.get(plain);
    List<Stmt> rest = statements.subList(plain + 1, statements.size());
    CodeBlock code =
        Untranslatable.reporting(
                next.span(),
                frame.program.diagnostics,
                () -> frame.statements.whole(next.span(), () -> counted(next, rest, end)))
            .orElse(CodeBlock.of(""));
    frame.sole = null;
    return frame.statements.ending(
        frame.code("$L$L$L", start, frame.program.marks.before(next.span()), code));
  }

  /** A choice can stay as it is where every branch that waits leaves it. */
  private static boolean staysPlain(Stmt statement) {
    if (statement instanceof Stmt.Switch it) {
      return it.asTests().stream().allMatch(Continuations::staysPlain);
    }
    return statement instanceof Stmt.If it
        && Stream.of(it.then(), it.otherwise())
            .allMatch(
                branch ->
                    branch.stream().allMatch(each -> !each.awaits() || staysPlain(each))
                        || leaves(branch));
  }

  private static boolean leaves(List<Stmt> branch) {
    Stmt last = branch.get(branch.size() - 1);
    return last instanceof Stmt.Return || last instanceof Stmt.Throw || last instanceof Stmt.Jump;
  }

  /** The statements of a branch, which end as a step where they wait. */
  CodeBlock branch(List<Stmt> statements) {
    return statements.stream().allMatch(it -> !it.awaits() || staysPlain(it))
        ? frame.statements.sequence(statements)
        : sequence(statements, () -> step("next"));
  }

  private CodeBlock counted(Stmt node, List<Stmt> rest, Supplier<CodeBlock> end) {
    Routine routine = frame.routine;
    if (routine.waits == WAITS) {
      throw Refusal.LONG_RUN_OF_WAITS.of(WAITS);
    }
    routine.waits++;
    try {
      return waiting(node, rest, end);
    } finally {
      routine.waits--;
    }
  }

  private CodeBlock waiting(Stmt node, List<Stmt> rest, Supplier<CodeBlock> end) {
    if ((node instanceof Stmt.Yield || node instanceof Stmt.Delegate)
        && frame.routine.item == null) {
      throw Refusal.YIELD_OUTSIDE_GENERATOR.of();
    } else if (frame.routine.async == null) {
      throw Refusal.AWAIT_OUTSIDE_ASYNC.of();
    } else if (node instanceof Stmt.Await it) {
      return await(it, rest, end);
    } else if (node instanceof Stmt.Yield it) {
      Value item = frame.expressions.to(it.item(), Objects.requireNonNull(frame.routine.item));
      return step(it.sent() == null ? "emit" : "exchange", item, receiving(it.sent(), rest, end));
    } else if (node instanceof Stmt.Delegate it) {
      return delegate(it, rest, end);
    }
    CodeBlock first = compound(node);
    Value after = lambda(() -> ended(List.of(), rest, end));
    boolean nothingMore =
        rest.isEmpty() && after.code().toString().matches("\\(\\) -> \\w+\\.(next|end)\\(\\)");
    return nothingMore
        ? frame.code("return $L;\n", first)
        : frame.code("return $L.then($L);\n", first, after);
  }

  private Value receiving(@Nullable Variable variable, List<Stmt> rest, Supplier<CodeBlock> end) {
    return lambda(
        () -> {
          if (variable == null) {
            return ended(List.of(), rest, end);
          }
          String name = frame.name(variable.name());
          frame.bind(variable, frame.local(name, Value.ANY), true);
          return ended(List.of(name), rest, end);
        },
        Value.ANY,
        rest);
  }

  private CodeBlock delegate(Stmt.Delegate node, List<Stmt> rest, Supplier<CodeBlock> end) {
    JavaType item = Objects.requireNonNull(frame.routine.item);
    JavaType wanted = JavaType.of(Library.ITERABLE, item);
    Value source = frame.expressions.of(node.source(), wanted);
    Variable result =
        Objects.requireNonNullElseGet(node.result(), () -> frame.program.variable("ignored"));
    return step(
        "delegate",
        frame.coercions.to(
            source,
            source.is(Library.ASYNC_ITERATOR) ? JavaType.of(Library.ASYNC_ITERATOR, item) : wanted),
        receiving(result, rest, end));
  }

  private CodeBlock await(Stmt.Await node, List<Stmt> rest, Supplier<CodeBlock> end) {
    Variable variable = node.variable();
    Value given = frame.expressions.of(node.promise());
    JavaType content = frame.plan.of(new DataType.PromiseOf(node.value())).arguments().get(0);
    Value promise =
        given.is(Library.FUTURE) && given.state() == NullState.PLAIN
            ? given
            : PromiseCalls.promised(frame, given, content);
    Value after =
        lambda(
            () -> {
              String name = frame.name(variable == null ? "done" : variable.name());
              if (variable != null) {
                JavaType type = promise.type().arguments().get(0);
                frame.bind(
                    variable,
                    type.base() == Library.VOID ? Value.NULL.typed(type) : frame.local(name, type),
                    true);
              }
              return ended(List.of(name), rest, end);
            },
            promise.type().arguments().get(0),
            rest); // Nor does the Nullness Checker get through a long run of calls whose type
    // argument it infers.
    return step(
        isLong(rest) ? frame.code("<$T>await", promise.type().arguments().get(0)) : "await",
        promise,
        after);
  }

  private Value lambda(Supplier<FunctionBody> body) {
    return frame.lambdas.lambda(frame.inside(body));
  }

  /** javac takes twice as long for each lambda inside another whose parameter has no type. */
  private Value lambda(Supplier<FunctionBody> body, JavaType parameter, List<Stmt> rest) {
    return isLong(rest) ? frame.lambdas.typed(frame.inside(body), parameter) : lambda(body);
  }

  private static boolean isLong(List<Stmt> rest) {
    return rest.stream().filter(Stmt::awaits).count() >= UNTYPED;
  }

  private Value block(List<Stmt> statements) {
    return lambda(() -> ended(List.of(), statements, () -> step("next")));
  }

  private CodeBlock compound(Stmt node) {
    if (node instanceof Stmt.Try it) {
      return attempt(it);
    } else if (node instanceof Stmt.Loop it) {
      return labelled(it.label(), true, () -> loop(it));
    } else if (node instanceof Stmt.Each it) {
      return labelled(it.label(), true, () -> each(it));
    } else if (node instanceof Stmt.Block it) {
      return labelled(
          it.label(), false, () -> frame.code("$L.block($L)", async(), block(it.parts())));
    }
    Value choice =
        lambda(
            () -> {
              CodeBlock code = frame.statements.sequence(List.of(node));
              return new FunctionBody(
                  List.of(),
                  frame.reachable ? frame.code("$L$L", code, step("next")) : code,
                  null,
                  false);
            });
    return frame.code("$L.block($L)", async(), choice);
  }

  private CodeBlock labelled(@Nullable String label, boolean isLoop, Supplier<CodeBlock> work) {
    CodeBlock code = frame.loops.within(new Loops.Open(label, isLoop, true), work);
    return label == null ? code : frame.code("$L.labelled($L)", code, Value.constant(label));
  }

  private CodeBlock loop(Stmt.Loop node) {
    List<Value> parts = new ArrayList<>();
    Expr condition = node.condition();
    Span span = node.span();
    if (node.testsLast()) {
      Variable again =
          frame.program.variable(
              "again", DataType.Scalar.BOOLEAN, Variable.Trait.REASSIGNED, Variable.Trait.CAPTURED);
      Expr read = new Expr.Read(span, again);
      frame.order.precede(
          frame.statements.sequence(
              List.of(new Stmt.Declare(span, again, new Expr.Constant(span, true, null)))));
      Expr truth =
          new Expr.Unary(span, "!", new Expr.Unary(span, "!", Objects.requireNonNull(condition)));
      return loop(
          new Stmt.Loop(
              span,
              null,
              List.of(),
              read,
              List.of(new Expr.Assign(span, read, "", truth)),
              node.parts(),
              false));
    } else if (condition != null || !node.steps().isEmpty()) {
      parts.add(
          frame.lambdas.lambda(
              Function.returning(
                  List.of(), condition == null ? new Expr.Constant(span, true, null) : condition),
              Signature.plain("", List.of(), Value.BOOLEAN),
              true));
    }
    node.steps().stream()
        .reduce((first, second) -> new Expr.Binary(span, first, ",", second))
        .ifPresent(
            it ->
                parts.add(
                    frame.lambdas.lambda(
                        Function.returning(List.of(), it),
                        Signature.plain("", List.of(), null),
                        false)));
    parts.add(block(node.parts()));
    return frame.code("$L.loop($L)", async(), parts);
  }

  private CodeBlock each(Stmt.Each node) {
    Value items =
        node.waits() ? frame.expressions.present(node.source()) : frame.loops.itemsOf(node);
    Value turn =
        lambda(
            () -> {
              String name = frame.name(node.variable().name());
              frame.bind(
                  node.variable(),
                  frame.local(
                      name,
                      node.waits()
                          ? items.type().arguments().get(0)
                          : Objects.requireNonNull(frame.sequences.itemOf(items.type()))),
                  true);
              return ended(List.of(name), node.parts(), () -> step("next"));
            });
    return frame.code("$L.$L($L, $L)", async(), node.waits() ? "eachAwaited" : "each", items, turn);
  }

  private CodeBlock attempt(Stmt.Try node) {
    CodeBlock code = frame.code("$L.block($L)", async(), block(node.body()));
    Stmt.Catch handler = node.handler();
    if (handler != null) {
      Variable error = handler.error();
      Value handle =
          lambda(
              () -> {
                String name = frame.name(error == null ? "ignored" : error.name());
                if (error != null) {
                  frame.bind(error, frame.local(name, Value.ERROR), true);
                }
                return ended(List.of(name), handler.body(), () -> step("next"));
              });
      code = frame.code("$L.catching($L)", code, handle);
    }
    return node.finalizer().isEmpty()
        ? code
        : frame.code("$L.always($L)", code, block(node.finalizer()));
  }
}
