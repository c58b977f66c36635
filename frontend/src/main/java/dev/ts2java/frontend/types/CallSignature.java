package dev.ts2java.frontend.types;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Signature;
import org.jspecify.annotations.Nullable;

/**
 * A signature, to be read in an environment.
 *
 * @param made what a constructor makes, which its node does not say
 * @param body the code from which a missing result type would be inferred
 */
public record CallSignature(
    Signature node,
    Environment environment,
    @Nullable Span doc,
    @Nullable Type made,
    @Nullable Node body,
    boolean isAbstract) {
  /** That of a function or a method. */
  CallSignature(Signature node, Environment environment, @Nullable Span doc, @Nullable Node body) {
    this(node, environment, doc, null, body, false);
  }
}
