package dev.ts2java.runtime.js;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An iterator or a generator. It can be iterated once, and closing it runs the {@code finally}
 * blocks that a generator has open.
 *
 * @param <T> the type of the items
 */
public abstract class JsIterator<T extends @Nullable Object> implements Iterable<T>, AutoCloseable {
  JsIterator() {}

  /** Calls a generator function, whose body runs as its items are asked for. */
  public static <T extends @Nullable Object> JsIterator<T> generate(
      Function<Async<T>, Async.Step<T>> body) {
    return new Generator<T>(body);
  }

  /** Starts an iteration. An array is seen as it changes. */
  public static <T extends @Nullable Object> JsIterator<T> of(Iterable<T> items) {
    if (items instanceof JsIterator<T> own) {
      return own;
    }
    Iterator<T> source =
        (items instanceof List<T> list ? JsArrays.<T>live(list) : items).iterator();
    return source instanceof Ahead<T> own
        ? own.source
        : JsIterator.<T>from(
            () -> source.hasNext() ? Iteration.<T>of(source.next()) : Iteration.<T>end());
  }

  /** An iterator whose {@code next} is written by hand. */
  public static <T extends @Nullable Object> JsIterator<T> from(Supplier<Iteration<T>> next) {
    return new JsIterator<T>() {
      @Override
      Iteration<T> resume(Resumption how) {
        return how.kind() == Resumption.Kind.NEXT ? next.get() : how.<T>afterEnd();
      }
    };
  }

  /** An iterable whose iterators a function makes. */
  public static <T extends @Nullable Object> Iterable<T> iterable(Supplier<JsIterator<T>> start) {
    return () -> start.get().iterator();
  }

  /**
   * Returns the first items, as an array pattern takes them: it asks for no more, and closes a
   * generator.
   */
  public static <T extends @Nullable Object> List<T> take(Iterable<T> items, double count) {
    List<T> taken = new ArrayList<>();
    try (JsIterator<T> source = JsIterator.<T>of(items)) {
      Iterator<T> each = source.iterator();
      while (taken.size() < count && each.hasNext()) {
        taken.add(each.next());
      }
    }
    return taken;
  }

  /** Returns all the items of anything iterable, in a new list. */
  public static <T extends @Nullable Object> List<T> toList(Iterable<T> items) {
    List<T> all = new ArrayList<>();
    for (T item : items) {
      all.add(item);
    }
    return all;
  }

  /** Returns the same items in another Java type. */
  public static <A extends @Nullable Object, B extends @Nullable Object> Iterable<B> view(
      Iterable<A> items, Function<A, B> read) {
    return () -> JsIterator.<A>of(items).<B>map(read).iterator();
  }

  abstract Iteration<T> resume(Resumption how);

  /** Takes the next item. */
  public final Iteration<T> next() {
    return resume(Resumption.NEXT);
  }

  /** The same, with a value for the {@code yield} at which a generator stands. */
  public final Iteration<T> next(@Nullable Object sent) {
    return resume(new Resumption(Resumption.Kind.NEXT, sent));
  }

  /** JavaScript's {@code throw}. */
  public final Iteration<T> raise(JsError error) {
    return resume(new Resumption(Resumption.Kind.THROW, error));
  }

  /** JavaScript's {@code return}. */
  public final Iteration<T> finish(@Nullable Object result) {
    return resume(new Resumption(Resumption.Kind.RETURN, result));
  }

  /** Returns the items that are left, in another Java type. */
  public final <U extends @Nullable Object> JsIterator<U> map(Function<T, U> read) {
    JsIterator<T> source = this;
    return new JsIterator<U>() {
      @Override
      Iteration<U> resume(Resumption how) {
        Iteration<T> step = source.resume(how);
        return step.done()
            ? Iteration.<U>returning(step.value())
            : Iteration.<U>of(read.apply(step.item().get(0)));
      }
    };
  }

  @Override
  public final void close() {
    resume(Resumption.CLOSE);
  }

  @Override
  public final Iterator<T> iterator() {
    return new Ahead<T>(this);
  }

  /** Java asks whether there is an item before it takes it. */
  private static final class Ahead<T extends @Nullable Object> implements Iterator<T> {
    private final JsIterator<T> source;
    private @Nullable Iteration<T> step;

    Ahead(JsIterator<T> source) {
      this.source = source;
    }

    private Iteration<T> peek() {
      Iteration<T> known = step;
      Iteration<T> found = known != null ? known : source.next();
      step = found;
      return found;
    }

    @Override
    public boolean hasNext() {
      return !peek().done();
    }

    @Override
    public T next() {
      Iteration<T> found = peek();
      if (found.done()) {
        throw new NoSuchElementException();
      }
      step = null;
      return found.item().get(0);
    }
  }
}
