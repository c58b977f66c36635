package dev.ts2java.translator.generate;

import dev.ts2java.frontend.ir.ClassCode;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.ModuleCode;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.translator.generate.builtins.BuiltIns;
import dev.ts2java.translator.generate.context.BuiltInGenerator;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.context.FunctionBody;
import dev.ts2java.translator.generate.context.Generator;
import dev.ts2java.translator.generate.context.ProgramContext;
import dev.ts2java.translator.generate.conversions.PendingTasks;
import dev.ts2java.translator.generate.declarations.InstanceClass;
import dev.ts2java.translator.generate.declarations.ModuleClass;
import dev.ts2java.translator.generate.expressions.ExpressionDispatch;
import dev.ts2java.translator.generate.statements.Functions;
import dev.ts2java.translator.generate.statements.Statements;
import dev.ts2java.translator.java.CodeClass;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.java.Workers;
import dev.ts2java.translator.plan.CodePlan;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.Signature;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Builds the Java tree of each class that holds code. It looks its decisions up in the plan and the
 * facts, and changes neither.
 */
public final class CodeGenerator implements Generator {
  private record Generated(CodeClass type, ProgramContext gathered) {}

  /** No class depends on another's code, so the workers may generate them at once. */
  public static List<CodeClass> classesOf(ProgramContext program, Workers workers) {
    CodePlan plan = program.plan;
    List<JavaClass> withCode =
        plan.plan().classes().values().stream()
            .filter(it -> plan.modules().containsKey(it.id()) || plan.codeOf(it.id()) != null)
            .toList();
    List<Generated> all = workers.map(withCode, it -> generate(it, program.fork()));
    all.forEach(it -> program.join(it.gathered()));
    program.locks.notes().forEach(program.diagnostics::report);
    return Stream.concat(all.stream().map(Generated::type), program.unions().stream()).toList();
  }

  private static Generated generate(JavaClass type, ProgramContext context) {
    ModuleCode module = context.plan.modules().get(type.id());
    ClassCode code = context.plan.codeOf(type.id());
    CodeClass generated =
        module != null
            ? new ModuleClass(context, type, module).generate()
            : new InstanceClass(context, type, Objects.requireNonNull(code)).generate();
    return new Generated(
        context.blocking ? generated.rewrite(new PendingTasks(context.diagnostics)) : generated,
        context);
  }

  @Override
  public Value expression(Frame frame, Expr node, @Nullable JavaType wanted) {
    return new ExpressionDispatch(frame).of(node, wanted);
  }

  @Override
  public List<JavaStmt> statements(Frame frame, List<Stmt> nodes) {
    return new Statements(frame).sequence(nodes);
  }

  @Override
  public FunctionBody function(Frame frame, Function function, Signature signature, boolean tests) {
    return new Functions(frame).of(function, signature, tests);
  }

  @Override
  public BuiltInGenerator builtIns(Frame frame) {
    return new BuiltIns(frame);
  }
}
