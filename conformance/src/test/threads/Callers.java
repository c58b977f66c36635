package threads;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ts2java.runtime.js.EventLoop;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Java that calls the modules beside it. {@code ThreadsTest} runs each public method. */
public final class Callers {
  private static final int THREADS = 8;
  private static final CountDownLatch LOADING = new CountDownLatch(1);
  private static volatile Thread loadersRival;

  private Callers() {}

  public static void aCounterGivesNoDuplicates() throws Exception {
    assertDistinct(onEachThread(20_000, i -> Ids.next()));
  }

  public static void aClosureGivesNoDuplicates() throws Exception {
    assertDistinct(onEachThread(20_000, i -> Ids.tick.get()));
  }

  public static void aMapLosesNoEntry() throws Exception {
    onEachThread(5_000, i -> Ids.remember("name" + i));
    assertThat(Ids.remember("last")).isEqualTo(THREADS * 5_000 + 1);
  }

  public static void aGlobalPatternFindsEachWord() throws Exception {
    assertThat(onEachThread(5_000, i -> Ids.words("a bb c")).stream().distinct())
        .containsExactly(List.of("a", "bb", "c"));
  }

  public static void aGlobalPatternReplacesWithoutALock() throws Exception {
    assertThat(onEachThread(20_000, i -> Ids.squeeze("a  b  c")).stream().distinct())
        .containsExactly("a b c");
  }

  public static void viewsOfOneBufferAreOneState() throws Exception {
    assertThat(
            onEachThread(20_000, i -> Stock.highWord(i) == Double.doubleToLongBits(i) >>> 32)
                .stream()
                .distinct())
        .containsExactly(true);
  }

  public static void initializersAndSuperAreGuarded() throws Exception {
    List<User> users = onEachThread(5_000, i -> new User());
    assertDistinct(
        users.stream()
            .flatMap(it -> Stream.of(it.id(), Double.parseDouble(it.key().substring(1))))
            .toList());
    assertThat(User.made).isEqualTo(users.size());
  }

  public static void aGeneratorTakesTheLockForEachItem() throws Exception {
    var own = ThreadLocal.withInitial(() -> Ids.ids().iterator());
    assertDistinct(onEachThread(10_000, i -> own.get().next()));
  }

  public static void aCallHoldsTheLockThroughItsMicrotasks() throws Exception {
    assertDistinct(onEachThread(5_000, i -> Ids.nextAfterAMicrotask().join()));
  }

  public static void whatFollowsAFutureOrATimerIsGuarded() throws Exception {
    assertDistinct(
        onEachThread(
                1_000,
                i ->
                    switch (i % 4) {
                      case 0 -> Ids.nextAfterATimer();
                      case 1 -> Ids.nextAfter(CompletableFuture.supplyAsync(() -> ""));
                      case 2 -> Ids.nextWithRetry();
                      default -> CompletableFuture.completedFuture(Ids.next());
                    })
            .stream()
            .map(CompletableFuture::join)
            .toList());
  }

  public static void anObjectWithAsyncMethodsIsGuarded() throws Exception {
    Jobs jobs = new Jobs();
    assertDistinct(
        onEachThread(1_000, i -> jobs.run(CompletableFuture.supplyAsync(() -> ""))).stream()
            .map(CompletableFuture::join)
            .toList());
  }

  public static void theCallbacksOfOneCallTakeTurns() throws Exception {
    List<CompletableFuture<String>> all =
        Stream.generate(CompletableFuture<String>::new).limit(THREADS * 2_000).toList();
    CompletableFuture<Double> count = Ids.count(all);
    onEachThread(2_000, i -> all.get(i).complete(""));
    assertThat(count.join()).isEqualTo(all.size());
  }

  public static void aStackOverflowReleasesTheLock() throws Exception {
    for (int i = 0; i < 50; i++) {
      assertThatThrownBy(Stock::descend).isInstanceOf(StackOverflowError.class);
      assertThat(start(Stock::report).get(20, SECONDS)).contains("tea");
    }
  }

  public static void aSecondCallWaitsForTheFirst() throws Exception {
    FutureTask<Double> second = new FutureTask<>(Ids::next);
    double first =
        Ids.during(
            () -> {
              Thread thread = new Thread(second);
              thread.start();
              while (thread.isAlive() && thread.getState() != Thread.State.WAITING) {
                Thread.onSpinWait();
              }
            });
    assertThat(second.get()).isEqualTo(first + 1);
  }

  /** The barrier opens only if all four are inside their functions at once. */
  public static void callsThatShareNoStateRunSideBySide() throws Exception {
    CyclicBarrier inside = new CyclicBarrier(4);
    CyclicBarrier again = new CyclicBarrier(2);
    List<FutureTask<Object>> calls =
        List.of(
            start(() -> Ids.during(() -> meet(inside))),
            start(() -> Stock.during(() -> meet(inside))),
            start(() -> Ids.square(3, () -> meet(inside))),
            start(
                () ->
                    Ids.retry(
                            () -> {
                              meet(inside);
                              return CompletableFuture.completedFuture("");
                            })
                        .join()),
            start(() -> Ids.twice(() -> meet(again)).join()),
            start(() -> Ids.twice(() -> meet(again)).join()));
    for (FutureTask<Object> it : calls) {
      it.get();
    }
    assertThat(List.of(calls.get(4).get(), calls.get(5).get())).containsOnly(2.0);
  }

  public static void aCallbackMayWaitForAnAsyncFunction() throws Exception {
    List<Callable<Double>> waits =
        List.of(
            () -> Ids.nextAfterAMicrotask().join(),
            () -> Ids.nextAfterATimer().get(),
            () -> Ids.nextAfterATimer().thenApply(it -> it).get(30, SECONDS),
            () -> Ids.nextAfter(CompletableFuture.supplyAsync(() -> "" + Ids.next())).join(),
            () -> Ids.twice(() -> 1.0).join());
    for (Callable<Double> wait : waits) {
      assertThat(Ids.during(() -> call(wait))).isPositive();
      assertThat(Ids.duringAsync(() -> call(wait)).join()).isPositive();
      assertThat(Ids.twice(() -> call(wait)).join()).isPositive();
      List<Double> inProgram = new ArrayList<>();
      EventLoop.run(() -> Ids.duringAsync(() -> call(wait)).thenAccept(inProgram::add));
      assertThat(inProgram).hasSize(1);
    }
  }

  public static void aCallbackMayWaitForAnAsyncFunctionInAnyWay() throws Exception {
    List<Supplier<CompletableFuture<Double>>> starts =
        List.of(
            Ids::nextAfterAMicrotask,
            Ids::nextAfterATimer,
            () -> Ids.nextAfterATimer().thenCompose(it -> Ids.nextAfterATimer()),
            () -> Ids.nextAfter(CompletableFuture.supplyAsync(() -> "" + Ids.next())),
            () -> Ids.twice(() -> 1.0),
            () -> Ids.duringAsync(() -> throughAllOf(Ids.nextAfterATimer())));
    List<Function<CompletableFuture<Double>, Double>> ways =
        List.of(Callers::throughAllOf, Callers::throughALatch);
    for (Supplier<CompletableFuture<Double>> start : starts) {
      for (Function<CompletableFuture<Double>, Double> way : ways) {
        Supplier<Double> wait = () -> way.apply(start.get());
        assertThat(Ids.during(wait::get)).isPositive();
        assertThat(Ids.duringAsync(wait).join()).isPositive();
        assertThat(Ids.twice(wait).join()).isPositive();
        List<Double> inProgram = new ArrayList<>();
        EventLoop.run(() -> Ids.duringAsync(wait).thenAccept(inProgram::add));
        assertThat(inProgram).hasSize(1);
      }
    }
  }

  /** Each has the lock again when it wakes, or the counter would give a number twice. */
  public static void callbacksThatWaitOnLatchesStillTakeTurns() throws Exception {
    AtomicInteger awake = new AtomicInteger();
    List<Integer> together = Collections.synchronizedList(new ArrayList<>());
    Runnable callback =
        () -> {
          throughALatch(Ids.nextAfterATimer());
          together.add(awake.incrementAndGet());
          call(() -> new CountDownLatch(1).await(3, MILLISECONDS));
          awake.decrementAndGet();
        };
    assertDistinct(onEachThread(5, i -> Ids.during(callback)));
    assertThat(together).hasSize(THREADS * 5).containsOnly(1);
  }

  private static Double throughAllOf(CompletableFuture<Double> future) {
    CompletableFuture.allOf(future, CompletableFuture.completedFuture(0)).join();
    return future.getNow(-1.0);
  }

  private static Double throughALatch(CompletableFuture<Double> future) {
    CountDownLatch done = new CountDownLatch(1);
    future.thenRun(done::countDown);
    assertThat(call(() -> done.await(20, SECONDS))).isTrue();
    return future.getNow(-1.0);
  }

  public static void callbacksMayTakeTwoLocksInEitherOrder() throws Exception {
    CyclicBarrier holding = new CyclicBarrier(2);
    FutureTask<Object> one =
        start(() -> Ids.during(() -> call(() -> meet(holding) + Stock.during(() -> {}))));
    FutureTask<Object> other = start(() -> Stock.during(() -> call(() -> meet(holding) + Ids.next())));
    assertThat(List.of(one.get(), other.get())).doesNotContainNull();
  }

  public static void aMethodWaitsForItsModuleBeforeItLocks() throws Exception {
    FutureTask<Object> rival =
        new FutureTask<>(
            () -> {
              LOADING.await();
              return new Loader().load();
            });
    loadersRival = new Thread(rival);
    loadersRival.start();
    assertThat(Late.first).isEqualTo(1);
    assertThat(rival.get()).isEqualTo(2.0);
  }

  /** Gives the other thread time to take the lock, if it could. */
  static void whileLoading() {
    LOADING.countDown();
    call(
        () -> {
          loadersRival.join(300);
          return 0;
        });
  }

  private static void assertDistinct(List<Double> all) {
    assertThat(all.stream().distinct().count()).isEqualTo(all.size());
  }

  private static double meet(CyclicBarrier barrier) {
    call(() -> barrier.await(20, SECONDS));
    return 1;
  }

  private static <T> T call(Callable<T> code) {
    try {
      return code.call();
    } catch (Exception failure) {
      throw new IllegalStateException(failure);
    }
  }

  private static <T> FutureTask<T> start(Callable<T> code) {
    FutureTask<T> task = new FutureTask<>(code);
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    thread.start();
    return task;
  }

  /** Each call gets a number of its own. */
  private static <T> List<T> onEachThread(int calls, IntFunction<T> code) throws Exception {
    CyclicBarrier ready = new CyclicBarrier(THREADS);
    List<FutureTask<List<T>>> tasks = new ArrayList<>();
    for (int i = 0; i < THREADS; i++) {
      int first = i * calls;
      tasks.add(
          start(
              () -> {
                ready.await();
                return IntStream.range(first, first + calls).mapToObj(code).toList();
              }));
    }
    List<T> all = new ArrayList<>();
    for (FutureTask<List<T>> it : tasks) {
      all.addAll(it.get());
    }
    return all;
  }
}
