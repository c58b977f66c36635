package dev.ts2java.translator.emit.code;

import com.palantir.javapoet.TypeVariableName;
import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Generic;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import dev.ts2java.translator.plan.Signature;
import dev.ts2java.translator.plan.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The type variables in scope, and the type arguments of calls. */
final class Generics {
  private final Frame frame;
  private final Map<String, Generic> inScope = new HashMap<>();

  /** How many type arguments have been replaced by their bounds. */
  int erasures;

  Generics(Frame frame) {
    this.frame = frame;
  }

  void enter(List<Generic> variables) {
    variables.forEach(it -> inScope.put(Spelling.variable(it.name()), it));
  }

  private @Nullable Generic of(JavaType type) {
    return type.base() instanceof JavaType.Variable it ? inScope.get(it.name()) : null;
  }

  /** Whether the argument of the variable in a type may bring a null or an undefined of its own. */
  boolean hidesNothing(JavaType type) {
    JavaType content = type.content();
    Generic variable = of(content);
    return content.base() instanceof JavaType.Variable
        && !content.equals(Value.NEVER)
        && !isBounded(content)
        && (variable == null
            || variable.loose()
            || (type.state() == NullState.PLAIN && type.mayBeNull()));
  }

  boolean isBounded(JavaType type) {
    Generic variable = of(type);
    return variable != null && variable.bound() != null;
  }

  JavaType boundOf(JavaType variable) {
    return frame.plan.of(Objects.requireNonNull(Objects.requireNonNull(of(variable)).bound()));
  }

  /** A value of a type variable as one of its bound, and any other as it is. */
  Value bounded(Value value) {
    Generic variable = of(value.type());
    DataType bound = variable == null || value.state() != NullState.PLAIN ? null : variable.bound();
    if (bound == null) {
      return value;
    }
    JavaType type = frame.plan.of(bound);
    return isDeclared(type)
        ? value.typed(type)
        : frame.lambdas.signatureOf(type) != null
            ? value
            : new DynamicValues(frame).to(value, type);
  }

  /** Java is only told of a bound that the arguments can be made to implement. */
  private boolean isDeclared(JavaType bound) {
    return frame.plan.formOf(bound) instanceof Form.Data
        || frame.plan.formOf(bound) instanceof Form.Union
        || bound.base() == Library.ERROR;
  }

  List<TypeVariableName> declare(List<Generic> variables) {
    List<TypeVariableName> all = new ArrayList<>();
    for (Generic it : variables) {
      DataType bound = it.bound();
      JavaType type =
          bound == null
              ? Value.ANY
              : isDeclared(frame.plan.of(bound))
                  ? frame.plan.of(bound)
                  : JavaType.of(Library.OBJECT);
      all.add(TypeVariableName.get(Spelling.variable(it.name()), frame.scope.type(type)));
    }
    return all;
  }

  /**
   * Makes type arguments fit the bounds that Java is told of. A call {@code mayErase} one to its
   * bound.
   */
  void fitBounds(List<Generic> variables, Map<String, JavaType> bindings, boolean mayErase) {
    for (Generic it : variables) {
      DataType written = it.bound();
      JavaType argument = bindings.get(Spelling.variable(it.name()));
      JavaType bound = written == null ? null : frame.plan.of(written).substitute(bindings);
      if (bound != null && argument != null && isDeclared(bound)) {
        JavaType own = bounded(Value.NULL.typed(argument)).type();
        boolean fits = frame.plan.isSubtype(own, bound);
        if (!fits && mayErase) {
          bindings.put(Spelling.variable(it.name()), bound);
          erasures++;
        } else if (!fits) {
          throw Refusal.ARGUMENT_OUTSIDE_BOUND.of(frame.inMessage(own));
        }
      }
    }
  }

  /** Binds the variables of a parameter's type to what an argument has in their places. */
  static void infer(
      JavaType parameter,
      JavaType argument,
      List<String> variables,
      Map<String, JavaType> bindings) {
    JavaType content = parameter.content();
    if (content.base() instanceof JavaType.Variable it && variables.contains(it.name())) {
      NullState left =
          NullState.admitting(
              argument.state().admitsNull() && !parameter.state().admitsNull(),
              argument.state().admitsUndefined() && !parameter.state().admitsUndefined());
      JavaType value =
          argument.content().unboxed().base() == Library.INT ? Value.DOUBLE : argument.content();
      bindings.putIfAbsent(
          it.name(),
          argument.base() == Library.OBJECT
              ? argument
              : value.boxed().in(left == NullState.NULLABLE_OPTIONAL ? NullState.OPTIONAL : left));
    } else if (content.base().equals(argument.content().base())) {
      for (int i = 0; i < content.arguments().size(); i++) {
        infer(
            content.arguments().get(i), argument.content().arguments().get(i), variables, bindings);
      }
    }
  }

  /** The variables that a type mentions. */
  static Stream<String> in(JavaType type) {
    return type.base() instanceof JavaType.Variable it
        ? Stream.of(it.name())
        : type.arguments().stream().flatMap(Generics::in);
  }

  /** Has a call give any value where the function makes one up, for the caller to check. */
  void distrust(Function function, Signature signature, Map<String, JavaType> bindings) {
    for (Generic it : function.variables()) {
      String name = Spelling.variable(it.name());
      JavaType result = signature.result();
      if (result != null
          && (it.bound() == null || !isDeclared(frame.plan.of(Objects.requireNonNull(it.bound()))))
          && frame.program.facts.isUnchecked(it)
          && in(result).anyMatch(name::equals)
          && (result.content().base() instanceof JavaType.Variable
              || result.base() instanceof Library)
          && signature.parameters().stream()
              .flatMap(each -> each.arguments().stream())
              .flatMap(Generics::in)
              .noneMatch(name::equals)) {
        bindings.put(name, it.bound() == null ? Value.ANY : JavaType.of(Library.OBJECT));
        erasures++;
      }
    }
  }
}
