package dev.ts2java.runtime.js;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Timers, and promises where they meet Java's threads and futures. Orders are Node's. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class EventLoopTest {
  private final List<String> log = new ArrayList<>();

  private static CompletableFuture<String> later(String value, double ms) {
    return Promises.create(
        (resolve, reject) -> EventLoop.setTimeout(() -> resolve.accept(value), ms));
  }

  @Test
  void timersFireByDueTimeWithMicrotasksBetweenThem() {
    EventLoop.run(
        () -> {
          EventLoop.setTimeout(() -> log.add("50"), 50);
          EventLoop.setTimeout(
              () -> {
                log.add("1");
                EventLoop.setTimeout(() -> log.add("nested"));
                EventLoop.queueMicrotask(() -> log.add("between"));
              },
              1);
          EventLoop.setTimeout(() -> log.add("0"), 0);
          EventLoop.setTimeout(() -> log.add("NaN"), Double.NaN);
          EventLoop.clearTimeout(EventLoop.setTimeout(() -> log.add("cleared"), 1e9));
          Ref<Double> id = new Ref<>(0.0);
          id.value =
              EventLoop.setInterval(
                  () -> {
                    if (log.contains("50")) {
                      EventLoop.clearTimeout(id.value);
                    }
                    log.add("20");
                  },
                  20);
          EventLoop.queueMicrotask(() -> log.add("micro"));
          log.add("sync");
        });
    assertThat(String.join(" ", log)).isEqualTo("sync micro 1 between 0 NaN nested 20 20 50 20");
  }

  @Test
  void aTimerNeverFiresEarly() {
    long start = System.nanoTime();
    EventLoop.run(() -> EventLoop.setTimeout(() -> {}, 30));
    assertThat(System.nanoTime() - start).isGreaterThanOrEqualTo(30_000_000);
  }

  @Test
  void anExceptionInATimerEndsTheProgram() {
    JsError error = new JsError("boom");
    assertThatThrownBy(
            () ->
                EventLoop.run(
                    () -> {
                      EventLoop.setTimeout(
                          () -> {
                            throw error;
                          });
                      EventLoop.setTimeout(() -> log.add("dropped"));
                    }))
        .isSameAs(error);
    EventLoop.run(() -> EventLoop.setTimeout(() -> log.add("next program")));
    assertThat(log).containsExactly("next program");
  }

  @Test
  void aMillionTurnsNeedNoStack() {
    Ref<Integer> turns = new Ref<>(0);
    CompletableFuture<Integer> done =
        Async.run(
            async ->
                async.loop(
                    () -> {
                      if (++turns.value == 1_000_000) {
                        return async.result(turns.value);
                      }
                      return turns.value < 900_000
                          ? async.next()
                          : async.await(Promises.resolve(1), x -> async.continueLoop());
                    }));
    assertThat(done).isCompletedWithValue(1_000_000);
  }

  @Test
  void javaJoinsAFunctionThatWaitsForTimers() {
    assertThat(Promises.race(List.of(later("slow", 200), later("fast", 1))).join())
        .isEqualTo("fast");
  }

  @Test
  void javaSeesARejectionAsTheCause() {
    JsError error = new JsError("boom");
    CompletableFuture<String> failed =
        Async.run(
            async ->
                async.await(
                    later("", 1),
                    x -> {
                      throw error;
                    }));
    assertThatThrownBy(failed::join)
        .isInstanceOf(CompletionException.class)
        .cause()
        .isSameAs(error);
  }

  @Test
  void aJavaCallbackMayWaitForTranslatedCode() {
    CompletableFuture<String> foreign = new CompletableFuture<>();
    CompletableFuture<String> result =
        Promises.then(foreign, x -> x + "b")
            .thenApply(x -> Promises.then(later(x, 1), y -> y + "c").join());
    foreign.complete("a");
    assertThat(result).isCompletedWithValue("abc");
  }

  @Test
  void aJavaCallbackAfterATimerMayWaitForAnother() {
    CompletableFuture<String> gate = new CompletableFuture<>();
    CompletableFuture<String> result =
        Promises.thenPromise(gate, x -> later(x, 1)).thenApply(x -> later(x + "b", 1).join());
    gate.complete("a");
    assertThat(result.join()).isEqualTo("ab");
  }

  @Test
  void aProgramWaitsForAForeignFutureAndReactsInOrderOnItsOwnThread() {
    Thread own = Thread.currentThread();
    CompletableFuture<String> foreign = new CompletableFuture<>();
    EventLoop.run(
        () -> {
          for (String name : List.of("a", "b", "c")) {
            var unused =
                Promises.thenDo(
                    foreign, x -> log.add(name + x + own.equals(Thread.currentThread())));
          }
          new Thread(() -> foreign.complete("!")).start();
        });
    assertThat(log).containsExactly("a!true", "b!true", "c!true");
  }

  @Test
  void aForeignFailureIsAnErrorToAHandler() {
    CompletableFuture<String> foreign =
        CompletableFuture.<String>failedFuture(new IOException("disk")).thenApply(x -> x);
    assertThat(Promises.catching(foreign, JsError::toString)).isCompletedWithValue("Error: disk");
  }

  @Test
  void javaMayCancelAPromise() {
    CompletableFuture<String> pending = Promises.create((resolve, reject) -> {});
    CompletableFuture<String> handled = Promises.catching(pending, error -> "cancelled");
    assertThat(pending.cancel(true)).isTrue();
    assertThat(pending.complete("late")).isFalse();
    assertThat(pending).isCancelled();
    assertThat(handled).isCompletedWithValue("cancelled");
  }

  @Test
  void enteredCodeEndsBeforeItsMicrotasks() {
    EventLoop.enter(
        () -> {
          EventLoop.queueMicrotask(() -> log.add("micro"));
          log.add("sync");
        });
    assertThat(log).containsExactly("sync", "micro");
  }

  @Test
  void callersOnManyThreadsTakeTurns() {
    Ref<Integer> count = new Ref<>(0);
    ExecutorService threads = Executors.newFixedThreadPool(4);
    List<CompletableFuture<Void>> calls = new ArrayList<>();
    for (int i = 0; i < 1000; i++) {
      calls.add(
          CompletableFuture.completedFuture(i)
              .thenComposeAsync(
                  n ->
                      Async.<Void>run(
                          async ->
                              async.await(
                                  n % 2 == 0
                                      ? later("", 1)
                                      : CompletableFuture.supplyAsync(() -> "", threads),
                                  x -> {
                                    int before = count.value;
                                    LockSupport.parkNanos(10_000);
                                    count.value = before + 1;
                                    return async.end();
                                  })),
                  threads));
    }
    calls.forEach(CompletableFuture::join);
    threads.shutdown();
    assertThat(count.value).isEqualTo(1000);
  }

  @Test
  void aPromisePrintsItsState() {
    assertThat(
            Printed.log(
                Promises.resolve("a"),
                Promises.resolve(null),
                Async.run(Async::end),
                Promises.create((resolve, reject) -> {})))
        .isEqualTo(
            "Promise { 'a' } Promise { null } Promise { undefined } Promise { <pending> }\n");
  }
}
