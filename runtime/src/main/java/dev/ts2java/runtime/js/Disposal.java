package dev.ts2java.runtime.js;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The resources that the {@code using} declarations of one block hold. */
public final class Disposal {
  private static final JsSymbol DISPOSE = JsSymbol.wellKnown("Symbol.dispose");
  private static final JsSymbol ASYNC_DISPOSE = JsSymbol.wellKnown("Symbol.asyncDispose");

  /** An {@code await using} of null or undefined has nothing to call, but still takes a tick. */
  private record Resource(@Nullable Supplier<@Nullable Object> release, boolean waits) {}

  private final Deque<Resource> open = new ArrayDeque<>();

  /** What the block ends with. */
  private @Nullable JsError error;

  /** Whether that is not the one which the block has thrown itself. */
  private boolean releaseFailed;

  private boolean owesTick;
  private boolean hasWaited;

  /** {@code using}, which passes over null and undefined. */
  public void use(@Nullable Object resource, String place) {
    if (!Js.isNothing(resource)) {
      open.push(new Resource(method(resource, DISPOSE, place), false));
    }
  }

  /** {@code await using}, which also takes a resource that has only {@code [Symbol.dispose]}. */
  public void useAsync(@Nullable Object resource, String place) {
    if (Js.isNothing(resource)) {
      open.push(new Resource(null, true));
    } else if (!Js.isNothing(Js.get(resource, ASYNC_DISPOSE.key()))) {
      open.push(new Resource(method(resource, ASYNC_DISPOSE, place), true));
    } else {
      Supplier<@Nullable Object> plain = method(resource, DISPOSE, place);
      open.push(new Resource(() -> releasePlainly(plain), true));
    }
  }

  /** Adds a callback, whose result may be awaited. */
  void defer(Supplier<@Nullable Object> release, boolean waits) {
    open.push(new Resource(release, waits));
  }

  /** What a plain method returns is not awaited, and what it throws is only seen after a tick. */
  private Object releasePlainly(Supplier<@Nullable Object> method) {
    try {
      Object unused = method.get();
    } catch (RuntimeException thrown) {
      suppressWith(JsError.caught(thrown));
    }
    return Js.UNDEFINED;
  }

  private static Supplier<@Nullable Object> method(
      @Nullable Object resource, JsSymbol key, String place) {
    Object method = Js.get(resource, key.key());
    if (JsType.of(StoredValues.unwrap(method)) != JsType.FUNCTION) {
      throw new JsError.TypeError("Object not disposable.");
    }
    return () -> Calling.call(method, resource, place, List.of());
  }

  /** Notes what the block has thrown, and returns it. */
  public JsError failed(JsError thrown) {
    error = thrown;
    return thrown;
  }

  /** Whether an {@code await using} has been reached, so that {@link #closeAsync} is due. */
  public boolean waits() {
    return open.stream().anyMatch(Resource::waits);
  }

  /**
   * Releases all, the last one first. An error does not stop that, and is thrown at the end: as a
   * {@code SuppressedError}, where there was one before it.
   */
  public void close() {
    CompletableFuture<@Nullable Object> unused = releaseUntilWait();
  }

  /** The same, with a wait after each resource of an {@code await using}. */
  public CompletableFuture<@Nullable Object> closeAsync() {
    CompletableFuture<@Nullable Object> rest = releaseUntilWait();
    return rest != null ? rest : Dynamic.promise(Js.UNDEFINED);
  }

  /** Returns the promise of the rest, or null where all is done. */
  private @Nullable CompletableFuture<@Nullable Object> releaseUntilWait() {
    while (!open.isEmpty()) {
      if (owesTick && !hasWaited && !open.element().waits()) {
        owesTick = false;
        return after(Js.UNDEFINED);
      }
      Resource next = open.pop();
      Supplier<@Nullable Object> release = next.release();
      owesTick |= release == null;
      try {
        Object result = release == null ? null : release.get();
        if (release != null && next.waits()) {
          hasWaited = true;
          return after(result);
        }
      } catch (RuntimeException thrown) {
        suppressWith(JsError.caught(thrown));
      }
    }
    JsError last = releaseFailed ? error : null;
    if (last != null && owesTick && !hasWaited) {
      return Promises.<@Nullable Object>reject(last);
    } else if (last != null) {
      throw last;
    }
    return null;
  }

  private CompletableFuture<@Nullable Object> after(@Nullable Object result) {
    return Promise.<@Nullable Object>start(
        rest ->
            Promise.<@Nullable Object>of(Dynamic.promise(result))
                .react(outcome -> rest.attempt(() -> resume(outcome.caught(), rest))));
  }

  private void resume(@Nullable JsError rejection, Promise<@Nullable Object> rest) {
    if (rejection != null) {
      suppressWith(rejection);
    }
    CompletableFuture<@Nullable Object> further = releaseUntilWait();
    if (further == null) {
      rest.fulfil(Js.UNDEFINED);
    } else {
      rest.follow(further);
    }
  }

  private void suppressWith(JsError later) {
    JsError earlier = error;
    releaseFailed = true;
    error = later;
    if (earlier != null) {
      JsError both = JsError.named("SuppressedError", "An error was suppressed during disposal.");
      Extras.put(both, "error", Extras.Slot.of(later));
      Extras.put(both, "suppressed", Extras.Slot.of(earlier));
      both.initCause(later);
      both.addSuppressed(earlier);
      error = both;
    }
  }
}
