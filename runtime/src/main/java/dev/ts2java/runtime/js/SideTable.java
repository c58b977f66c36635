package dev.ts2java.runtime.js;

import java.lang.ref.ReferenceQueue;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * What the runtime notes about objects whose classes have no field for it. Threads can share it.
 */
final class SideTable<V extends @NonNull Object> {
  private final ReferenceQueue<Object> collected = new ReferenceQueue<>();
  private final Map<WeakKey, V> entries = new ConcurrentHashMap<>();

  @Nullable V get(Object object) {
    return entries.isEmpty() ? null : entries.get(new WeakKey(object, collected));
  }

  void put(Object object, V value) {
    for (Object gone = collected.poll(); gone != null; gone = collected.poll()) {
      entries.remove(gone);
    }
    entries.put(new WeakKey(object, collected), value);
  }
}
