package dev.ts2java.runtime.js.internal.collections;

import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The entries of a JavaScript {@code Map}, as a read-only list whose iterator sees every change.
 */
public final class LiveEntries<K extends @Nullable Object, V extends @Nullable Object>
    extends AbstractList<Map.Entry<K, V>> {
  private final Set<Map.Entry<K, V>> entries;

  public LiveEntries(Map<K, V> map) {
    this.entries =
        new MappedSet<Map.Entry<? extends K, V>, Map.Entry<K, V>>(
            map.entrySet(),
            entry -> new AbstractMap.SimpleImmutableEntry<K, V>(entry.getKey(), entry.getValue()));
  }

  @Override
  public int size() {
    return entries.size();
  }

  @Override
  public Iterator<Map.Entry<K, V>> iterator() {
    return entries.iterator();
  }

  @Override
  public Map.Entry<K, V> get(int index) {
    Iterator<Map.Entry<K, V>> rest = iterator();
    for (int skipped = Objects.checkIndex(index, size()); skipped > 0; skipped--) {
      rest.next();
    }
    return rest.next();
  }
}
