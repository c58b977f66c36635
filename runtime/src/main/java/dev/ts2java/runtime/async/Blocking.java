package dev.ts2java.runtime.async;

import dev.ts2java.runtime.js.Tasks;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * For Java code that translated code calls under {@code --async blocking}, and that waits for I/O.
 * Around that wait, it lets go of the module's lock, and lets the caller's other tasks and timers
 * run. Where there are none, it costs nothing.
 *
 * <pre>{@code
 * Prices.total(sku -> Blocking.call(() -> client.price(sku)));
 * }</pre>
 *
 * <p>The work runs on this thread. Others may meanwhile change the objects of translated code, so
 * it should not use those.
 */
public final class Blocking {
  private Blocking() {}

  /** Returns what the work gives. */
  public static <T extends @Nullable Object> T call(Supplier<T> work) {
    return Tasks.<T>aside(work);
  }

  /** The same for work without a result. */
  public static void run(Runnable work) {
    Tasks.<@Nullable Void>aside(
        () -> {
          work.run();
          return null;
        });
  }
}
