package dev.ts2java.translator.passes;

import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.TreeRewriter;

/**
 * A pass that takes each block for the whole scope of its variables. The statements of a {@link
 * JavaExpr.Sequence} are none, since its value reads their variables too.
 */
abstract class BlockRewriter extends TreeRewriter {
  @Override
  public final JavaExpr sequence(JavaExpr.Sequence node) {
    return new JavaExpr.Sequence(
        node.statements().stream().map(this::statement).toList(), value(node.value()));
  }
}
