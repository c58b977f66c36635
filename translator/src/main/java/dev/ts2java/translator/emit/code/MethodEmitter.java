package dev.ts2java.translator.emit.code;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.runtime.js.Getter;
import dev.ts2java.translator.emit.Decisions;
import dev.ts2java.translator.emit.Javadoc;
import dev.ts2java.translator.plan.Demands;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.Signature;
import dev.ts2java.translator.plan.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.checkerframework.checker.initialization.qual.UnknownInitialization;
import org.checkerframework.checker.nullness.qual.EnsuresNonNull;
import org.checkerframework.checker.nullness.qual.EnsuresNonNullIf;
import org.checkerframework.dataflow.qual.AssertMethod;

/**
 * Builds a method or a constructor, and an overload for each optional parameter that is left out.
 */
final class MethodEmitter {
  private final Frame frame;
  private final Function function;
  private final Signature signature;

  /** A signature without a name is a constructor's. */
  MethodEmitter(Frame frame, Function function, Signature signature) {
    this.frame = frame;
    this.function = function;
    this.signature = signature;
  }

  /** A public method that a supertype has, without overloads. */
  static MethodSpec overriding(Frame frame, Function function, Signature signature) {
    FunctionBody body = frame.inside(() -> FunctionBody.of(frame, function, signature, false));
    return new MethodEmitter(frame, function, signature)
        .header(body.parameters())
        .addModifiers(Modifier.PUBLIC)
        .addAnnotation(frame.scope.name(Override.class))
        .addCode(body.code())
        .build();
  }

  List<MethodSpec> emit(boolean overrides) {
    frame.inConstructor = signature.name().isEmpty();
    frame.constructing =
        frame.inConstructor
            || (!function.is(Function.Trait.STATIC)
                && frame.demands.has(Demands.Kind.EARLY, signature.name()));
    FunctionBody body = frame.inside(() -> FunctionBody.of(frame, function, signature, false));
    frame.program.decisions.add(
        new Decisions.Routine(frame.owner, function, signature, body.parameters()));
    List<MethodSpec> all = new ArrayList<>();
    for (int count = signature.required(); count < signature.parameters().size(); count++) {
      List<String> given = body.parameters().subList(0, count);
      all.add(
          contracted(header(given.stream().map(MethodEmitter::plainName).toList()), body, count)
              .addCode(forwarding(given.stream().map(MethodEmitter::plainName).toList()))
              .build());
    }
    MethodSpec.Builder method =
        contracted(header(body.parameters()), body, signature.parameters().size());
    Javadoc.of(function.doc(), List.of(), frame.scope).ifPresent(method::addJavadoc);
    method.addAnnotations(Javadoc.deprecation(function.doc(), frame.scope));
    if (function.is(Function.Trait.GETTER)
        && frame.program.facts.hasGettersReadByName(frame.owner.id())) {
      method.addAnnotation(frame.scope.name(Getter.class));
    }
    if (overrides) {
      method.addAnnotation(frame.scope.name(Override.class));
    }
    all.add(
        (function.is(Function.Trait.ABSTRACT)
                ? method.addModifiers(Modifier.ABSTRACT)
                : method.addCode(body.code()))
            .build());
    return all;
  }

  /** An overload has no variable with a default to tell a parameter from. */
  private static String plainName(String name) {
    return name.matches("given[A-Z]\\w*")
        ? Spelling.inCode(name.substring("given".length()))
        : name;
  }

  private MethodSpec.Builder contracted(MethodSpec.Builder method, FunctionBody body, int count) {
    Function.Contract contract = function.contract();
    if (contract == null || contract.position() >= count) {
      return method;
    }
    int number = contract.position() + 1;
    if (contract.proof() == Function.Proof.ASSERTS_TRUTH) {
      AnnotationSpec.Builder asserts = AnnotationSpec.builder(frame.scope.name(AssertMethod.class));
      return method.addAnnotation(
          (number == 1 ? asserts : asserts.addMember("parameter", "$L", number)).build());
    } else if (!body.provesContract()
        || !(function.is(Function.Trait.STATIC) || function.is(Function.Trait.PRIVATE))) {
      return method;
    }
    frame.demands.ask(Demands.Kind.CONTRACT, function.span());
    return method.addAnnotation(
        contract.proof() == Function.Proof.PREDICATE
            ? AnnotationSpec.builder(frame.scope.name(EnsuresNonNullIf.class))
                .addMember("expression", "$S", "#" + number)
                .addMember("result", "true")
                .build()
            : AnnotationSpec.builder(frame.scope.name(EnsuresNonNull.class))
                .addMember("value", "$S", "#" + number)
                .build());
  }

  private MethodSpec.Builder header(List<String> names) {
    MethodSpec.Builder method =
        signature.name().isEmpty()
            ? MethodSpec.constructorBuilder()
            : MethodSpec.methodBuilder(signature.name());
    JavaType result = signature.result();
    if (result != null) {
      method.returns(frame.scope.type(result));
    }
    if (frame.constructing && !frame.inConstructor) {
      method.addParameter(earlyReceiver(frame));
    }
    for (int i = 0; i < names.size(); i++) {
      method.addParameter(frame.scope.type(signature.parameters().get(i)), names.get(i));
    }
    return method
        .addModifiers(modifiersOf(function.traits(), frame.program))
        .addTypeVariables(frame.generics.declare(function.variables()))
        .addTypeVariables(
            frame.scope.declare(
                signature
                    .variables()
                    .subList(function.variables().size(), signature.variables().size())));
  }

  /** Says that a method can be called while its object is made. */
  static ParameterSpec earlyReceiver(Frame frame) {
    return ParameterSpec.builder(frame.scope.type(frame.owner.type()), "this")
        .addAnnotation(frame.scope.name(UnknownInitialization.class))
        .build();
  }

  /** What is not exported is still used across the packages of namespaces. */
  static List<Modifier> modifiersOf(Set<Function.Trait> traits, CodeEmitter program) {
    return Stream.of(Function.Trait.PUBLIC, Function.Trait.PRIVATE, Function.Trait.STATIC)
        .filter(
            it ->
                traits.contains(it)
                    || (it == Function.Trait.PUBLIC
                        && program.spansPackages
                        && !traits.contains(Function.Trait.PRIVATE)))
        .map(it -> Modifier.valueOf(it.name()))
        .toList();
  }

  private CodeBlock forwarding(List<String> given) {
    List<Object> arguments = new ArrayList<>(given);
    signature.parameters().stream()
        .skip(given.size())
        .forEach(it -> arguments.add(frame.states.nothing(it, false)));
    return frame.code(
        "$L$L($L);\n",
        signature.result() == null ? "" : "return ",
        signature.name().isEmpty() ? "this" : signature.name(),
        arguments);
  }
}
