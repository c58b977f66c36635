package dev.ts2java.translator.passes;

import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.TreeRewriter;
import dev.ts2java.translator.java.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Counts how the local variables of some code are used. */
final class Uses extends TreeRewriter {
  /** The uses of one variable. */
  static final class Count {
    int reads;
    int writes;

    /** Whether a lambda or an anonymous class inside the code that declares it uses it. */
    boolean captured;

    /** How many functions are open where it is declared. */
    private int depth = -1;
  }

  private final Map<Local, Count> counts = new HashMap<>();
  private int depth;

  private Uses() {}

  static Uses in(List<JavaStmt> statements) {
    Uses uses = new Uses();
    uses.block(statements);
    return uses;
  }

  Count of(Local local) {
    return counts.computeIfAbsent(local, key -> new Count());
  }

  @Override
  public Value value(Value value) {
    if (value.code() instanceof JavaExpr.Read it) {
      used(it.local()).reads++;
    } else if (value.code() instanceof JavaExpr.Anonymous) {
      depth++;
      super.value(value);
      depth--;
    } else {
      super.value(value);
    }
    return value;
  }

  @Override
  public Value target(Value target) {
    if (target.code() instanceof JavaExpr.Read it) {
      used(it.local()).writes++;
      return target;
    }
    return value(target);
  }

  private Count used(Local local) {
    Count count = of(local);
    count.captured |= depth > Math.max(0, count.depth);
    return count;
  }

  @Override
  public JavaStmt statement(JavaStmt statement) {
    if (statement instanceof JavaStmt.Declare it) {
      of(it.local()).depth = depth;
    }
    super.statement(statement);
    return statement;
  }

  @Override
  public List<JavaStmt> function(List<Local> parameters, List<JavaStmt> body) {
    depth++;
    block(body);
    depth--;
    return body;
  }
}
