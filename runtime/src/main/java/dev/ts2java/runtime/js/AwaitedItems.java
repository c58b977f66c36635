package dev.ts2java.runtime.js;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * The items of an async iterator for one plain loop, which waits for each.
 *
 * @param <T> the type of the items
 */
public final class AwaitedItems<T extends @Nullable Object> implements Iterable<T>, AutoCloseable {
  private final AsyncIterator<T> source;
  private final Deque<Iteration<T>> ahead = new ArrayDeque<>(1);
  private boolean ended;

  private AwaitedItems(AsyncIterator<T> source) {
    this.source = source;
  }

  /** Starts {@code for await (const item of source)}. */
  public static <T extends @Nullable Object> AwaitedItems<T> of(AsyncIterator<T> source) {
    return new AwaitedItems<T>(source.start());
  }

  @Override
  public Iterator<T> iterator() {
    return new Iterator<T>() {
      @Override
      public boolean hasNext() {
        return advance();
      }

      @Override
      public T next() {
        if (!advance()) {
          throw new NoSuchElementException();
        }
        return ahead.remove().item().get(0);
      }
    };
  }

  private boolean advance() {
    if (ahead.isEmpty() && !ended) {
      ended = true; // A source that fails is not closed.
      Iteration<T> step = Tasks.<Iteration<T>>await(Tasks.<Iteration<T>>ask(() -> source.next()));
      ended = step.done();
      if (!ended) {
        ahead.add(step);
      }
    }
    return !ahead.isEmpty();
  }

  /** A loop that ends early ends its generator too. */
  @Override
  public void close() {
    if (!ended && source.closes()) {
      ended = true;
      Tasks.<Iteration<T>>await(Tasks.<Iteration<T>>ask(() -> source.close()));
    }
  }
}
