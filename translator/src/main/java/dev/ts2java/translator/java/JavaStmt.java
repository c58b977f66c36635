package dev.ts2java.translator.java;

import dev.ts2java.frontend.diagnostics.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A Java statement. */
public sealed interface JavaStmt {
  /** The same with each part rewritten, in the order of the text. */
  default JavaStmt rewrite(TreeRewriter rewriter) {
    return this;
  }

  /** The statements without their origins. */
  static List<JavaStmt> printed(List<JavaStmt> statements) {
    return statements.stream().filter(it -> !(it instanceof Origin)).toList();
  }

  /** Says which TypeScript statement the ones after it come from. It is not printed. */
  record Origin(Span span) implements JavaStmt {}

  /** Line comments; without any, an empty line. */
  record Comment(List<String> lines) implements JavaStmt {}

  /**
   * A local variable; {@code present} where its value is sure to be there, whatever its type
   * admits.
   */
  record Declare(Local local, @Nullable Value value, boolean present) implements JavaStmt {
    public Declare(Local local, @Nullable Value value) {
      this(local, value, false);
    }

    @Override
    public Declare rewrite(TreeRewriter rewriter) {
      return new Declare(local, value == null ? null : rewriter.value(value), present);
    }
  }

  /** A call, an assignment or a {@code new}. */
  record Evaluate(Value value) implements JavaStmt {
    @Override
    public JavaStmt rewrite(TreeRewriter rewriter) {
      return new Evaluate(rewriter.value(value));
    }
  }

  /** {@code return}. */
  record Return(@Nullable Value value) implements JavaStmt {
    @Override
    public JavaStmt rewrite(TreeRewriter rewriter) {
      return value == null ? this : new Return(rewriter.value(value));
    }
  }

  /** {@code throw}. */
  record Throw(Value error) implements JavaStmt {
    @Override
    public JavaStmt rewrite(TreeRewriter rewriter) {
      return new Throw(rewriter.value(error));
    }
  }

  /** Leaves a loop or a block, or else goes on with the next turn. */
  record Jump(boolean breaks, @Nullable String label) implements JavaStmt {}

  /** Statements in braces. */
  record Block(@Nullable String label, List<JavaStmt> body) implements JavaStmt {
    @Override
    public JavaStmt rewrite(TreeRewriter rewriter) {
      return new Block(label, rewriter.block(body));
    }
  }

  /** {@code if}. */
  record If(Value condition, List<JavaStmt> then, List<JavaStmt> otherwise) implements JavaStmt {
    @Override
    public JavaStmt rewrite(TreeRewriter rewriter) {
      return new If(rewriter.value(condition), rewriter.block(then), rewriter.block(otherwise));
    }
  }

  /** One rule of a switch; the default has no labels. */
  record Case(List<Value> labels, List<JavaStmt> body) {}

  /** A switch with arrows. */
  record Switch(Value subject, List<Case> cases) implements JavaStmt {
    @Override
    public JavaStmt rewrite(TreeRewriter rewriter) {
      return new Switch(
          rewriter.value(subject),
          cases.stream().map(it -> new Case(it.labels(), rewriter.block(it.body()))).toList());
    }

    /** Such a switch has a case for every value. */
    public boolean hasPatterns() {
      return !cases.isEmpty()
          && cases.get(0).labels().stream().anyMatch(it -> it.code() instanceof JavaExpr.Pattern);
    }

    public boolean hasDefault() {
      return cases.stream().anyMatch(it -> it.labels().isEmpty());
    }
  }

  /** {@code while} and {@code for (;;)}, or with {@code testsLast} set {@code do … while}. */
  record Loop(
      @Nullable String label,
      @Nullable Declare counter,
      Value condition,
      List<JavaStmt> steps,
      List<JavaStmt> body,
      boolean testsLast)
      implements JavaStmt {
    @Override
    public JavaStmt rewrite(TreeRewriter rewriter) {
      return new Loop(
          label,
          counter == null ? null : counter.rewrite(rewriter),
          rewriter.branch(condition),
          rewriter.block(steps),
          rewriter.block(body),
          testsLast);
    }
  }

  /** {@code for (Type item : items)}. */
  record ForEach(@Nullable String label, Local item, Value items, List<JavaStmt> body)
      implements JavaStmt {
    @Override
    public JavaStmt rewrite(TreeRewriter rewriter) {
      return new ForEach(label, item, rewriter.value(items), rewriter.block(body));
    }
  }

  /** A {@code catch} clause. */
  record Catch(Local thrown, List<JavaStmt> body) {}

  /**
   * {@code try}; without a resource and a handler it has a {@code finally}, if only an empty one.
   */
  record Try(
      @Nullable Declare resource,
      List<JavaStmt> body,
      @Nullable Catch handler,
      List<JavaStmt> finalizer)
      implements JavaStmt {
    @Override
    public JavaStmt rewrite(TreeRewriter rewriter) {
      return new Try(
          resource == null ? null : resource.rewrite(rewriter),
          rewriter.block(body),
          handler == null ? null : new Catch(handler.thrown(), rewriter.block(handler.body())),
          rewriter.block(finalizer));
    }
  }
}
