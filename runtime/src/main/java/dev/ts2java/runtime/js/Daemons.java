package dev.ts2java.runtime.js;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** The threads that run what no caller waits around for. Each ends when it has nothing to do. */
final class Daemons {
  /** Any of its threads may block in Java's code, so there is no bound on their number. */
  static final Executor WORKERS =
      Executors.newCachedThreadPool(code -> daemon(code, "ts2java-callbacks"));

  private static final ScheduledThreadPoolExecutor CLOCK = clock();

  private Daemons() {}

  /** Runs a task that must not block, after some nanoseconds. */
  static Future<?> after(long nanos, Runnable task) {
    return CLOCK.schedule(task, nanos, TimeUnit.NANOSECONDS);
  }

  private static ScheduledThreadPoolExecutor clock() {
    ScheduledThreadPoolExecutor clock =
        new ScheduledThreadPoolExecutor(1, code -> daemon(code, "ts2java-timers"));
    clock.setRemoveOnCancelPolicy(true);
    clock.setKeepAliveTime(10, TimeUnit.SECONDS);
    clock.allowCoreThreadTimeOut(true);
    return clock;
  }

  private static Thread daemon(Runnable code, String name) {
    Thread thread = new Thread(code, name);
    thread.setDaemon(true);
    return thread;
  }
}
