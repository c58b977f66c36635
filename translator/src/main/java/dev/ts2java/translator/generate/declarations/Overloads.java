package dev.ts2java.translator.generate.declarations;

import dev.ts2java.frontend.ir.Function;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.context.FunctionBody;
import dev.ts2java.translator.generate.context.ProgramContext;
import dev.ts2java.translator.generate.context.Shapes;
import dev.ts2java.translator.generate.expressions.ExpressionPart;
import dev.ts2java.translator.java.Contract;
import dev.ts2java.translator.java.Decisions;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaMember;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.checkerframework.dataflow.qual.AssertMethod;
import org.jspecify.annotations.Nullable;

/**
 * Generates a method or a constructor, and an overload for each optional parameter that is left
 * out.
 */
final class Overloads extends ExpressionPart {
  private final Function function;
  private final Signature signature;

  /** A signature without a name is a constructor's. */
  Overloads(Frame frame, Function function, Signature signature) {
    super(frame);
    this.function = function;
    this.signature = signature;
  }

  /** The method comes after its overloads, and only it has the annotations. */
  List<JavaMember.Method> generate(Class<?>... annotations) {
    frame.inConstructor = signature.name().isEmpty();
    frame.constructing |= frame.inConstructor;
    FunctionBody body = frame.function(function, signature, false);
    frame.program.decisions.add(
        new Decisions.Routine(frame.owner, function, signature, body.parameters()));
    JavaMember.Heading heading = headingOf(function.traits(), frame.program);
    List<JavaMember.Method> all = new ArrayList<>();
    for (int count = signature.required(); count < signature.parameters().size(); count++) {
      List<Local> given =
          body.parameters().stream()
              .limit(count)
              .map(it -> Local.declared(plainName(it.name()), it.type(), true))
              .toList();
      all.add(method(heading, given, forwarding(given, signature)));
    }
    for (Class<?> annotation : annotations) {
      heading = heading.with(JavaMember.Annotation.of(annotation));
    }
    if (plan.codeOf(frame.owner.id()) != null) {
      heading =
          lambdas()
              .described(
                  heading,
                  frame.inConstructor || function.name().isEmpty()
                      ? signature.name()
                      : (function.is(Function.Trait.SETTER) ? "set " : "") + function.name(),
                  signature);
    }
    all.add(
        method(
            (function.is(Function.Trait.ABSTRACT) ? heading.with(Modifier.ABSTRACT) : heading)
                .with(function.doc()),
            body.parameters(),
            function.is(Function.Trait.ABSTRACT) ? List.of() : body.statements()));
    return all;
  }

  /** The constructors that only call one with further parameters, which they leave empty. */
  List<JavaMember.Method> leadingTo(Signature longer) {
    frame.inConstructor = true;
    List<JavaMember.Method> all = new ArrayList<>();
    for (int count = signature.required(); count <= signature.parameters().size(); count++) {
      List<Local> given =
          IntStream.range(0, count)
              .mapToObj(
                  i ->
                      Local.declared(
                          function
                              .parameters()
                              .get(i)
                              .variable()
                              .name()
                              .replaceFirst("^given ", ""),
                          signature.parameters().get(i),
                          true))
              .toList();
      all.add(
          method(
              headingOf(function.traits(), frame.program).with(function.doc()),
              given,
              forwarding(given, longer)));
    }
    return all;
  }

  /** An overload has no variable with a default to tell a parameter from. */
  private static String plainName(String name) {
    return name.matches("given[A-Z]\\w*") ? name.substring("given".length()) : name;
  }

  private JavaMember.Method method(
      JavaMember.Heading given, List<Local> parameters, List<JavaStmt> body) {
    Contract contract = contractFor(parameters.size());
    JavaMember.Heading heading = given;
    if (contract != null && contract.proof() == Function.Proof.ASSERTS_TRUTH) {
      heading =
          heading.with(
              contract.position() == 0
                  ? JavaMember.Annotation.of(AssertMethod.class)
                  : JavaMember.Annotation.of(
                      AssertMethod.class, "parameter", Value.constant(contract.position() + 1.0)));
    }
    // An override need not prove what the method above it does.
    boolean mayProve =
        contract != null
            && contract.proof() != Function.Proof.ASSERTS_TRUTH
            && parameters.get(contract.position()).type().mayBeNull()
            && parameters.get(contract.position()).isFinal()
            && (function.is(Function.Trait.STATIC) || function.is(Function.Trait.PRIVATE));
    List<JavaMember.TypeParameter> variables =
        Stream.concat(
                generics().declare(function.variables()).stream(),
                signature.variables().stream()
                    .skip(function.variables().size())
                    .map(JavaMember.TypeParameter::unbounded))
            .toList();
    return new JavaMember.Method(
        heading,
        variables,
        signature.result(),
        signature.name(),
        frame.constructing && !frame.inConstructor ? frame.owner.type() : null,
        parameters,
        body,
        mayProve ? contract : null);
  }

  private @Nullable Contract contractFor(int parameters) {
    Function.Contract own = function.contract();
    return own == null || own.position() >= parameters
        ? null
        : new Contract(function.span(), own.proof(), own.position());
  }

  /** What is not exported is still used across the packages of namespaces. */
  static JavaMember.Heading headingOf(Set<Function.Trait> traits, ProgramContext program) {
    return JavaMember.Heading.of(
        Stream.of(Function.Trait.PUBLIC, Function.Trait.PRIVATE, Function.Trait.STATIC)
            .filter(
                it ->
                    traits.contains(it)
                        || (it == Function.Trait.PUBLIC
                            && program.spansPackages
                            && !traits.contains(Function.Trait.PRIVATE)))
            .map(it -> Modifier.valueOf(it.name()))
            .toArray(Modifier[]::new));
  }

  private Value empty(JavaType type) {
    return type.isPrimitive()
        ? Value.constant(type.equals(Value.BOOLEAN) ? (Object) false : 0.0)
        : states().nothing(type, false);
  }

  private List<JavaStmt> forwarding(List<Local> given, Signature target) {
    List<Value> arguments =
        Stream.concat(
                given.stream().map(Local::read),
                target.parameters().stream().skip(given.size()).map(this::empty))
            .toList();
    JavaType result = signature.result();
    if (signature.name().isEmpty()) {
      return List.of(
          new JavaStmt.Evaluate(
              Value.of(Value.VOID, new JavaExpr.ConstructorCall(false, arguments))));
    }
    Value self =
        function.is(Function.Trait.STATIC)
            ? frame.homeOf(frame.owner)
            : Value.of(frame.owner.type(), new JavaExpr.This(false, null));
    Value call =
        Value.of(
            Objects.requireNonNullElse(result, Value.VOID),
            new JavaExpr.Call(self, signature.name(), arguments, Effect.WRITES));
    List<JavaType> omitted = target.parameters().subList(given.size(), target.parameters().size());
    if (omitted.stream()
        .filter(it -> it.state().wraps())
        .flatMap(Shapes::variablesIn)
        .anyMatch(signature.variables()::contains)) {
      // From an empty wrapper, the Nullness Checker would infer that the variable admits no null.
      call =
          call.withTypes(
              signature.variables().stream()
                  .map(it -> JavaType.of(new JavaType.Variable(it)))
                  .toList());
    }
    Contract contract = contractFor(given.size());
    Value proving =
        contract == null ? call : call.written(((JavaExpr.Call) call.code()).with(contract));
    return List.of(result == null ? new JavaStmt.Evaluate(proving) : new JavaStmt.Return(proving));
  }
}
