package dev.ts2java.translator.generate.conversions;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.Temporaries;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.js.JsClass;
import dev.ts2java.runtime.js.MemberName;
import dev.ts2java.runtime.js.Rest;
import dev.ts2java.runtime.js.Waits;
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
    List<JavaType> callable = options.filter(it -> shapes.signatureOf(it) != null).toList();
    JavaType type =
        callable.size() == 1 || !(callable.isEmpty() || callable.contains(ownType(function)))
            ? callable.get(0)
            : ownType(function);
    Signature signature = shapes.signatureOf(type);
    DynamicFunctions untyped = new DynamicFunctions(frame);
    if (signature == null || untyped.takesThis(function)) {
      return standingFor(function, untyped.of(function));
    } else if (!signature.variables().isEmpty()) {
      return standingFor(function, generic(function, type, signature));
    }
    Value lambda = callback(function, signature, false).typed(type);
    boolean isCompared = frame.program.facts.values().isComparedByIdentity(function.span());
    if (function instanceof Expr.Lambda
        && isCompared
        && frame.depth > 0
        && capturesNothing(lambda)) {
      // Java makes such a lambda only once, but a bound method each time.
      return Value.of(type, new JavaExpr.MethodRef(typed(lambda), signature.name()));
    }
    // Properties, a this and static members are all found through the function that is adapted.
    boolean isTraced =
        isCompared
            || (frame.program.facts.types().isDynamicIn(function.span().file())
                && (frame.program.facts.types().mayAddKeys(function.span().file())
                    || classMadeBy(function) != null
                    || (function instanceof Expr.Read it
                        && frame.valueOf(it.variable()).is(Library.OBJECT))));
    Value traced = isTraced ? standingFor(function, lambda) : lambda;
    return !traced.isLambda() || type.equals(content) ? traced : typed(lambda);
  }

  /** A new function that is {@code ===} to the one which an expression names, if it names one. */
  private Value standingFor(Expr function, Value made) {
    JavaType type = classMadeBy(function);
    Value origin =
        type != null
            ? Java.callStatic(Effect.READS, Value.ANY, JsClass.class, "of", Java.classLiteral(type))
            : function instanceof Expr.Named it
                ? Value.constant(
                    frame.program.placed(it).module().name().canonical() + "." + it.name())
                : function instanceof Expr.Read it
                    ? states().asserted(expressions().present(it))
                    : null;
    return origin == null
        ? made
        : Java.callStatic(Effect.READS, made.type(), Js.class, "standIn", origin, made)
            .withTypes(made.type());
  }

  /** The class that a function stands for, where a constructor type is expected; else null. */
  private @Nullable JavaType classMadeBy(Expr function) {
    return function instanceof Expr.Named it && it.name().startsWith(Function.MAKER)
        ? frame.program.placed(it).signature().result()
        : null;
  }

  /** Java has no lambda for a generic method. */
  private Value generic(Expr function, JavaType type, Signature signature) {
    return frame.prelude.around(
        () -> {
          Function body = functionFor(function, signature);
          frame.literals.push(type);
          try {
            return Value.of(
                type, new JavaExpr.Anonymous(type, List.of(overriding(body, signature))));
          } finally {
            frame.literals.pop();
          }
        });
  }

  /** Tells a call through a value of type any what Java's reflection does not show of a method. */
  public JavaMember.Heading described(JavaMember.Heading heading, String key, Signature signature) {
    if (!frame.program.facts.types().isDynamicIn(frame.owner.span().file())) {
      return heading;
    }
    JavaMember.Heading named =
        key.equals(signature.name()) || key.startsWith("[")
            ? heading
            : heading.with(memberName(key));
    JavaMember.Heading paced =
        signature.blocks() ? named.with(JavaMember.Annotation.of(Waits.class)) : named;
    return signature.rest() ? paced.with(JavaMember.Annotation.of(Rest.class)) : paced;
  }

  public static JavaMember.Annotation memberName(String key) {
    return JavaMember.Annotation.of(MemberName.class, "value", Value.constant(key));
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
    } else if (!(function instanceof Expr.Lambda || function instanceof Expr.Named)) {
      Signature known = shapes.signatureOf(plan.of(function.valueType().type()));
      if (known != null) {
        return known.parameters().size();
      }
    }
    return function instanceof Expr.Lambda it
        ? it.function().parameters().size()
        : function instanceof Expr.Named it
            ? frame.program.placed(it).signature().parameters().size()
            : function instanceof Expr.BuiltIn it ? it.which().arityAsValue() : 1;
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
    if (function instanceof Expr.BuiltIn it && signature.rest() && !it.which().isVariadic()) {
      return forwarding(
          IntStream.range(0, arityOf(it)).mapToObj(i -> frame.program.variable("it")).toList(),
          false,
          it);
    }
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
