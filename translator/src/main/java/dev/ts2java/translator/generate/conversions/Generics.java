package dev.ts2java.translator.generate.conversions;

import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Generic;
import dev.ts2java.translator.generate.context.Demotions;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.context.Shapes;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaMember;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import dev.ts2java.translator.plan.Signature;
import dev.ts2java.translator.plan.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The type variables in scope, and the type arguments of calls. */
public final class Generics extends ConversionPart {

  public Generics(Frame frame) {
    super(frame);
  }

  /** Whether the argument of the variable in a type may bring a null or an undefined of its own. */
  public boolean hidesNothing(JavaType type) {
    JavaType content = type.content();
    Generic variable = frame.genericOf(content);
    return content.base() instanceof JavaType.Variable
        && !content.equals(Value.NEVER)
        && !isBounded(content)
        && (variable == null
            || variable.loose()
            || (type.state() == NullState.PLAIN && type.mayBeNull()));
  }

  public boolean isBounded(JavaType type) {
    Generic variable = frame.genericOf(type);
    return variable != null && variable.bound() != null;
  }

  public JavaType boundOf(JavaType variable) {
    return plan.of(
        Objects.requireNonNull(Objects.requireNonNull(frame.genericOf(variable)).bound()));
  }

  /** A value of a type variable as one of its bound, and any other as it is. */
  public Value bounded(Value value) {
    Generic variable = frame.genericOf(value.type());
    DataType bound = variable == null || value.state() != NullState.PLAIN ? null : variable.bound();
    if (bound == null) {
      return value;
    }
    JavaType type = plan.of(bound);
    // Java does not show the private members of a class through a type variable.
    boolean isOwn =
        type.base().equals(frame.owner.type().base()) && plan.codeOf(frame.owner.id()) != null;
    return isOwn
        ? Java.cast(type, value)
        : shapes.canBeBound(type)
            ? value.typed(type)
            : shapes.signatureOf(type) != null ? value : dynamicValues().to(value, type);
  }

  public List<JavaMember.TypeParameter> declare(List<Generic> variables) {
    List<JavaMember.TypeParameter> all = new ArrayList<>();
    for (Generic it : variables) {
      DataType bound = it.bound();
      JavaType type =
          bound == null
              ? Value.ANY
              : shapes.canBeBound(plan.of(bound)) ? plan.of(bound) : JavaType.of(Library.OBJECT);
      all.add(new JavaMember.TypeParameter(Spelling.variable(it.name()), type));
    }
    return all;
  }

  /**
   * Makes type arguments fit the bounds that Java is told of. A call {@code mayErase} one to its
   * bound.
   */
  public void fitBounds(List<Generic> variables, Map<String, JavaType> bindings, boolean mayErase) {
    for (Generic it : variables) {
      DataType written = it.bound();
      JavaType argument = bindings.get(Spelling.variable(it.name()));
      JavaType bound = written == null ? null : plan.of(written).substitute(bindings);
      if (bound != null && argument != null && shapes.canBeBound(bound)) {
        JavaType own = bounded(Value.NULL.typed(argument)).type();
        boolean fits = plan.isSubtype(own, bound);
        if (!fits && mayErase) {
          bindings.put(Spelling.variable(it.name()), bound);
          frame.erasures++;
        } else if (!fits) {
          new Demotions(frame).ofBound(it, own);
        }
      }
    }
  }

  /** Binds the variables of a parameter's type to what an argument has in their places. */
  public static void infer(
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
    } else if (content.base().equals(argument.content().base())
        && content.has(JavaType.Flag.BLOCKING) == argument.content().has(JavaType.Flag.BLOCKING)) {
      for (int i = 0; i < content.arguments().size(); i++) {
        infer(
            content.arguments().get(i), argument.content().arguments().get(i), variables, bindings);
      }
    }
  }

  /** Has a call give any value where the function makes one up, for the caller to check. */
  public void distrust(Function function, Signature signature, Map<String, JavaType> bindings) {
    for (Generic it : function.variables()) {
      String name = Spelling.variable(it.name());
      JavaType result = signature.result();
      if (result != null
          && (it.bound() == null || !shapes.canBeBound(plan.of(Objects.requireNonNull(it.bound()))))
          && frame.program.facts.types().isUnchecked(it)
          && Shapes.variablesIn(result).anyMatch(name::equals)
          && (result.content().base() instanceof JavaType.Variable
              || result.base() instanceof Library)
          && signature.parameters().stream()
              .flatMap(each -> each.arguments().stream())
              .flatMap(Shapes::variablesIn)
              .noneMatch(name::equals)) {
        bindings.put(name, it.bound() == null ? Value.ANY : JavaType.of(Library.OBJECT));
        frame.erasures++;
      }
    }
  }
}
