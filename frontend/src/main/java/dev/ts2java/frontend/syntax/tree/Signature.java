package dev.ts2java.frontend.syntax.tree;

import dev.ts2java.frontend.diagnostics.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The type parameters, parameters and result of anything that is called. */
public record Signature(
    Span span,
    List<TypeParameter> typeParameters,
    List<Parameter> parameters,
    @Nullable TypeNode result)
    implements Node {
  /** One parameter. */
  public record Parameter(
      Span span,
      Modifiers modifiers,
      Binding binding,
      boolean rest,
      boolean optional,
      @Nullable TypeNode type,
      @Nullable Expression initializer)
      implements Node {}
}
