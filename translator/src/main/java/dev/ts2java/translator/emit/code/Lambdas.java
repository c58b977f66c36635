package dev.ts2java.translator.emit.code;

import com.palantir.javapoet.CodeBlock;
import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.Temporaries;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.translator.emit.Decisions;
import dev.ts2java.translator.emit.code.Value.Binds;
import dev.ts2java.translator.plan.Demands;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.Signature;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes functions as values: lambdas, and adapters between function types. */
final class Lambdas {
  private final Frame frame;
  private final Set<CodeBlock> bare = Collections.newSetFromMap(new IdentityHashMap<>());

  Lambdas(Frame frame) {
    this.frame = frame;
  }

  /** How a value of a function type is called; null for any other type. */
  @Nullable Signature signatureOf(JavaType type) {
    List<JavaType> all = type.arguments();
    if (frame.plan.formOf(type) instanceof Form.Callback it) {
      return Signature.of(it.method()).with(frame.plan.bindings(type));
    } else if (!(type.base() instanceof Library)) {
      return null;
    }
    return switch ((Library) type.base()) {
      case RUNNABLE -> Signature.plain("run", all, null);
      case CONSUMER, BI_CONSUMER -> Signature.plain("accept", all, null);
      case PREDICATE, BI_PREDICATE -> Signature.plain("test", all, Value.BOOLEAN);
      case SUPPLIER, FUNCTION, BI_FUNCTION ->
          Signature.plain(
              type.base() == Library.SUPPLIER ? "get" : "apply",
              all.subList(0, all.size() - 1),
              all.get(all.size() - 1));
      default -> null;
    };
  }

  /**
   * A function expression, or the name of a function, as a value of the function type that is
   * wanted or its own.
   */
  Value as(Expr function, @Nullable JavaType wanted) {
    JavaType content = wanted == null ? null : wanted.content().content();
    Stream<JavaType> options =
        content == null
            ? Stream.of()
            : Stream.concat(
                Stream.of(content),
                frame.narrowing.membersOf(content).stream().map(Narrowing.Member::content));
    JavaType type =
        options
            .filter(it -> signatureOf(it) != null)
            .findFirst()
            .orElseGet(() -> ownType(function));
    Signature signature = signatureOf(type);
    if (signature == null || !signature.variables().isEmpty()) {
      throw Refusal.COMPLEX_FUNCTION_VALUE.of();
    }
    Value lambda = callback(function, signature, false).typed(type);
    Value origin =
        !frame.demands.has(Demands.Kind.FUNCTION_IDENTITY)
            ? null
            : function instanceof Expr.Named it
                ? Value.constant(
                    frame.calls.placed(it).module().name().simpleName() + "." + it.name())
                : function instanceof Expr.Read it
                    ? frame.states.asserted(frame.expressions.present(it))
                    : null;
    if (origin != null) {
      return frame.query(type, "$T.<$T>standIn($L, $L)", Js.class, type, origin, lambda);
    }
    return type.equals(content) ? lambda : cast(lambda);
  }

  /** Whether it is a lambda that takes its type from its place. */
  boolean isBare(Value value) {
    return bare.contains(value.code());
  }

  Value cast(Value lambda) {
    return lambda.written(frame.code("($T) $L", lambda.type().content(), lambda));
  }

  private JavaType ownType(Expr function) {
    DataType own =
        function instanceof Expr.Lambda it
            ? it.type()
            : function instanceof Expr.Named it ? it.type() : null;
    return own == null ? Value.ANY : frame.plan.of(own);
  }

  /** How many arguments a function takes at most, where that is known. */
  int arityOf(Expr function) {
    if (function instanceof Expr.Read it
        && signatureOf(frame.valueOf(it.variable()).content()) != null) {
      return Objects.requireNonNull(signatureOf(frame.valueOf(it.variable()).content()))
          .parameters()
          .size();
    }
    return function instanceof Expr.Lambda it
        ? it.function().parameters().size()
        : function instanceof Expr.Named it
            ? frame.calls.placed(it).signature().parameters().size()
            : 1;
  }

  /** A lambda that calls a function; where it {@code tests}, it gives the truth of the result. */
  Value callback(Expr function, Signature signature, boolean tests) {
    boolean hoists =
        Temporaries.isFixed(function) || (frame.order.isUnchanged() && onlyMakesFunction(function));
    return hoists
        ? lambda(functionFor(function, signature), signature, tests)
        : frame.order.afterStatements(
            () -> lambda(functionFor(function, signature), signature, tests));
  }

  /**
   * A function expression itself, or one that calls a function. A value is evaluated once, where it
   * is passed.
   */
  Function functionFor(Expr function, Signature signature) {
    if (function instanceof Expr.Lambda it) {
      return it.function();
    }
    Expr callee =
        function instanceof Expr.Named || function instanceof Expr.BuiltIn
            ? function
            : captured(function);
    int count =
        signature.rest()
                || (callee instanceof Expr.Read read
                    && frame.valueOf(read.variable()).is(Library.OBJECT))
            ? signature.parameters().size()
            : Math.min(signature.parameters().size(), arityOf(callee));
    List<Variable> parameters =
        IntStream.range(0, count)
            .mapToObj(i -> frame.program.variable(i == 0 ? "it" : "next"))
            .toList();
    return forwarding(parameters, signature.rest(), callee);
  }

  /** A function that passes its parameters on, of which the last may be a rest. */
  static Function forwarding(List<Variable> parameters, boolean rest, Expr callee) {
    Span span = callee.span();
    return Function.returning(
            parameters,
            new Expr.Call(span, callee, List.of(), passing(parameters, rest, span), null))
        .withParameters(
            IntStream.range(0, parameters.size())
                .mapToObj(
                    i ->
                        new Function.Parameter(
                            parameters.get(i), false, rest && i == parameters.size() - 1))
                .toList());
  }

  /** The arguments that pass parameters on. */
  private static List<Expr> passing(List<Variable> parameters, boolean rest, Span span) {
    List<Expr> all =
        new ArrayList<>(parameters.stream().map(it -> new Expr.Read(span, it)).toList());
    if (rest) {
      all.add(new Expr.Spread(span, all.remove(all.size() - 1)));
    }
    return all;
  }

  private Expr captured(Expr function) {
    Value value = frame.expressions.present(function);
    return frame.named(
        frame.known.isFixed(value.path())
            ? value
            : frame.order.first(Temporaries.nameFor(function), () -> value));
  }

  /** A value of one function type as one of another; null where it is none. */
  @Nullable Value adapted(Value function, JavaType target) {
    if (signatureOf(function.type()) == null) {
      return null;
    }
    return frame.known.isFixed(function.path())
        ? as(frame.named(function), target)
        : frame.order.afterStatements(
            () -> as(frame.named(frame.order.first("function", () -> function)), target));
  }

  Value lambda(Function function, Signature signature, boolean tests) {
    frame.program.decisions.add(new Decisions.Routine(frame.owner, function, signature, null));
    return lambda(frame.inside(() -> FunctionBody.of(frame, function, signature, tests)));
  }

  Value lambda(FunctionBody body) {
    List<String> names = body.parameters();
    Object head = names.size() == 1 ? names.get(0) : "(" + String.join(", ", names) + ")";
    return lambda(head, body);
  }

  /** One that says the type of its parameter, if it has any. */
  Value typed(FunctionBody body, JavaType parameter) {
    return body.parameters().isEmpty()
        ? lambda(body)
        : lambda(frame.code("($T $L)", parameter, body.parameters().get(0)), body);
  }

  private Value lambda(Object head, FunctionBody body) {
    CodeBlock sole = body.soleExpression();
    CodeBlock code =
        sole != null
            ? frame.code("$L -> $L", head, sole)
            : frame.code("$L -> {\n$>$L$<}", head, body.code());
    bare.add(code);
    return new Value(code, Value.ANY, Binds.ASSIGNMENT, false, null, null, Value.Proofs.NONE);
  }

  /**
   * Whether evaluating it earlier could not be noticed: it reads, or calls a function that just
   * returns a lambda.
   */
  private boolean onlyMakesFunction(Expr node) {
    if (node instanceof Expr.Call call && call.callee() instanceof Expr.Named it) {
      return call.arguments().stream().noneMatch(Effects::in)
          && frame.calls.placed(it).function().body().stream()
              .allMatch(
                  each ->
                      each instanceof Stmt.Return result
                          ? result.value() instanceof Expr.Lambda
                          : each instanceof Stmt.Declare declared
                              && (declared.value() == null || !Effects.in(declared.value())));
    }
    return !Effects.in(node);
  }

  /** Notes that values of a type are compared, and says whether they are functions. */
  boolean noteCompared(JavaType type) {
    boolean functions = signatureOf(type.content()) != null;
    if (functions) {
      frame.demands.ask(Demands.Kind.FUNCTION_IDENTITY);
    }
    return functions;
  }
}
