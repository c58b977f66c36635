package dev.ts2java.translator.generate.context;

import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.Untranslatable;
import dev.ts2java.frontend.ir.ModuleCode;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.CodePlan;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.NameTable;
import dev.ts2java.translator.plan.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The variables of modules, as static fields. */
public final class StaticFields {
  /** One field; it is {@code late} where it is null until the module's statements reach it. */
  public record Field(
      JavaClass module, String name, JavaType type, boolean isFinal, boolean late) {}

  private final Map<Variable, Field> fields = new LinkedHashMap<>();

  private final NumberTypes numbers;

  StaticFields(CodePlan plan, NumberTypes numbers) {
    this.numbers = numbers;
    plan.modules()
        .forEach(
            (id, module) -> {
              if (!module.isEmpty()) {
                name(plan, plan.plan().get(id), module);
              }
            });
  }

  private void name(CodePlan plan, JavaClass type, ModuleCode module) {
    NameTable names = NameTable.forMembers();
    Set<Variable> placed =
        module.fields().stream().map(Stmt.Declare::variable).collect(Collectors.toSet());
    boolean waits = module.statements().stream().anyMatch(Stmt::awaits);
    for (Stmt.Declare it : module.variables()) {
      Variable variable = it.variable();
      boolean inPlace = it.value() != null && placed.contains(variable);
      boolean loaded =
          it.value() != null
              && module.start() != ModuleCode.Start.MAIN
              && !waits
              && !variable.is(Variable.Trait.CAPTURED);
      boolean whole =
          plan.of(variable, true).equals(Value.DOUBLE)
              && !numberType(variable).equals(Value.DOUBLE);
      JavaType held =
          whole ? numberType(variable) : Frame.typeOf(variable, inPlace || loaded, plan);
      fields.put(
          variable,
          new Field(
              type,
              names.takeNumbered(Spelling.inCode(variable.name())),
              held,
              (inPlace || loaded) && !variable.is(Variable.Trait.REASSIGNED),
              !whole && !held.equals(plan.of(variable, true))));
    }
  }

  public Field of(Variable variable) {
    Field field = fields.get(variable);
    if (field == null) {
      throw variable.is(Variable.Trait.STATIC)
          ? Untranslatable.again()
          : Refusal.VARIABLE_OUT_OF_SCOPE.of(variable.name());
    }
    return field;
  }

  public List<String> namesIn(JavaClass type) {
    return fields.values().stream()
        .filter(it -> it.module().id() == type.id())
        .map(Field::name)
        .toList();
  }

  public Value read(Variable variable, Frame frame) {
    if (frame.program.incomplete && !fields.containsKey(variable)) {
      throw Untranslatable.again();
    }
    Field field = of(variable);
    return frame
        .homeOf(field.module())
        .field(
            field.type(),
            field.name(),
            variable.is(Variable.Trait.REASSIGNED)
                ? JavaExpr.Stability.UNTIL_A_CALL
                : JavaExpr.Stability.ALWAYS);
  }

  /** The type of a variable that is a number: an int, where all its values are. */
  public JavaType numberType(Variable variable) {
    return numbers.of(variable);
  }
}
