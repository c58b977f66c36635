package dev.ts2java.runtime.js;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One thread's time in translated code, from the start of its outermost {@link Turn} to the end.
 *
 * <p>A Java callback may start an async function, hang something on its future, and block until
 * that happens: on a latch, or on {@code CompletableFuture.allOf}. No method of ours sees such a
 * wait, so a clock looks for it in the threads that have made promises, and starts a {@link
 * Deputy}.
 */
final class Stay {
  private static final long WATCH_NANOS = 10_000_000;
  private static final Set<Stay> WATCHED = ConcurrentHashMap.newKeySet();
  private static final AtomicBoolean WATCHING = new AtomicBoolean();

  final Thread thread = Thread.currentThread();

  /** The innermost turn; null while the thread has stepped aside by itself, and at the end. */
  volatile @Nullable Turn turn;

  /** Who acts for the thread, or has done so since its last call of the runtime. */
  private volatile @Nullable Deputy deputy;

  /** The promises that it has made, without most of those that are done. */
  private final List<Promise<?>> promises = new ArrayList<>(0);

  private int pruneAt = 16;
  private volatile boolean watched;

  synchronized void add(Promise<?> promise) {
    promise.maker = this;
    if (promises.size() >= pruneAt) {
      promises.removeIf(CompletableFuture::isDone);
      pruneAt = 16 + 2 * promises.size();
    }
    promises.add(promise);
    if (!watched) {
      watched = true;
      WATCHED.add(this);
      startClock();
    }
  }

  /** Returns the promises that it has made, and forgets them. */
  List<Promise<?>> end() {
    if (!watched) {
      return List.of();
    }
    synchronized (this) {
      List<Promise<?>> made = new ArrayList<>(promises);
      promises.clear();
      watched = false;
      WATCHED.remove(this);
      return made;
    }
  }

  private static void startClock() {
    if (!WATCHING.get() && WATCHING.compareAndSet(false, true)) {
      var unused = Daemons.after(WATCH_NANOS, Stay::watch);
    }
  }

  private static void watch() {
    WATCHED.forEach(Stay::relieveIfStuck);
    WATCHING.set(false);
    if (!WATCHED.isEmpty()) {
      startClock();
    }
  }

  private void relieveIfStuck() {
    Deputy last = deputy;
    if ((last == null || last.hasLeft()) && isStuck()) {
      Deputy next = new Deputy(this);
      deputy = next;
      Daemons.WORKERS.execute(next::serve);
    }
  }

  /** Whether the thread waits in Java's code, and Java's code waits for one of its promises. */
  boolean isStuck() {
    return isBlocked() && hasAwaitedPromise() && !waitsForTask();
  }

  /** The translated code of a {@link Task} runs on another thread meanwhile. */
  private boolean waitsForTask() {
    return Stream.of(thread.getStackTrace())
        .map(StackTraceElement::getClassName)
        .filter(it -> !it.startsWith("java.") && !it.startsWith("jdk."))
        .limit(1)
        .anyMatch(Task.class.getName()::equals);
  }

  /** A sleep ends by itself, and a wait for a gate is none of a callback's. */
  boolean isBlocked() {
    Thread.State state = thread.getState();
    Object blocker = LockSupport.getBlocker(thread);
    return turn != null
        && !(blocker instanceof Gate || blocker instanceof Deputy)
        && (state == Thread.State.WAITING
            || (state == Thread.State.TIMED_WAITING && blocker != null));
  }

  private synchronized boolean hasAwaitedPromise() {
    return promises.stream().anyMatch(it -> !it.isDone() && it.getNumberOfDependents() > 0);
  }

  /** The thread itself calls this before it touches its turns. */
  void resume() {
    Deputy last = deputy;
    if (last != null) {
      last.dismiss();
    }
  }

  /** Tells Java's code about one of its promises, which may wake the thread. */
  void publish(Runnable news) {
    Deputy last = deputy;
    if (last == null || !last.offer(news)) {
      news.run();
    }
  }
}
