package dev.ts2java.translator.java;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds what a lambda takes from the code around it. */
public final class Captured extends TreeRewriter {
  private final Set<Local> own = new HashSet<>();
  private final Set<Local> read = new HashSet<>();
  private boolean usesThis;

  private Captured() {}

  /** Whether it is sure to take a variable or {@code this}. */
  public static boolean anythingBy(Value lambda) {
    Captured found = new Captured();
    found.value(lambda);
    return found.usesThis || !found.own.containsAll(found.read);
  }

  @Override
  public Value value(Value value) {
    if (value.code() instanceof JavaExpr.Read it) {
      read.add(it.local());
    } else if (value.code() instanceof JavaExpr.InstanceOf it && it.binding() != null) {
      own.add(it.binding());
    } else if (value.code() instanceof JavaExpr.Anonymous) {
      return value; // Its `this` is its own.
    }
    usesThis |= value.isThis();
    return super.value(value);
  }

  @Override
  public JavaStmt statement(JavaStmt statement) {
    if (statement instanceof JavaStmt.Declare it) {
      own.add(it.local());
    } else if (statement instanceof JavaStmt.ForEach it) {
      own.add(it.item());
    } else if (statement instanceof JavaStmt.Try it && it.handler() != null) {
      own.add(it.handler().thrown());
    }
    return super.statement(statement);
  }

  @Override
  public List<JavaStmt> function(List<Local> parameters, List<JavaStmt> body) {
    own.addAll(parameters);
    return super.function(parameters, body);
  }
}
