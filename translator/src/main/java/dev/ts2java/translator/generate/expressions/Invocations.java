package dev.ts2java.translator.generate.expressions;

import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.Untranslatable;
import dev.ts2java.frontend.ir.ClassCode;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.runtime.js.JsError;
import dev.ts2java.translator.generate.context.ClassMembers;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.context.Shapes;
import dev.ts2java.translator.generate.context.SideEffects;
import dev.ts2java.translator.generate.conversions.BlockingCalls;
import dev.ts2java.translator.generate.conversions.Generics;
import dev.ts2java.translator.java.Contract;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.Signature;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Calls a method or a constructor that is known: its type arguments, arguments and contract. */
public final class Invocations extends ExpressionPart {

  public Invocations(Frame frame) {
    super(frame);
  }

  /** A call that the source only implies, as of a getter. */
  public Value withoutArguments(Value receiver, ClassMembers.Method method) {
    return invoke(receiver, method.signature(), method.function(), List.of(), List.of(), null);
  }

  /** A call of a signature, with the function behind it where that is known. */
  public Value invoke(
      Value receiver,
      Signature generic,
      @Nullable Function function,
      List<TypeUse> typeArguments,
      List<Expr> arguments,
      @Nullable JavaType wanted) {
    if (SpreadArguments.isNeeded(generic, arguments)) {
      return frame.prelude.holding(
          receiver,
          "receiver",
          held ->
              new SpreadArguments(frame)
                  .spelledOut(
                      generic.with(bindings(generic, typeArguments, arguments, false, wanted)),
                      arguments,
                      all -> invoke(held, generic, function, typeArguments, all, wanted)));
    }
    Function.Contract contract =
        function == null
                || function.contract() == null
                || function.contract().position() >= arguments.size()
            ? null
            : function.contract();
    Map<String, JavaType> bindings =
        bindings(
            generic,
            typeArguments,
            arguments,
            contract != null && contract.proof() == Function.Proof.ASSERTS_PRESENCE,
            wanted);
    if (function != null) {
      generics().distrust(function, generic, bindings);
      generics()
          .fitBounds(function.variables(), bindings, !holdsInstantiatedClass(generic.result()));
    }
    Signature signature = generic.with(bindings);
    List<Value> passed = pass(signature, arguments, function, contract);

    boolean onlyTakes =
        signature.result() == null
            || Shapes.variablesIn(Objects.requireNonNull(generic.result())).findAny().isEmpty();
    boolean inferred =
        onlyTakes
            && generic.parameters().stream()
                .allMatch(
                    it ->
                        it.base() instanceof JavaType.Variable
                            || Shapes.variablesIn(it).findAny().isEmpty());
    boolean spelled =
        inferred
            ? passesLambdaAsVariable(generic, passed)
            : bindings.values().stream().anyMatch(it -> !shapes.explicit(it).isEmpty())
                || passed.stream().anyMatch(Invocations::onlyThrows)
                || !generic.variables().stream().allMatch(it -> isShownByArgument(it, generic));
    JavaExpr.Call call =
        new JavaExpr.Call(receiver.alone(), signature.name(), passed, Effect.WRITES)
            .with(
                generic.variables().stream().map(bindings::get).toList(),
                spelled ? JavaExpr.Inference.NOWHERE : JavaExpr.Inference.FROM_ARGUMENTS);
    Value result =
        Value.of(
            Objects.requireNonNullElse(signature.result(), Value.VOID),
            function == null || contract == null
                ? call
                : call.with(new Contract(function.span(), contract.proof(), contract.position())));
    return signature.blocks() ? new BlockingCalls(frame).started(result) : result;
  }

  /** Such a lambda shows no type of result. */
  private static boolean onlyThrows(Value argument) {
    return argument.code() instanceof JavaExpr.Lambda it
        && !it.body().isEmpty()
        && it.body().get(it.body().size() - 1) instanceof JavaStmt.Throw;
  }

  /** No view can show an object of a generic class as one with other arguments. */
  private boolean isInstantiatedClass(@Nullable JavaType type) {
    return type != null
        && type.content().base() instanceof JavaType.Own it
        && Shapes.variablesIn(type).findAny().isPresent()
        && plan.codeOf(it.id()) != null;
  }

  /** The same for an interface too, whose methods give such objects. */
  private boolean holdsInstantiatedClass(@Nullable JavaType type) {
    return isInstantiatedClass(type)
        || (type != null
            && plan.formOf(type.content()) instanceof Form.Data data
            && data.methods().stream().anyMatch(it -> isInstantiatedClass(it.result())));
  }

  /** Java infers no interface for a lambda whose parameter is of a type variable. */
  private static boolean passesLambdaAsVariable(Signature generic, List<Value> passed) {
    return IntStream.range(0, passed.size())
        .anyMatch(
            i ->
                passed.get(i).isLambda()
                    && generic.parameters().get(i).base() instanceof JavaType.Variable it
                    && generic.variables().contains(it.name()));
  }

  /** A lambda without types, or a nothing, does not tell Java what a type variable is. */
  private boolean isShownByArgument(String variable, Signature generic) {
    return generic.parameters().stream()
        .anyMatch(
            it -> {
              Signature function = shapes.signatureOf(it);
              JavaType showing = function == null ? it : function.result();
              boolean isCircular =
                  function != null
                      && function.parameters().stream()
                          .flatMap(Shapes::variablesIn)
                          .anyMatch(variable::equals);
              return showing != null
                  && !isCircular
                  && it.state() == JavaType.NullState.PLAIN
                  && Shapes.variablesIn(showing).anyMatch(variable::equals);
            });
  }

  /**
   * A call that the source does not have gets its type arguments from its arguments, which are
   * variables.
   */
  private Map<String, JavaType> bindings(
      Signature generic,
      List<TypeUse> typeArguments,
      List<Expr> arguments,
      boolean present,
      @Nullable JavaType wanted) {
    Map<String, JavaType> bindings = new HashMap<>();
    JavaType result = generic.result();
    if (result != null && wanted != null && !result.content().arguments().isEmpty()) {
      // Java's type arguments are invariant, so a variable that only takes values in is what the
      // result needs.
      Generics.infer(
          generic.blocks() ? BlockingCalls.promiseOf(result) : result.content(),
          wanted.content(),
          generic.variables(),
          bindings);
      generic.parameters().stream()
          .filter(it -> !(it.content().base() instanceof JavaType.Variable))
          .flatMap(Shapes::variablesIn)
          .forEach(bindings::remove);
    }
    for (int i = 0; i < Math.min(typeArguments.size(), generic.variables().size()); i++) {
      JavaType type = plan.stored(typeArguments.get(i));
      JavaType wider = bindings.get(generic.variables().get(i));
      if (wider == null
          || !wider.state().admitsAllOf(type.state())
          || type.base() == Library.OBJECT) {
        bindings.put(generic.variables().get(i), (present ? type.content() : type).boxed());
      }
    }
    for (int i = 0;
        typeArguments.isEmpty()
            && !generic.variables().isEmpty()
            && i < Math.min(arguments.size(), generic.parameters().size());
        i++) {
      if (arguments.get(i) instanceof Expr.Read it) {
        Generics.infer(
            generic.parameters().get(i),
            frame.valueOf(it.variable()).type(),
            generic.variables(),
            bindings);
      }
    }
    generic
        .variables()
        .forEach(
            it ->
                bindings.putIfAbsent(
                    it,
                    generic.parameters().stream().flatMap(Shapes::variablesIn).noneMatch(it::equals)
                        ? Value.VOID
                        : Value.ANY));
    return bindings;
  }

  /**
   * A generic class is made as the one that is wanted, since Java's type arguments are invariant.
   */
  public Value construct(Expr.New node, @Nullable JavaType wanted) {
    JavaType own = plan.of(node.type());
    JavaType type =
        wanted != null && wanted.content().base().equals(own.base()) ? wanted.content() : own;
    Signature constructor = constructorOf(type);
    return new SpreadArguments(frame)
        .spelledOut(
            constructor,
            node.arguments(),
            all ->
                new Reification(frame)
                    .told(
                        containers()
                            .instance(
                                type,
                                type.base(),
                                pass(constructor, all, null, null),
                                Effect.WRITES)));
  }

  private Signature constructorOf(JavaType type) {
    ClassCode code = plan.codeOf(plan.classOf(type).id());
    if (code == null) {
      throw Untranslatable.again();
    }
    generics().fitBounds(code.variables(), plan.bindings(type), false);
    return members.constructorOf(type);
  }

  public Value callSuper(List<Expr> given) {
    JavaType base = Objects.requireNonNull(members.baseOf(frame.owner.type()));
    boolean isCollection = List.of(Library.LIST, Library.MAP, Library.SET).contains(base.base());
    if (base.base() != Library.ERROR && !isCollection && !(base.base() instanceof JavaType.Own)) {
      throw Refusal.EXTENDS_FOREIGN.of();
    }
    // Nothing can go before it.
    List<Expr> arguments = new ArrayList<>(given);
    if (!frame.beforeSuper.isEmpty()) {
      arguments.set(
          0,
          frame.named(
              frame.prelude.around(
                  () -> {
                    frame.prelude.add(frame.statements(frame.beforeSuper));
                    return expressions().of(given.get(0));
                  })));
    }
    return Value.of(
        Value.VOID,
        new JavaExpr.ConstructorCall(
            true,
            base.base() == Library.ERROR
                ? errorArguments(arguments)
                : isCollection
                    ? firstItems(base, arguments)
                    : pass(constructorOf(base), arguments, null, null)));
  }

  /** What an array starts with: a length, or items. Lowering passes none to a map or a set. */
  private List<Value> firstItems(JavaType list, List<Expr> given) {
    if (given.isEmpty()) {
      return List.of();
    }
    return List.of(
        given.size() == 1
                && !(given.get(0) instanceof Expr.Spread)
                && plan.of(given.get(0).valueType().type()).unboxed().equals(Value.DOUBLE)
            ? expressions().to(given.get(0), Value.DOUBLE)
            : arrays().list(given, list));
  }

  /** The arguments in Java's types. Optional ones at the end are left to an overload. */
  private List<Value> pass(
      Signature signature,
      List<Expr> arguments,
      @Nullable Function callee,
      Function.@Nullable Contract contract) {
    List<JavaType> parameters = signature.parameters();
    int fixed = parameters.size() - (signature.rest() ? 1 : 0);
    List<Value> passed = new ArrayList<>();
    for (int i = 0; i < fixed && (i < arguments.size() || i < signature.required()); i++) {
      boolean truth =
          contract != null
              && contract.position() == i
              && contract.proof() == Function.Proof.ASSERTS_TRUTH;
      passed.add(
          i >= arguments.size()
              ? states().nothing(parameters.get(i), false)
              : truth
                  ? operators().condition(arguments.get(i))
                  : callee != null
                          && i < callee.parameters().size()
                          && frame.program.numbers.isInt(callee.parameters().get(i).variable())
                      ? integers().proved(expressions().of(arguments.get(i)), parameters.get(i))
                      : expressions().to(arguments.get(i), parameters.get(i)));
    }
    List<Expr> others = arguments.subList(Math.min(fixed, arguments.size()), arguments.size());
    if (signature.rest() && parameters.get(fixed).base() != Library.LIST) {
      // Its type is one that only a type argument decides, or a union of tuples.
      Value all = arrays().list(others, JavaType.of(Library.LIST, Value.ANY));
      passed.add(coercions().to(all, parameters.get(fixed)));
    } else if (signature.rest()) {
      boolean constant =
          callee != null
              && callee.is(Function.Trait.STATIC)
              && callee.parameters().size() > fixed
              && jdk().isConstant(callee.parameters().get(fixed).variable());
      passed.add(arrays().list(others, parameters.get(fixed), constant));
    } else if (others.stream().anyMatch(SideEffects::in)) {
      throw Refusal.EXTRA_ARGUMENT.of();
    }
    return passed;
  }

  /** An error's message, which is empty where it is undefined, and its cause. */
  public List<Value> errorArguments(List<Expr> arguments) {
    List<Value> all = new ArrayList<>();
    arguments.stream()
        .limit(1)
        .forEach(
            it ->
                all.add(
                    expressions()
                        .to(
                            new Expr.Default(it.span(), it, new Expr.Constant(it.span(), "", null)),
                            Value.STRING)));
    if (arguments.size() > 1
        && arguments.get(1) instanceof Expr.ObjectOf options
        && options.entries().size() == 1
        && "cause".equals(options.entries().get(0).name())) {
      all.add(expressions().to(options.entries().get(0).value(), Value.ANY));
    } else if (arguments.size() > 1) {
      all.add(
          Java.callStatic(
              Value.ANY, JsError.class, "causeIn", expressions().stored(arguments.get(1))));
    }
    return all;
  }
}
