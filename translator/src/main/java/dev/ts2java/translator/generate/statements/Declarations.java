package dev.ts2java.translator.generate.statements;

import dev.ts2java.frontend.diagnostics.Untranslatable;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.runtime.js.Ref;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.java.Decisions;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.Spelling;
import java.util.List;
import java.util.Objects;

/** Declares local variables. */
final class Declarations extends StatementPart {
  Declarations(Frame frame) {
    super(frame);
  }

  JavaStmt.Declare of(Stmt.Declare node) {
    Variable variable = node.variable();
    Expr value = node.value();
    JavaType type = Frame.typeOf(variable, value != null, plan);
    frame.program.decisions.add(
        Decisions.Holder.of(frame.owner, node, Spelling.inCode(variable.name()), type));
    try {
      return value == null
          ? declare(
              variable,
              type,
              !type.isPrimitive()
                  ? Value.UNDEFINED
                  : Value.constant(type.equals(Value.BOOLEAN) ? (Object) false : 0.0))
          : expressions().at(value, () -> declare(variable, type, expressions().of(value, type)));
    } catch (Untranslatable refusal) {
      // Its uses are no further faults.
      frame.declare(variable, type);
      throw refusal;
    }
  }

  JavaStmt.Declare declare(Variable variable, JavaType declared, Value first) {
    if (variable.is(Variable.Trait.GROWING) && declared.equals(Value.STRING)) {
      return builder(variable, coercions().to(first, Value.STRING));
    }
    JavaType whole =
        declared.equals(Value.DOUBLE) ? frame.program.statics.numberType(variable) : declared;
    JavaType type =
        whole.equals(declared) && variable.is(Variable.Trait.INFERRED)
            ? inferred(declared, first)
            : whole;
    boolean shared = Frame.needsCell(variable);
    Value value =
        coercions()
            .targeted(
                coercions()
                    .to(
                        whole.equals(declared) ? first : integers().proved(first, type),
                        shared ? type.boxed() : type));
    if (shared) {
      Local cell = Local.declared(variable.name(), Java.type(Ref.class, type.boxed()), true);
      frame.bind(
          variable, cell.read().field(type.boxed(), "value", JavaExpr.Stability.UNTIL_A_CALL));
      return new JavaStmt.Declare(
          cell,
          Value.of(
              cell.type(),
              new JavaExpr.New(
                  cell.type(),
                  type.arguments().isEmpty() ? JavaExpr.Inference.HERE : JavaExpr.Inference.NOWHERE,
                  List.of(value),
                  Effect.READS)));
    }
    Local local =
        variable.id() < 0 && variable.is(Variable.Trait.REASSIGNED)
            ? Local.accumulator(variable.name(), type)
            : Local.declared(variable.name(), type, !variable.is(Variable.Trait.REASSIGNED));
    frame.bind(variable, local.read());
    return new JavaStmt.Declare(local, value, states().isCertain(first));
  }

  /** A constant without a type keeps the Java type of its value, where that is not vaguer. */
  private JavaType inferred(JavaType declared, Value value) {
    if (value.type().base() == Library.INT
        && value.constant() == null
        && declared.equals(Value.DOUBLE)) {
      return value.type();
    } else if (declared.base() == Library.ITERATOR
        && !value.is(Library.ITERATOR)
        && shapes.itemOf(value.type()) != null) {
      return JavaType.of(Library.ITERATOR, Objects.requireNonNull(shapes.itemOf(value.type())));
    }
    boolean vague =
        value.isNothing()
            || value.is(Library.OBJECT)
            || value.is(Library.VOID)
            || value.isNumber()
            || value.constant() != null
            || value.type().equals(Value.NEVER);
    boolean narrowed =
        plan.formOf(value.content()) instanceof Form.Union
            && !(plan.formOf(declared.content()) instanceof Form.Union);
    if (vague || narrowed || declared.content().base() instanceof JavaType.Variable) {
      return declared;
    }
    return declared.base() == Library.OBJECT
        ? value.type()
        : value.type().content().unboxed().in(declared.state());
  }

  /** Joining strings in a loop would copy the whole of one in each turn. */
  private JavaStmt.Declare builder(Variable variable, Value first) {
    Local builder = Local.declared(variable.name(), Java.type(StringBuilder.class), true);
    frame.bind(variable, builder.read().call(Effect.PURE, Value.STRING, "toString"));
    return new JavaStmt.Declare(
        builder,
        Java.create(builder.type(), "".equals(first.constant()) ? List.of() : List.of(first)));
  }
}
