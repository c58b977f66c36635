package dev.ts2java.runtime.js.internal.collections;

import java.util.AbstractCollection;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The elements of a collection, each converted as it is read. */
public final class MappedSet<A extends @Nullable Object, B extends @Nullable Object>
    extends AbstractSet<B> {
  private final Collection<? extends A> source;
  private final Function<A, B> read;

  public MappedSet(Collection<? extends A> source, Function<A, B> read) {
    this.source = source;
    this.read = read;
  }

  @Override
  public int size() {
    return source.size();
  }

  @Override
  public Iterator<B> iterator() {
    Iterator<? extends A> items = source.iterator();
    return new Iterator<B>() {
      @Override
      public boolean hasNext() {
        return items.hasNext();
      }

      @Override
      public B next() {
        return read.apply(items.next());
      }

      @Override
      public void remove() {
        items.remove();
      }
    };
  }

  /** Returns the same elements as no set, for where they may repeat. */
  public Collection<B> asCollection() {
    return new AbstractCollection<B>() {
      @Override
      public int size() {
        return source.size();
      }

      @Override
      public Iterator<B> iterator() {
        return MappedSet.this.iterator();
      }
    };
  }
}
