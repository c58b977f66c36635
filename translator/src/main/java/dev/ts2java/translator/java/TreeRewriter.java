package dev.ts2java.translator.java;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Copies a Java tree. A pass overrides the methods for the parts that it changes, or only looks at.
 */
public abstract class TreeRewriter {
  /** An expression that is evaluated whenever the one around it is. */
  public Value value(Value value) {
    JavaExpr code = value.code().rewrite(this);
    return code == value.code() ? value : Value.of(value.type(), code).constantly(value.constant());
  }

  /** An expression that may be skipped, or evaluated many times. */
  public Value branch(Value value) {
    return value(value);
  }

  /** An expression before which no statement can stand, such as the initializer of a field. */
  public Value isolated(Value value) {
    return value(value);
  }

  /** A variable or a field that is assigned to, and not read. */
  public Value target(Value target) {
    return target.written(target.code().rewrite(this));
  }

  public JavaExpr sequence(JavaExpr.Sequence node) {
    return new JavaExpr.Sequence(block(node.statements()), value(node.value()));
  }

  public JavaStmt statement(JavaStmt statement) {
    return statement.rewrite(this);
  }

  /** Statements whose variables end with them. */
  public List<JavaStmt> block(List<JavaStmt> statements) {
    List<JavaStmt> all = new ArrayList<>(statements.size());
    for (JavaStmt statement : statements) {
      all.add(statement(statement));
    }
    return all;
  }

  /** The body of a method, a lambda or an initializer block, which runs at another time. */
  public List<JavaStmt> function(List<Local> parameters, List<JavaStmt> body) {
    return block(body);
  }

  public JavaMember member(JavaMember member) {
    return member.rewrite(this);
  }

  public List<JavaMember> members(List<JavaMember> members) {
    List<JavaMember> all = new ArrayList<>(members.size());
    for (JavaMember member : members) {
      all.add(member(member));
    }
    return all;
  }

  public final List<Value> values(List<Value> values) {
    if (values.isEmpty()) {
      return values;
    }
    List<Value> all = new ArrayList<>(values.size());
    for (Value value : values) {
      all.add(value(value));
    }
    return all;
  }

  /** One that changes nothing, and shows each expression to a visitor, outer ones first. */
  public static TreeRewriter visiting(Consumer<Value> visitor) {
    return new TreeRewriter() {
      @Override
      public Value value(Value value) {
        visitor.accept(value);
        return super.value(value);
      }

      @Override
      public Value target(Value target) {
        return value(target);
      }
    };
  }
}
