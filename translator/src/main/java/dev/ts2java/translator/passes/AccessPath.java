package dev.ts2java.translator.passes;

import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.Value;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A variable, {@code this} or a class, and a chain of members from it: what the Nullness Checker
 * remembers facts about.
 */
record AccessPath(Object root, List<String> members) {
  /** Null where the value is no such path. */
  static @Nullable AccessPath of(Value value) {
    JavaExpr code = value.code();
    if (code instanceof JavaExpr.Member it) {
      AccessPath owner =
          it.stability() == JavaExpr.Stability.UNTRACKED
              ? null
              : it.owner().code() instanceof JavaExpr.ClassRef home
                  ? new AccessPath(home.type(), List.of())
                  : of(it.owner());
      return owner == null ? null : owner.then(it.isAccessor() ? it.name() + "()" : it.name());
    } else if (code instanceof JavaExpr.Assign it) {
      return it.operator().isEmpty() && it.target().code() instanceof JavaExpr.Read
          ? of(it.target())
          : null;
    }
    return code instanceof JavaExpr.Read it
        ? new AccessPath(it.local(), List.of())
        : code instanceof JavaExpr.This it && it.outer() == null
            ? new AccessPath(it, List.of())
            : null;
  }

  /**
   * The {@code Optional} or {@code Nullish} in {@code it.orElse(null)} or {@code it.orNull()}; any
   * other value itself.
   */
  static Value behindOrNull(Value value) {
    return value.code() instanceof JavaExpr.Call it
            && it.effect() == Effect.PURE
            && it.receiver().state().wraps()
            && (it.name().equals("orNull") || it.name().equals("orElse"))
        ? it.receiver()
        : value;
  }

  AccessPath then(String member) {
    return new AccessPath(root, Stream.concat(members.stream(), Stream.of(member)).toList());
  }

  boolean isVariable() {
    return members.isEmpty();
  }
}
