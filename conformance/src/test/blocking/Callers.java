package blocking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ts2java.runtime.async.Blocking;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** Each public method is a scenario, which hangs or fails where the calls do not take turns. */
public final class Callers {
  private Callers() {}

  public static void callsThatStepAsideWaitSideBySide() {
    CountDownLatch arrived = new CountDownLatch(3);
    Prices prices =
        sku ->
            Blocking.call(
                () -> {
                  arrived.countDown();
                  await(arrived);
                  return (double) sku.length();
                });
    assertThat(Shop.total(prices, List.of("a", "bb", "ccc"))).isEqualTo(6);
  }

  public static void anExceptionComesOutAsItIs() {
    IllegalStateException down = new IllegalStateException("down");
    Prices prices =
        sku -> {
          throw down;
        };
    assertThatThrownBy(() -> Shop.total(prices, List.of("a"))).isSameAs(down);
  }

  public static void aTimerWinsAgainstACallThatStepsAside() {
    CountDownLatch answered = new CountDownLatch(1);
    double price =
        Shop.orDefault(
            () -> {
              Blocking.run(() -> await(answered));
              return 5.0;
            });
    answered.countDown();
    assertThat(price).isEqualTo(-1);
  }

  public static void aFailureThatNobodyAwaitsIsReported() throws InterruptedException {
    IllegalStateException lost = new IllegalStateException("lost");
    List<Throwable> reported = new ArrayList<>();
    Thread caller =
        new Thread(
            () ->
                Shop.fireAndForget(
                    () -> {
                      throw lost;
                    }));
    caller.setUncaughtExceptionHandler((thread, thrown) -> reported.add(thrown));
    caller.start();
    caller.join();
    assertThat(reported).containsExactly(lost);
  }

  public static void threadsShareOneFetch() {
    int threads = 4;
    CountDownLatch joined = new CountDownLatch(threads);
    AtomicInteger fetches = new AtomicInteger();
    List<Double> rates =
        onThreads(
            threads,
            () ->
                Rates.rate(
                    "EUR",
                    () -> {
                      Blocking.run(() -> await(joined));
                      return (double) fetches.incrementAndGet();
                    },
                    joined::countDown));
    assertThat(rates).containsOnly(1.0);
    assertThat(Rates.open()).isZero();
  }

  public static void aFetchThatNeverWaitsStillCleansUp() {
    assertThat(Rates.rate("GBP", () -> 2.0, () -> {})).isEqualTo(2);
    assertThat(Rates.open()).isZero();
  }

  public static void startingATaskLetsNoOtherThreadIn() {
    List<Double> widest =
        onThreads(
            4,
            () -> IntStream.range(0, 100).mapToDouble(i -> Rates.countTwice()).max().orElseThrow());
    assertThat(widest).containsOnly(2.0);
    assertThat(Rates.count()).isEqualTo(801);
  }

  public static void aModuleThatHasToWaitWhileItLoadsSaysSo() {
    assertThatThrownBy(User::describe)
        .rootCause()
        .hasMessageStartingWith("A module cannot wait for a promise while Java loads its class.");
  }

  private static List<Double> onThreads(int count, java.util.function.Supplier<Double> work) {
    return IntStream.range(0, count)
        .mapToObj(i -> CompletableFuture.supplyAsync(work, task -> new Thread(task).start()))
        .toList()
        .stream()
        .map(CompletableFuture::join)
        .toList();
  }

  private static void await(CountDownLatch latch) {
    try {
      latch.await();
    } catch (InterruptedException interrupted) {
      throw new AssertionError(interrupted);
    }
  }
}
