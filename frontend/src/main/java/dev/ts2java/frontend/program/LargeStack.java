package dev.ts2java.frontend.program;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Threads for code that recurses as deeply as its input nests. Unused stack costs no memory. */
public final class LargeStack {
  private static final long BYTES = 512L << 20;

  private LargeStack() {}

  /** Does the work on such a thread, and returns or throws what it does. */
  public static <T> T call(Supplier<T> work) {
    return start(work).get();
  }

  /**
   * Starts the work on such a thread. What is returned waits for it, and returns or throws what it
   * has.
   */
  public static <T> Supplier<T> start(Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(work::get);
    newThread(task).start();
    return () -> await(task);
  }

  static Thread newThread(Runnable work) {
    Thread thread = new Thread(null, work, "ts2java", BYTES);
    thread.setDaemon(true);
    return thread;
  }

  /** Waits for a result, and throws what its work has thrown. */
  public static <T> T await(Future<T> result) {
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

  /** Does some work for each item on all processors, and gives the results in the items' order. */
  public static <T, R> List<R> map(List<T> items, Function<T, R> work) {
    AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
    AtomicInteger next = new AtomicInteger();
    Runnable worker =
        () -> {
          for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
            results.set(i, work.apply(items.get(i)));
          }
        };
    List<FutureTask<Boolean>> others = new ArrayList<>();
    while (others.size() + 1 < Math.min(items.size(), Runtime.getRuntime().availableProcessors())) {
      others.add(new FutureTask<>(worker, true));
      newThread(others.get(others.size() - 1)).start();
    }
    try {
      worker.run();
      others.forEach(LargeStack::await);
    } finally {
      next.set(items.size());
    }
    return IntStream.range(0, items.size()).mapToObj(results::get).toList();
  }
}
