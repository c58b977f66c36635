package dev.ts2java.translator.emit.code;

import com.palantir.javapoet.CodeBlock;
import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.Untranslatable;
import dev.ts2java.frontend.ir.ClassCode;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.translator.plan.Demands;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.Signature;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Calls a method or a constructor that is known: its type arguments, arguments and contract. */
final class Invocations {
  private final Frame frame;

  Invocations(Frame frame) {
    this.frame = frame;
  }

  /** A call that the source only implies, as of a getter. */
  Value withoutArguments(CodeBlock receiver, ClassMembers.Method method) {
    return invoke(receiver, method.signature(), method.function(), List.of(), List.of(), null);
  }

  /** A call of a signature, with the function behind it where that is known. */
  Value invoke(
      CodeBlock receiver,
      Signature generic,
      @Nullable Function function,
      List<TypeUse> typeArguments,
      List<Expr> arguments,
      @Nullable JavaType wanted) {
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
      frame.generics.distrust(function, generic, bindings);
      frame.generics.fitBounds(function.variables(), bindings, true);
    }
    Signature signature = generic.with(bindings);
    List<Value> passed = pass(signature, arguments, contract);
    CodeBlock head = receiver;
    boolean onlyTakes =
        signature.result() == null
            || Generics.in(Objects.requireNonNull(generic.result())).findAny().isEmpty();
    boolean inferred =
        onlyTakes
            && generic.parameters().stream()
                .allMatch(
                    it ->
                        it.base() instanceof JavaType.Variable
                            || Generics.in(it).findAny().isEmpty());
    if (!inferred
        && (bindings.values().stream().anyMatch(it -> !frame.arrays.explicit(it).isEmpty())
            || !generic.variables().stream().allMatch(it -> isShownByArgument(it, generic)))) {
      CodeBlock owner =
          !receiver.isEmpty()
              ? receiver
              : function != null && function.is(Function.Trait.STATIC)
                  ? frame.code("$T.", frame.scope.name(frame.owner.name()))
                  : CodeBlock.of("this.");
      head = frame.code("$L<$L>", owner, generic.variables().stream().map(bindings::get).toList());
    }
    frame.loops.noteCall();
    Value result =
        frame.call(
            Objects.requireNonNullElse(signature.result(), Value.VOID),
            "$L$L($L)",
            head,
            signature.name(),
            passed);
    return function == null || contract == null
        ? result
        : proving(result, function, contract.proof(), passed.get(contract.position()));
  }

  /** A lambda without types, or a nothing, does not tell Java what a type variable is. */
  private boolean isShownByArgument(String variable, Signature generic) {
    return generic.parameters().stream()
        .anyMatch(
            it -> {
              Signature function = frame.lambdas.signatureOf(it);
              JavaType showing = function == null ? it : function.result();
              return showing != null
                  && it.state() == JavaType.NullState.PLAIN
                  && Generics.in(showing).anyMatch(variable::equals);
            });
  }

  /** The Nullness Checker applies a contract to a local variable or a field. */
  private Value proving(Value result, Function function, Function.Proof proof, Value argument) {
    String path = argument.path();
    if (proof == Function.Proof.ASSERTS_TRUTH) {
      frame.known.add(
          argument.proofs().whenTrue().stream()
              .filter(it -> !it.startsWith(Knowledge.BINDING) && !it.contains("."))
              .toList());
    } else if (path != null
        && !path.contains(".")
        && argument.type().has(JavaType.Flag.NULLABLE)
        && frame.program.planned.has(Demands.Kind.CONTRACT, function.span())) {
      if (proof == Function.Proof.PREDICATE) {
        return result.proving(new Value.Proofs(Set.of(path), Set.of()));
      }
      frame.known.add(Set.of(path));
    }
    return result;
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
      Generics.infer(result.content(), wanted.content(), generic.variables(), bindings);
      generic.parameters().stream()
          .filter(it -> !(it.content().base() instanceof JavaType.Variable))
          .flatMap(Generics::in)
          .forEach(bindings::remove);
    }
    for (int i = 0; i < Math.min(typeArguments.size(), generic.variables().size()); i++) {
      JavaType type = frame.plan.stored(typeArguments.get(i));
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
                    generic.parameters().stream().flatMap(Generics::in).noneMatch(it::equals)
                        ? Value.VOID
                        : Value.ANY));
    return bindings;
  }

  /**
   * A generic class is made as the one that is wanted, since Java's type arguments are invariant.
   */
  Value construct(Expr.New node, @Nullable JavaType wanted) {
    JavaType own = frame.plan.of(node.type());
    JavaType type =
        wanted != null && wanted.content().base().equals(own.base()) ? wanted.content() : own;
    List<Value> passed = pass(constructorOf(type), node.arguments(), null);
    frame.loops.noteCall();
    frame.order.noteChange();
    return new Reification(frame)
        .told(
            frame.declarations.instance(
                type, frame.scope.name(frame.plan.classOf(type).name()), passed));
  }

  private Signature constructorOf(JavaType type) {
    ClassCode code = frame.plan.codeOf(frame.plan.classOf(type).id());
    if (code == null) {
      throw Untranslatable.again();
    }
    frame.generics.fitBounds(code.variables(), frame.plan.bindings(type), false);
    return frame.program.members.constructorOf(type);
  }

  Value callSuper(List<Expr> given) {
    JavaType base = Objects.requireNonNull(frame.program.members.baseOf(frame.owner.type()));
    if (base.base() != Library.ERROR && !(base.base() instanceof JavaType.Own)) {
      throw Refusal.EXTENDS_FOREIGN.of();
    }
    frame.order.noteRead(); // Nothing can go before it.
    frame.order.noteChange();
    List<Expr> arguments = new ArrayList<>(given);
    if (!frame.beforeSuper.isEmpty()) {
      arguments.set(
          0,
          frame.named(
              frame.order.afterStatements(
                  () -> {
                    frame.order.precede(frame.statements.sequence(frame.beforeSuper));
                    return frame.expressions.of(given.get(0));
                  })));
    }
    return frame.call(
        Value.VOID,
        "super($L)",
        base.base() == Library.ERROR
            ? GlobalCalls.errorArguments(frame, arguments)
            : pass(constructorOf(base), arguments, null));
  }

  /** The arguments in Java's types. Optional ones at the end are left to an overload. */
  private List<Value> pass(
      Signature signature, List<Expr> arguments, Function.@Nullable Contract contract) {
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
              ? frame.states.nothing(parameters.get(i), false)
              : truth
                  ? frame.operators.condition(arguments.get(i))
                  : frame.expressions.to(arguments.get(i), parameters.get(i)));
    }
    List<Expr> others = arguments.subList(Math.min(fixed, arguments.size()), arguments.size());
    if (signature.rest()) {
      passed.add(frame.arrays.list(others, parameters.get(fixed)));
    } else if (others.stream().anyMatch(Effects::in)) {
      throw Refusal.EXTRA_ARGUMENT.of();
    }
    return passed;
  }
}
