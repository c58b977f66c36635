package dev.ts2java.frontend;

import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.program.LargeStack;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * Lets the typing of a translation stand for the check. The two are the same code, and go the same
 * way until they meet the platform or a gap in a type. Only then is a check of its own needed.
 */
public final class SharedCheck {
  private final CompletableFuture<Optional<List<Diagnostic>>> outcome = new CompletableFuture<>();

  /** Waits for what the check would say. It is empty as soon as that cannot be told. */
  public Optional<List<Diagnostic>> await() {
    return LargeStack.await(outcome);
  }

  /** Has no effect once there is an outcome. */
  public void abandon() {
    outcome.complete(Optional.empty());
  }

  void finish(List<Diagnostic> found) {
    outcome.complete(Optional.of(found));
  }
}
