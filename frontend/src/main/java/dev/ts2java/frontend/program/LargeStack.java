package dev.ts2java.frontend.program;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Threads for code that recurses as deeply as its input nests. Unused stack costs no memory. */
public final class LargeStack {
  private static final long BYTES = 512L << 20;

  private LargeStack() {}

  /** Does the work on such a thread, and returns or throws what it does. */
  public static <T> T call(Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(work::get);
    newThread(task).start();
    return await(task);
  }

  static Thread newThread(Runnable work) {
    Thread thread = new Thread(null, work, "ts2java", BYTES);
    thread.setDaemon(true);
    return thread;
  }

  static <T> T await(Future<T> result) {
    try {
      return result.get();
    } catch (InterruptedException interrupted) {
      result.cancel(true);
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } catch (ExecutionException failed) {
      if (failed.getCause() instanceof Error error) {
        throw error;
      }
      throw failed.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(failed);
    }
  }
}
