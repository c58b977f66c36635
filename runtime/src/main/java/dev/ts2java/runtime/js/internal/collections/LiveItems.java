package dev.ts2java.runtime.js.internal.collections;

import java.util.AbstractList;
import java.util.Collection;
import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What {@code keys()} and its like give: a read-only list whose iterator sees every change of the
 * collection behind it.
 *
 * @param <S> the type of what that collection holds
 * @param <T> the type of the items
 */
public final class LiveItems<S extends @Nullable Object, T extends @Nullable Object>
    extends AbstractList<T> {
  /**
   * Makes an item.
   *
   * @param <S> the type of what it is made of
   * @param <T> its own type
   */
  @FunctionalInterface
  public interface Maker<S extends @Nullable Object, T extends @Nullable Object> {
    T make(S source, double position);
  }

  private final Collection<?> counted;
  private final Iterable<S> sources;
  private final Maker<S, T> maker;

  public LiveItems(Collection<?> counted, Iterable<S> sources, Maker<S, T> maker) {
    this.counted = counted;
    this.sources = sources;
    this.maker = maker;
  }

  @Override
  public int size() {
    return counted.size();
  }

  @Override
  public Iterator<T> iterator() {
    Iterator<S> rest = sources.iterator();
    return new Iterator<T>() {
      private int position;

      @Override
      public boolean hasNext() {
        return rest.hasNext();
      }

      @Override
      public T next() {
        return maker.make(rest.next(), position++);
      }
    };
  }

  @Override
  public T get(int index) {
    Iterator<T> rest = iterator();
    for (int skipped = Objects.checkIndex(index, size()); skipped > 0; skipped--) {
      rest.next();
    }
    return rest.next();
  }
}
