package dev.ts2java.runtime.js;

import java.util.AbstractList;
import java.util.Comparator;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A list whose elements are those of another, converted on the way in and out. */
class ListView<A extends @Nullable Object, B extends @Nullable Object> extends AbstractList<B>
    implements View, RandomAccess {
  private final List<A> source;
  private final Function<A, B> read;
  private final Function<B, A> write;

  ListView(List<A> source, Function<A, B> read, Function<B, A> write) {
    this.source = source;
    this.read = read;
    this.write = write;
  }

  /** Returns the failure of storing a value in a view that cannot convert it back. */
  static UnsupportedOperationException refusal(@Nullable Object value, String container) {
    return new UnsupportedOperationException(
        "Cannot put "
            + Inspector.inspect(value)
            + " into this "
            + container
            + ": it was made for a narrower type, so declare it with the wider one or copy it first");
  }

  @Override
  public Object viewed() {
    return source;
  }

  @Override
  public int size() {
    return source.size();
  }

  @Override
  public B get(int index) {
    return read.apply(source.get(index));
  }

  @Override
  public B set(int index, B item) {
    return read.apply(source.set(index, write.apply(item)));
  }

  @Override
  public void add(int index, B item) {
    source.add(index, write.apply(item));
  }

  /** The source may override {@code push}. */
  @Override
  public boolean add(B item) {
    return source.add(write.apply(item));
  }

  @Override
  public B remove(int index) {
    return read.apply(source.remove(index));
  }

  @Override
  protected void removeRange(int from, int to) {
    source.subList(from, to).clear();
  }

  /** Reordering moves the source's own elements, so it needs no way back. */
  void reverseSource() {
    JsArrays.<A>reverse(source);
  }

  void sortSource(Comparator<B> order) {
    ArraySort.<A>sort(source, (a, b) -> order.compare(read.apply(a), read.apply(b)));
  }
}
