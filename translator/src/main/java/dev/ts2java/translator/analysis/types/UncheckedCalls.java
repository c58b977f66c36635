package dev.ts2java.translator.analysis.types;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.DataTypes;
import dev.ts2java.frontend.ir.Definitions;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Generic;
import dev.ts2java.frontend.ir.Member;
import dev.ts2java.frontend.ir.MemberTable;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.ValueFlow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A function that makes up a value of a type variable gives any value there, for its caller to
 * check. A caller that takes that as a value of its own type variable makes one up in turn.
 */
public final class UncheckedCalls extends TypedWalker {
  /** The flow from a call's result, which there is once a variable turns out to be unchecked. */
  private record Waiting(Span variable, ValueFlow flow) {}

  private final List<Waiting> waiting = new ArrayList<>();

  public UncheckedCalls(Definitions types) {
    super(types);
  }

  @Override
  public void expression(Expr node) {
    if (node instanceof Expr.Call it && !it.typeArguments().isEmpty()) {
      Function called = functionOf(it.callee());
      TypeUse result = called == null ? null : called.result();
      TypeUse known = it.result();
      if (called != null && result != null && known != null) {
        called.variables().stream()
            .filter(each -> isChecked(each, called, result.type()))
            .forEach(
                each ->
                    waiting.add(
                        new Waiting(
                            each.span(),
                            new ValueFlow(
                                it.span(),
                                madeUp(result, each, called, it),
                                known,
                                ValueFlow.Kind.VALUE,
                                generics()))));
      }
    }
    super.expression(node);
  }

  private static TypeUse madeUp(TypeUse result, Generic variable, Function called, Expr.Call call) {
    Map<String, TypeUse> bindings = new HashMap<>();
    for (int i = 0; i < Math.min(called.variables().size(), call.typeArguments().size()); i++) {
      bindings.put(called.variables().get(i).name(), call.typeArguments().get(i));
    }
    bindings.put(variable.name(), TypeUse.ANY);
    return DataTypes.substitute(result, bindings);
  }

  private @Nullable Function functionOf(Expr callee) {
    if (callee instanceof Expr.Property property
        && property.member() instanceof Member.Declared it) {
      MemberTable.Method method =
          members.ofClass(
              types.self(it.definition()),
              it.key(),
              null,
              property.owner() instanceof Expr.ClassName);
      return method == null ? null : method.code();
    }
    return callee instanceof Expr.Named it ? types.function(it.function()) : null;
  }

  /**
   * Whether a caller can check it: it is in a result that Java can convert, and inside no
   * parameter.
   */
  private boolean isChecked(Generic variable, Function function, DataType result) {
    DataType bound = Objects.requireNonNullElse(variable.bound(), DataType.Scalar.ANYTHING);
    return !types.isObject(bound)
        && !types.isUnion(bound)
        && bound != DataType.Scalar.ERROR
        && DataTypes.variablesIn(result).anyMatch(variable.name()::equals)
        && (Definitions.idOf(result) < 0
            || (types.isAnonymous(result) && types.signatureOf(result) != null))
        && function.parameters().stream()
            .map(it -> it.variable().type().type())
            .filter(it -> !(it instanceof DataType.Variable))
            .flatMap(DataTypes::variablesIn)
            .noneMatch(variable.name()::equals);
  }

  /** Follows the results of the calls that it has seen, until no further variable is unchecked. */
  public void addTo(Flows flows) {
    int known = 0;
    while (known < flows.unchecked().size()) {
      known = flows.unchecked().size();
      flows.follow(
          waiting.stream()
              .filter(it -> flows.unchecked().contains(it.variable()))
              .map(Waiting::flow)
              .toList());
    }
  }
}
