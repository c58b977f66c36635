package dev.ts2java.translator.generate.context;

import dev.ts2java.frontend.ir.ClassCode;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.translator.analysis.values.Range;
import dev.ts2java.translator.analysis.values.ValueFacts;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.Signature;
import java.util.ArrayList;
import java.util.List;

/** Gives a number the type int, where the analysis has proved that all its values are ints. */
public final class NumberTypes {
  private final ValueFacts facts;

  NumberTypes(ValueFacts facts) {
    this.facts = facts;
  }

  private static JavaType of(Range range) {
    return switch (range) {
      case SMALL -> Value.INT;
      case INT32 -> Value.INT32;
      case DOUBLE -> Value.DOUBLE;
    };
  }

  public JavaType of(Variable variable) {
    return of(facts.rangeOf(variable));
  }

  JavaType of(JavaClass owner, ClassCode.Field field) {
    return of(facts.rangeOf(owner.id(), field.name()));
  }

  public boolean isInt(Variable variable) {
    return facts.rangeOf(variable) != Range.DOUBLE;
  }

  public boolean isInt(JavaClass owner, ClassCode.Field field) {
    return !of(owner, field).equals(Value.DOUBLE);
  }

  public boolean givesInt(Function function) {
    return facts.rangeOf(function) != Range.DOUBLE;
  }

  /** The signature of a function with those of its parameters and its result that are ints. */
  Signature narrowed(Signature signature, Function function) {
    List<JavaType> parameters = signature.parameters();
    for (int i = 0; i < function.parameters().size(); i++) {
      Variable variable = function.parameters().get(i).variable();
      if (isInt(variable)) {
        parameters = new ArrayList<>(parameters);
        parameters.set(i, of(variable));
      }
    }
    return new Signature(
        signature.name(),
        signature.variables(),
        parameters,
        signature.required(),
        signature.rest(),
        givesInt(function) ? Value.INT32 : signature.result(),
        signature.blocks());
  }
}
