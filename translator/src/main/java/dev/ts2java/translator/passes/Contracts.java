package dev.ts2java.translator.passes;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.translator.java.CodeClass;
import dev.ts2java.translator.java.Contract;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaMember;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import org.checkerframework.checker.nullness.qual.EnsuresNonNull;
import org.checkerframework.checker.nullness.qual.EnsuresNonNullIf;

/**
 * Finds the methods whose bodies prove what TypeScript's {@code is} and {@code asserts} say of a
 * parameter, so that the Nullness Checker can be told.
 */
final class Contracts {
  /** For each function, the overload that has its body. */
  private final Map<Span, JavaMember.Method> methods = new LinkedHashMap<>();

  private final Map<Span, Boolean> proved = new HashMap<>();
  private final BiPredicate<Contracts, JavaMember.Method> prover;

  Contracts(List<CodeClass> classes, BiPredicate<Contracts, JavaMember.Method> prover) {
    this.prover = prover;
    for (CodeClass type : classes) {
      for (JavaMember member : type.members()) {
        if (member instanceof JavaMember.Method it && it.contract() != null) {
          methods.merge(
              Objects.requireNonNull(it.contract()).function(),
              it,
              BinaryOperator.maxBy(Comparator.comparingInt(each -> each.parameters().size())));
        }
      }
    }
    // From here on it is only read, by several threads.
    methods.values().forEach(it -> holds(Objects.requireNonNull(it.contract())));
  }

  /** A function that relies on its own contract is taken not to have it there. */
  private boolean holds(Contract contract) {
    JavaMember.Method method = methods.get(contract.function());
    if (method != null && !proved.containsKey(contract.function())) {
      proved.put(contract.function(), false);
      proved.put(contract.function(), prover.test(this, method));
    }
    return proved.getOrDefault(contract.function(), false);
  }

  /** What is known after a call has returned, or for a predicate, returned true. */
  NonNullPaths apply(JavaExpr.Call call, NonNullPaths known) {
    Contract contract = Objects.requireNonNull(call.contract());
    Value argument = call.arguments().get(contract.position());
    return argument.code() instanceof JavaExpr.Read it
            && it.local().type().has(JavaType.Flag.NULLABLE)
            && holds(contract)
        ? known.with(argument)
        : known;
  }

  JavaMember.Method annotated(JavaMember.Method method) {
    Contract contract = method.contract();
    if (contract == null || !holds(contract)) {
      return method;
    }
    Value parameter = Value.constant("#" + (contract.position() + 1));
    return method.with(
        method
            .heading()
            .with(
                contract.proof() == Function.Proof.PREDICATE
                    ? new JavaMember.Annotation(
                        EnsuresNonNullIf.class,
                        List.of(
                            Map.entry("expression", parameter),
                            Map.entry("result", Value.constant(true))))
                    : JavaMember.Annotation.of(EnsuresNonNull.class, "value", parameter)),
        method.body());
  }
}
