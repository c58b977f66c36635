package dev.ts2java.translator.passes;

import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.TreeRewriter;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType.Library;
import java.util.List;

/**
 * What evaluating some code does that other code could notice, or be noticed by. The body of a
 * lambda does not count.
 */
final class Interference extends TreeRewriter {
  /** Whether it reads something that can change, or may throw. */
  boolean reads;

  /** Whether it changes a field, or a variable that it does not declare. */
  boolean writes;

  static Interference of(List<JavaStmt> statements) {
    Interference found = new Interference();
    found.block(statements);
    return found;
  }

  @Override
  public Value value(Value value) {
    add(value);
    return writes ? value : super.value(value);
  }

  @Override
  public JavaStmt statement(JavaStmt statement) {
    writes |= statement instanceof JavaStmt.Throw;
    return super.statement(statement);
  }

  @Override
  public List<JavaStmt> function(List<Local> parameters, List<JavaStmt> body) {
    return body;
  }

  /** Adds what one node does, apart from its operands. */
  void add(Value value) {
    JavaExpr code = value.code();
    if (code instanceof JavaExpr.Call it) {
      Value receiver = it.receiver();
      boolean immutable =
          receiver.state().wraps()
              || receiver.is(Library.STRING)
              || (it.arguments().isEmpty() && receiver.code() instanceof JavaExpr.ClassRef);
      reads |= it.effect() != Effect.PURE || !immutable;
      writes |= it.effect() == Effect.WRITES;
    } else if (code instanceof JavaExpr.New it) {
      reads = true;
      writes |= it.effect() == Effect.WRITES;
    } else {
      reads |=
          code instanceof JavaExpr.Read it
              ? !it.local().isFinal()
              : code instanceof JavaExpr.Member it
                  ? it.stability() != JavaExpr.Stability.ALWAYS
                  : code instanceof JavaExpr.Element;
      writes |=
          code instanceof JavaExpr.Assign
              || code instanceof JavaExpr.Increment
              || code instanceof JavaExpr.ConstructorCall;
    }
  }

  /** Whether code that comes after this may run before it. */
  boolean commutesWith(Interference later) {
    return !writes && !(reads && later.writes);
  }
}
