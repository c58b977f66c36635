package dev.ts2java.translator.explain;

import dev.ts2java.frontend.diagnostics.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A place where TypeScript takes something on trust.
 *
 * @param type that of the value, where it is known
 * @param java the statement or declaration that it has become
 */
record Risk(
    Sort sort,
    String symbol,
    Span span,
    @Nullable String type,
    Listing.@Nullable Excerpt java,
    Rule rule,
    List<String> notes) {
  /** What stands there. */
  enum Sort {
    ASSERTION("assertion"),
    CAST("cast"),
    DEFINITE_ASSIGNMENT("definite assignment"),
    ADDED_CHECK("added check");

    final String title;

    Sort(String title) {
      this.title = title;
    }
  }
}
