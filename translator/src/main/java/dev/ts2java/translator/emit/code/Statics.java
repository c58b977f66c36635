package dev.ts2java.translator.emit.code;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.Untranslatable;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.ModuleCode;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.translator.emit.Scope;
import dev.ts2java.translator.plan.CodePlan;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.NameTable;
import dev.ts2java.translator.plan.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.checkerframework.checker.nullness.qual.MonotonicNonNull;

/** The variables of modules, as static fields. */
final class Statics {
  /** One field; it is {@code late} where it is null until the module's statements reach it. */
  record Field(JavaClass module, String name, JavaType type, boolean isFinal, boolean late) {}

  private final Map<Variable, Field> fields = new LinkedHashMap<>();

  Statics(CodePlan plan) {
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
    for (Stmt.Declare it : module.variables()) {
      Variable variable = it.variable();
      boolean inPlace = it.value() != null && module.fields().contains(it);
      boolean loaded =
          it.value() != null
              && module.start() != ModuleCode.Start.MAIN
              && !variable.is(Variable.Trait.CAPTURED);
      boolean whole =
          inPlace
              && variable.is(Variable.Trait.WHOLE)
              && plan.of(variable, true).equals(Value.DOUBLE)
              && it.value() instanceof Expr.Constant first
              && Value.constant(first.value()).type().equals(Value.INT);
      JavaType held = whole ? Value.INT : Declarations.typeOf(variable, inPlace || loaded, plan);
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

  Field of(Variable variable) {
    Field field = fields.get(variable);
    if (field == null) {
      throw variable.is(Variable.Trait.STATIC)
          ? Untranslatable.again()
          : Refusal.VARIABLE_OUT_OF_SCOPE.of(variable.name());
    }
    return field;
  }

  List<String> namesIn(JavaClass type) {
    return fields.values().stream()
        .filter(it -> it.module().id() == type.id())
        .map(Field::name)
        .toList();
  }

  Value read(Variable variable, Frame frame) {
    if (frame.program.incomplete && !fields.containsKey(variable)) {
      throw Untranslatable.again();
    }
    Field field = of(variable);
    String path = field.module().name().simpleName() + "." + field.name();
    if (!variable.is(Variable.Trait.REASSIGNED)) {
      frame.known.fix(path);
    }
    return Value.of(
            field.type(), frame.code("$L$L", frame.calls.homeOf(field.module()), field.name()))
        .at(path);
  }

  /**
   * The type of a field that is null until it is first assigned; an object's shows that as
   * undefined.
   */
  static TypeName late(JavaType type, boolean ofObject, Scope scope) {
    return scope
        .type(ofObject ? type.content().with(JavaType.Flag.NULL_MEANS_ABSENT) : type.content())
        .annotated(AnnotationSpec.builder(scope.name(MonotonicNonNull.class)).build());
  }

  /** The initializer of a field, before which no statement can stand. */
  static CodeBlock initializer(Frame frame, Expr value, JavaType type) {
    return frame
        .order
        .afterStatements(() -> frame.declarations.targeted(frame.expressions.to(value, type)))
        .code();
  }
}
