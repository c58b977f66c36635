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
import dev.ts2java.translator.generate.declarations.InstanceClass;
import dev.ts2java.translator.generate.declarations.ModuleClass;
import dev.ts2java.translator.generate.expressions.ExpressionDispatch;
import dev.ts2java.translator.generate.statements.Functions;
import dev.ts2java.translator.generate.statements.Statements;
import dev.ts2java.translator.java.CodeClass;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.Signature;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Builds the Java tree of each class that holds code. It looks its decisions up in the plan and the
 * facts, and changes neither.
 */
public final class CodeGenerator implements Generator {
  public static List<CodeClass> classesOf(ProgramContext program) {
    List<CodeClass> classes = new ArrayList<>();
    for (JavaClass type : program.plan.plan().classes().values()) {
      ModuleCode module = program.plan.modules().get(type.id());
      ClassCode code = program.plan.codeOf(type.id());
      if (module != null) {
        classes.add(new ModuleClass(program, type, module).generate());
      } else if (code != null) {
        classes.add(new InstanceClass(program, type, code).generate());
      }
    }
    return classes;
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
