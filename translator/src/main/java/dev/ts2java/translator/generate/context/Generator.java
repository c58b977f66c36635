package dev.ts2java.translator.generate.context;

import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.Signature;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The way back up. Code nests, so a lower layer of the generator meets what a higher one generates:
 * a conversion needs a lambda's body, and a call may go to a built-in.
 */
public interface Generator {
  /**
   * An expression in the type that suits it; a literal or a choice takes the one that is wanted.
   */
  Value expression(Frame frame, Expr node, @Nullable JavaType wanted);

  List<JavaStmt> statements(Frame frame, List<Stmt> nodes);

  /**
   * A function's code for a signature. Where it {@code tests}, it gives the truth of what it
   * returns.
   */
  FunctionBody function(Frame frame, Function function, Signature signature, boolean tests);

  /** The calls and properties that the program does not declare. */
  BuiltInGenerator builtIns(Frame frame);
}
