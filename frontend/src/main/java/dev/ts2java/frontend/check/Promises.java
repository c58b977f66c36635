package dev.ts2java.frontend.check;

import dev.ts2java.frontend.types.Primitives;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.util.List;

/** Finds what awaiting a type gives. */
final class Promises {
  private final Checker checker;
  private final Types types;

  Promises(Checker checker) {
    this.checker = checker;
    this.types = checker.types;
  }

  /** A variable is taken to be no promise, unless its constraint is one. */
  Type awaited(Type type) {
    return types.unions.map(
        type,
        member -> {
          Type resolved = types.resolve(member);
          Structured.Instance promise =
              resolved instanceof Structured.Instance it
                      && it.symbol() == types.names.builtIn("PromiseLike")
                  ? it
                  : types.shapes.asInstanceOf(types.names.builtIn("Promise"), resolved);
          if (promise != null) {
            return types.deeper(() -> awaited(promise.arguments().get(0)));
          }
          return Primitives.isPrimitive(resolved) || types.properties.find(resolved, "then") == null
              ? member
              : types.builtIn("Awaited", member);
        });
  }

  /** The context of what is awaited: the expected value, or a promise of it. */
  Context awaiting(Context context) {
    if (context.type() == null) {
      return context;
    }
    Type value = awaited(checker.contexts.expected(context));
    return context.expecting(types.unions.of(List.of(value, types.builtIn("PromiseLike", value))));
  }
}
