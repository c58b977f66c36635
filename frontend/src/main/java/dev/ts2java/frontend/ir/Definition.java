package dev.ts2java.frontend.ir;

import dev.ts2java.frontend.diagnostics.Span;
import java.nio.file.Path;
import java.util.List;

/**
 * A type that needs a declaration of its own.
 *
 * @param defaults the type arguments where none are given; empty unless all have one
 * @param nullable whether the alias that names it admits {@code null} too
 */
public record Definition(
    int id,
    Place place,
    List<String> variables,
    List<TypeUse> defaults,
    boolean nullable,
    Doc doc,
    Span span,
    Body body) {

  public Definition withBody(Body changed) {
    return new Definition(id, place, variables, defaults, nullable, doc, span, changed);
  }

  /** Where a definition belongs, and what to call it. */
  public sealed interface Place {
    String name();
  }

  /** Named by the author; {@code exported} where the inputs declare or export it. */
  public record Declared(String name, List<String> namespaces, Path source, boolean exported)
      implements Place {}

  /** Anonymous, but with a name that stands by itself, such as {@code PartialUser}. */
  public record Derived(String name, List<String> namespaces) implements Place {}

  /** Anonymous, and named for its part in its owner. */
  public record Nested(String name, int owner) implements Place {}
}
