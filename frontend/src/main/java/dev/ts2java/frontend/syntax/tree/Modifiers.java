package dev.ts2java.frontend.syntax.tree;

import dev.ts2java.frontend.diagnostics.Span;
import java.util.EnumSet;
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
    OUT,
    /** No keyword: a rewrite has added the declaration. */
    SYNTHETIC,
    /** No keyword: the interface stands for a decorated class, which is a schema. */
    DECORATED,
    /**
     * No keyword: the alias, or the type with this member, has the rules of a schema. So it shares
     * its class with no type that is only like it.
     */
    DISTINCT,
    /** No keyword: the declaration is not translated, and only gives its types. */
    DORMANT;

    /** Whether a node is a declaration that has this. */
    public boolean marks(Node node) {
      return node instanceof Declaration it && it.modifiers().has(this);
    }
  }

  public boolean has(Keyword keyword) {
    return keywords.contains(keyword);
  }

  public Modifiers with(Keyword keyword) {
    Set<Keyword> all = EnumSet.of(keyword);
    all.addAll(keywords);
    return new Modifiers(all, decorators, doc);
  }
}
