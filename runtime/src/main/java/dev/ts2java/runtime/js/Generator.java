package dev.ts2java.runtime.js;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One call of a generator function. Between its items it is a continuation, and holds no thread.
 */
final class Generator<T extends @Nullable Object> extends JsIterator<T> {
  private final Suspension<T> body;

  Generator(Function<Async<T>, Async.Step<T>> function) {
    body = new Suspension<T>(function, false);
  }

  @Override
  Iteration<T> resume(Resumption how) {
    List<Outcome<Iteration<T>>> reached = new ArrayList<>(1);
    body.resume(how, reached::add);
    return reached.get(0).get();
  }
}
