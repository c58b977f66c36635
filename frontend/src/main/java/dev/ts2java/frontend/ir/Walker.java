package dev.ts2java.frontend.ir;

import java.util.List;

/**
 * Visits a tree without changing it, in the order of {@link Rewriter}. An override calls the method
 * that it overrides to go on below its node.
 */
public abstract class Walker {
  private final Rewriter steps =
      new Rewriter() {
        @Override
        public ModuleCode module(ModuleCode it) {
          Walker.this.module(it);
          return it;
        }

        @Override
        public ClassCode classCode(ClassCode it) {
          Walker.this.classCode(it);
          return it;
        }

        @Override
        public ClassCode.Field field(ClassCode.Field it) {
          Walker.this.field(it);
          return it;
        }

        @Override
        public Function function(Function it) {
          Walker.this.function(it);
          return it;
        }

        @Override
        public Stmt statement(Stmt node) {
          Walker.this.statement(node);
          return node;
        }

        @Override
        public Expr expression(Expr node) {
          Walker.this.expression(node);
          return node;
        }
      };

  protected Walker() {}

  public void model(Model model) {
    model.modules().forEach(this::module);
  }

  public void module(ModuleCode it) {
    steps.children(it);
  }

  public void classCode(ClassCode it) {
    steps.children(it);
  }

  public void field(ClassCode.Field it) {
    steps.children(it);
  }

  public void function(Function it) {
    steps.children(it);
  }

  public final void statements(List<Stmt> all) {
    all.forEach(this::statement);
  }

  public void statement(Stmt node) {
    steps.children(node);
  }

  public void expression(Expr node) {
    steps.children(node);
  }
}
