package dev.ts2java.translator.generate.conversions;

import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.Temporaries;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.translator.generate.context.Alternative;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.context.FunctionBody;
import dev.ts2java.translator.generate.context.SideEffects;
import dev.ts2java.translator.java.Captured;
import dev.ts2java.translator.java.Decisions;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaMember;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes functions as values: lambdas, and adapters between function types. */
public final class Lambdas extends ConversionPart {

  public Lambdas(Frame frame) {
    super(frame);
  }

  /**
   * A function expression, or the name of a function, as a value of the function type that is
   * wanted or its own.
   */
  public Value as(Expr function, @Nullable JavaType wanted) {
    JavaType content = wanted == null ? null : wanted.content().content();
    Stream<JavaType> options =
        content == null
            ? Stream.of()
            : Stream.concat(
                Stream.of(content), shapes.membersOf(content).stream().map(Alternative::content));
    JavaType type =
        options
            .filter(it -> shapes.signatureOf(it) != null)
            .findFirst()
            .orElseGet(() -> ownType(function));
    Signature signature = shapes.signatureOf(type);
    if (signature == null || !signature.variables().isEmpty()) {
      throw Refusal.COMPLEX_FUNCTION_VALUE.of();
    }
    Value lambda = callback(function, signature, false).typed(type);
    boolean compared = frame.program.facts.values().isComparedByIdentity(function.span());
    Value origin =
        !compared
            ? null
            : function instanceof Expr.Named it
                ? Value.constant(
                    frame.program.placed(it).module().name().simpleName() + "." + it.name())
                : function instanceof Expr.Read it
                    ? states().asserted(expressions().present(it))
                    : null;
    if (origin != null) {
      return Java.callStatic(Effect.READS, type, Js.class, "standIn", origin, lambda)
          .withTypes(type);
    }
    if (function instanceof Expr.Lambda && compared && frame.depth > 0 && capturesNothing(lambda)) {
      // Java makes such a lambda only once, but a bound method each time.
      lambda = Value.of(type, new JavaExpr.MethodRef(typed(lambda), signature.name()));
    }
    return type.equals(content) ? lambda : typed(lambda);
  }

  private static boolean capturesNothing(Value lambda) {
    return lambda.isLambda() && !Captured.anythingBy(lambda);
  }

  /** A lambda with its type, for a place that gives it none. */
  public static Value typed(Value lambda) {
    return lambda.code() instanceof JavaExpr.Sequence it
        ? Java.after(it.statements(), typed(it.value().typed(lambda.type())))
        : Java.cast(lambda.type().content(), lambda).typed(lambda.type());
  }

  /** A lambda of one parameter that the source does not have. */
  public Value of(String parameter, JavaType type, UnaryOperator<Value> body) {
    Local local = Local.temporary(parameter, type);
    return Java.lambda(
        List.of(local),
        frame.inside(
            () ->
                frame.prelude.before(
                    () -> List.of(new JavaStmt.Return(body.apply(local.read()))))));
  }

  /** A function as a public method that a supertype has. */
  public JavaMember.Method overriding(Function function, Signature signature) {
    FunctionBody body = frame.function(function, signature, false);
    return new JavaMember.Method(
        JavaMember.Heading.of(Modifier.PUBLIC).with(JavaMember.Annotation.of(Override.class)),
        signature.variables().stream().map(JavaMember.TypeParameter::unbounded).toList(),
        signature.result(),
        signature.name(),
        null,
        body.parameters(),
        body.statements(),
        null);
  }

  private JavaType ownType(Expr function) {
    DataType own =
        function instanceof Expr.Lambda it
            ? it.type()
            : function instanceof Expr.Named it ? it.type() : null;
    return own == null ? Value.ANY : plan.of(own);
  }

  /** How many arguments a function takes at most, where that is known. */
  public int arityOf(Expr function) {
    if (function instanceof Expr.Read it
        && shapes.signatureOf(frame.valueOf(it.variable()).content()) != null) {
      return Objects.requireNonNull(shapes.signatureOf(frame.valueOf(it.variable()).content()))
          .parameters()
          .size();
    }
    return function instanceof Expr.Lambda it
        ? it.function().parameters().size()
        : function instanceof Expr.Named it
            ? frame.program.placed(it).signature().parameters().size()
            : 1;
  }

  /** A lambda that calls a function; where it {@code tests}, it gives the truth of the result. */
  public Value callback(Expr function, Signature signature, boolean tests) {
    return frame.prelude.around(() -> lambda(functionFor(function, signature), signature, tests));
  }

  /**
   * A function expression itself, or one that calls a function. A value is evaluated once, where it
   * is passed.
   */
  public Function functionFor(Expr function, Signature signature) {
    if (function instanceof Expr.Lambda it) {
      return it.function();
    }
    Expr callee =
        function instanceof Expr.Named || function instanceof Expr.BuiltIn
            ? function
            : captured(function);
    int count =
        signature.rest()
                || takesRest(callee)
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

  private boolean takesRest(Expr function) {
    Signature own =
        function instanceof Expr.Read it
            ? shapes.signatureOf(frame.valueOf(it.variable()).content())
            : function instanceof Expr.Named it ? frame.program.placed(it).signature() : null;
    return own != null && own.rest();
  }

  /** A function that passes its parameters on, of which the last may be a rest. */
  public static Function forwarding(List<Variable> parameters, boolean rest, Expr callee) {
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
    Value value = expressions().present(function);
    return frame.named(
        frame.prelude.store(
            Temporaries.nameFor(function),
            value.code() instanceof JavaExpr.Call it && onlyMakesFunction(function)
                ? value.written(it.with(Effect.OPAQUE))
                : value));
  }

  /** A value of one function type as one of another; null where it is none. */
  public @Nullable Value adapted(Value function, JavaType target) {
    return shapes.signatureOf(function.type()) == null
        ? null
        : frame.prelude.around(
            () -> as(frame.named(frame.prelude.store("function", function)), target));
  }

  public Value lambda(Function function, Signature signature, boolean tests) {
    frame.program.decisions.add(new Decisions.Routine(frame.owner, function, signature, null));
    return frame.function(function, signature, tests).asLambda();
  }

  /** Whether it calls a function that just returns a lambda, and so changes nothing. */
  private boolean onlyMakesFunction(Expr node) {
    if (node instanceof Expr.Call call && call.callee() instanceof Expr.Named it) {
      return call.arguments().stream().noneMatch(SideEffects::in)
          && frame.program.placed(it).function().body().stream()
              .allMatch(
                  each ->
                      each instanceof Stmt.Return result
                          ? result.value() instanceof Expr.Lambda
                          : each instanceof Stmt.Declare declared
                              && (declared.value() == null || !SideEffects.in(declared.value())));
    }
    return false;
  }
}
