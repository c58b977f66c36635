package dev.ts2java.translator;

import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.ClassCode;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.frontend.ir.ModuleCode;
import dev.ts2java.frontend.ir.Stmt;
import java.util.ArrayList;
import java.util.List;

/** Lists the functions and statements that only throw. */
final class Stubs {
  private Stubs() {}

  static List<Diagnostic> in(Model model) {
    List<Diagnostic> all = new ArrayList<>();
    for (ModuleCode module : model.modules()) {
      module.functions().forEach(it -> add("", it, all));
      for (ClassCode type : module.classes()) {
        add("new ", type.constructor(), all);
        type.methods().forEach(it -> add(type.constructor().name() + ".", it, all));
      }
      module.statements().stream()
          .filter(Stubs::throwsAtOnce)
          .forEach(it -> all.add(Problem.ONLY_THROWS.at(it.span(), "This statement")));
    }
    return all;
  }

  private static void add(String owner, Function function, List<Diagnostic> all) {
    if (function.body().stream().anyMatch(Stubs::throwsAtOnce)) {
      all.add(Problem.ONLY_THROWS.at(function.span(), "'" + owner + function.name() + "'"));
    }
  }

  private static boolean throwsAtOnce(Stmt statement) {
    return statement instanceof Stmt.Evaluate it
        && it.expression() instanceof Expr.Call call
        && call.callee() instanceof Expr.BuiltIn callee
        && callee.which() == BuiltIn.INTRINSIC_REFUSED;
  }
}
