package dev.ts2java.frontend.syntax.tree;

import dev.ts2java.frontend.diagnostics.Span;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What stands before a declaration.
 *
 * @param doc the last JSDoc comment before it, delimiters included
 */
public record Modifiers(Set<Keyword> keywords, List<Expression> decorators, @Nullable Span doc) {
  public static final Modifiers NONE = new Modifiers(Set.of(), List.of(), null);

  /** A modifier keyword. */
  public enum Keyword {
    EXPORT,
    DEFAULT,
    DECLARE,
    ABSTRACT,
    PUBLIC,
    PROTECTED,
    PRIVATE,
    STATIC,
    OVERRIDE,
    READONLY,
    ACCESSOR,
    ASYNC,
    CONST,
    IN,
    OUT
  }

  public boolean has(Keyword keyword) {
    return keywords.contains(keyword);
  }
}
