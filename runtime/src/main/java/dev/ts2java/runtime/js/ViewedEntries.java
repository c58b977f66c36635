package dev.ts2java.runtime.js;

import dev.ts2java.runtime.js.internal.collections.MappedSet;
import dev.ts2java.runtime.json.internal.model.Unchecked;
import java.util.AbstractMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.checkerframework.dataflow.qual.Pure;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.Nullable;

/** The methods of {@link MapView} that define its keys, apart for {@link KeyedEntries}' reason. */
abstract class ViewedEntries<
    K extends @Nullable Object, A extends @Nullable Object, B extends @Nullable Object> {
  final Map<K, A> source;
  final Function<A, B> read;
  private final Function<B, A> write;

  ViewedEntries(Map<K, A> source, Function<A, B> read, Function<B, A> write) {
    this.source = source;
    this.read = read;
    this.write = write;
  }

  @Nullable Ref<B> find(@Nullable Object key) {
    Ref<A> found = JsMaps.<A>find(source, key);
    return found == null ? null : new Ref<B>(read.apply(found.value));
  }

  /** The value that a change replaces. Asking a subclass for it would run code of the program. */
  @Nullable B old(@Nullable Object key) {
    Map<K, A> entries = source;
    if (source instanceof MapSubclass<?, ?> own) {
      entries = Unchecked.<Map<K, A>>cast(own.inherited());
    }
    Ref<A> found = JsMaps.<A>find(entries, key);
    return found == null ? null : read.apply(found.value);
  }

  @Nullable B lookUp(@Nullable Object key) {
    Ref<A> found = JsMaps.<A>find(source, key);
    return found == null ? null : read.apply(found.value);
  }

  @Pure
  public boolean containsKey(@Nullable Object key) {
    return JsMaps.has(source, key);
  }

  public @Nullable B put(K key, B value) {
    B old = old(key);
    source.put(key, write.apply(value));
    return old;
  }

  @SideEffectFree
  public Set<K> keySet() {
    return JsMaps.<K>covariant(source.keySet());
  }

  @SideEffectFree
  public Set<Map.Entry<K, B>> entrySet() {
    return new MappedSet<Map.Entry<? extends K, A>, Map.Entry<K, B>>(
        source.entrySet(), this::entry);
  }

  private Map.Entry<K, B> entry(Map.Entry<? extends K, A> entry) {
    return new AbstractMap.SimpleEntry<K, B>(entry.getKey(), read.apply(entry.getValue())) {
      private static final long serialVersionUID = 1;

      @Override
      public B setValue(B value) {
        entry.setValue(write.apply(value));
        return super.setValue(value);
      }
    };
  }
}
