package dev.ts2java.frontend.ir;

import dev.ts2java.frontend.diagnostics.Span;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A schema that is a constant of its module.
 *
 * @param type what it parses to; null for one that only serves inside other schemas
 * @param owned the definition that JSON is read as through this schema, if there is one
 * @param defaults the properties of that definition for which it has a default
 * @param functions the id of each function that its rules name
 */
public record SchemaCode(
    int id,
    String name,
    boolean exported,
    Argument.Rules rules,
    @Nullable TypeUse type,
    @Nullable Integer owned,
    Set<String> defaults,
    Map<String, Integer> functions,
    Doc doc,
    Span span) {
  /** Whether it is that of a decorated class. */
  public boolean isDecorated() {
    Argument.Rules first = rules;
    while (first instanceof Argument.Then it) {
      first = it.before();
    }
    return first instanceof Argument.Start start && start.rule() == Rule.DECORATED;
  }
}
