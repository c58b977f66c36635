package dev.ts2java.runtime.js;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Ties an object to the one that a cast has made of it, in the class of another type. The two are
 * the same to {@code ===}, and a write to either reaches the other.
 */
final class Copies {
  private static final SideTable<Object> ORIGINALS = new SideTable<>();
  private static final SideTable<List<WeakReference<Object>>> MADE = new SideTable<>();

  private Copies() {}

  static synchronized void note(Object copy, Object source) {
    Object original = originalOf(source);
    List<WeakReference<Object>> all = new ArrayList<>();
    copiesOf(original).forEach(it -> all.add(new WeakReference<Object>(it)));
    all.add(new WeakReference<Object>(copy));
    ORIGINALS.put(copy, original);
    MADE.put(original, all);
  }

  static Object originalOf(Object bare) {
    Object original = ORIGINALS.get(bare);
    return original == null ? bare : original;
  }

  private static List<Object> copiesOf(Object original) {
    List<Object> alive = new ArrayList<>();
    List<WeakReference<Object>> all = MADE.get(original);
    for (WeakReference<Object> it : all == null ? List.<WeakReference<Object>>of() : all) {
      Object copy = it.get();
      if (copy != null) {
        alive.add(copy);
      }
    }
    return alive;
  }

  /** Returns the other objects that stand for the same one. */
  static List<Object> twinsOf(Object bare) {
    Object original = originalOf(bare);
    List<Object> all = copiesOf(original);
    all.add(original);
    all.removeIf(it -> it == bare);
    return all;
  }

  /** Returns a twin of a class that still has the same properties, so that no other is needed. */
  static @Nullable Object twinOf(Object bare, Class<?> type) {
    for (Object twin : twinsOf(bare)) {
      if (type.isInstance(twin) && agree(bare, twin)) {
        return twin;
      }
    }
    return null;
  }

  private static boolean agree(Object bare, Object twin) {
    return Js.keys(twin).size() == Js.keys(bare).size()
        && PropertyAccess.enumerate(bare).stream()
            .allMatch(it -> Js.is(it.value(), Js.get(twin, it.key())));
  }
}
