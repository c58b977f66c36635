package dev.ts2java.frontend.ir.typing;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Body;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.DataTypes;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Generic;
import dev.ts2java.frontend.ir.Implementing;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.ValueFlow;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The type arguments of one call. */
final class TypeArguments {
  private final Context context;
  private final Span span;
  private final Map<String, TypeUse> bindings = new HashMap<>();

  TypeArguments(Context context, Span span) {
    this.context = context;
    this.span = span;
  }

  Map<String, TypeUse> bindings() {
    return bindings;
  }

  /**
   * Takes them from the call, or where the source does not have it, from its arguments. Containers
   * are invariant, so a variable that only takes values in is what the result needs.
   */
  void choose(Body.FunctionBody signature, Expr.Call call, @Nullable TypeUse wanted) {
    List<String> variables = signature.variables();
    if (variables.isEmpty()) {
      return;
    }
    TypeUse result = signature.result();
    if (result != null && wanted != null && !DataTypes.partsOf(result.type()).isEmpty()) {
      infer(result.present(), wanted.present(), variables);
      signature.parameters().stream()
          .filter(it -> it.rest() || !(it.type().type() instanceof DataType.Variable))
          .flatMap(it -> DataTypes.variablesIn(it.type().type()))
          .forEach(bindings::remove);
    }
    for (int i = 0; i < Math.min(call.typeArguments().size(), variables.size()); i++) {
      TypeUse given = call.typeArguments().get(i);
      TypeUse wider = bindings.get(variables.get(i));
      if (wider == null
          || !wider.orNothingOf(given).equals(wider)
          || DataTypes.isAny(given.type())) {
        bindings.put(variables.get(i), given);
      }
    }
    for (int i = 0;
        call.typeArguments().isEmpty()
            && i < Math.min(call.arguments().size(), signature.parameters().size());
        i++) {
      if (call.arguments().get(i) instanceof Expr.Read it
          && !signature.parameters().get(i).rest()) {
        infer(signature.parameters().get(i).type(), context.typeOf(it.variable()), variables);
      }
    }
    variables.forEach(
        name ->
            bindings.putIfAbsent(
                name,
                signature.parameters().stream()
                        .flatMap(it -> DataTypes.variablesIn(it.type().type()))
                        .anyMatch(name::equals)
                    ? TypeUse.ANY
                    : DataTypes.NEVER));
  }

  private void infer(TypeUse parameter, TypeUse argument, List<String> variables) {
    DataType type = parameter.type();
    if (type instanceof DataType.Variable it && variables.contains(it.name())) {
      bindings.putIfAbsent(
          it.name(),
          DataTypes.isAny(argument.type())
              ? argument
              : new TypeUse(
                  DataTypes.widened(argument.type()),
                  argument.nullable() && !parameter.nullable(),
                  argument.optional() && !parameter.optional()));
    } else if (!DataTypes.partsOf(type).isEmpty()) {
      boolean same = DataTypes.haveSameHead(type, argument.type());
      List<TypeUse> own = same ? DataTypes.partsOf(type) : partsOfFunction(type);
      List<TypeUse> given =
          same ? DataTypes.partsOf(argument.type()) : partsOfFunction(argument.type());
      for (int i = 0; own.size() == given.size() && i < own.size(); i++) {
        if (same || context.types.signatureOf(own.get(i).type()) == null) {
          infer(own.get(i), given.get(i), variables);
        }
      }
    }
  }

  /** The parameters and the result of an anonymous function type. */
  private List<TypeUse> partsOfFunction(DataType type) {
    Body.FunctionBody signature =
        context.types.isAnonymous(type) ? context.types.signatureOf(type) : null;
    return signature == null
        ? List.of()
        : Stream.concat(
                signature.parameters().stream().map(Body.Item::type),
                Stream.ofNullable(signature.result()))
            .toList();
  }

  /**
   * Notes that each argument has to fit its bound. One that cannot is replaced by the bound; says
   * whether any is.
   */
  boolean fitBounds(List<Generic> variables) {
    boolean erased = false;
    for (Generic variable : variables) {
      DataType written = variable.bound();
      TypeUse argument = bindings.get(variable.name());
      DataType bound =
          written == null ? DataType.Scalar.ANYTHING : DataTypes.substitute(written, bindings);
      if (argument != null
          && (context.types.isObject(bound)
              || context.types.isUnion(bound)
              || bound == DataType.Scalar.ERROR)) {
        DataType own = context.bounded(argument.type());
        boolean asked = new Implementing(context.types).mayAsk(own, bound);
        boolean fits = context.subtyping.isSubtype(own, bound);
        if (asked || fits) {
          context.flow(span, TypeUse.of(own), TypeUse.of(bound), ValueFlow.Kind.BOUND);
        }
        if (!fits && !(asked && new Implementing(context.types).canOverride(own, bound))) {
          bindings.put(variable.name(), TypeUse.of(bound));
          erased = true;
        }
      }
    }
    return erased;
  }
}
