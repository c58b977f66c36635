package dev.ts2java.runtime.js;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How a statement of an async function ends: the standard's completion record. */
sealed interface Exit<R extends @Nullable Object> {
  record Normal<R extends @Nullable Object>() implements Exit<R> {}

  record Return<R extends @Nullable Object>(Consumer<Promise<R>> resolve) implements Exit<R> {}

  /** A generator's {@code return}. */
  record Finish<R extends @Nullable Object>(@Nullable Object value) implements Exit<R> {}

  record Throw<R extends @Nullable Object>(Throwable thrown) implements Exit<R> {}

  record Break<R extends @Nullable Object>(@Nullable String label) implements Exit<R> {}

  record Continue<R extends @Nullable Object>(@Nullable String label) implements Exit<R> {}

  /** Returns the step that ends in this way. */
  default Async.Step<R> step() {
    return new Async.Step<R>(trampoline -> trampoline.leave(this));
  }

  /** Returns whether a loop with these labels goes on after its body has ended in this way. */
  default boolean continues(List<String> labels) {
    if (this instanceof Continue<R> jump) {
      String label = jump.label();
      return label == null || labels.contains(label);
    }
    return this instanceof Normal<R>;
  }
}
