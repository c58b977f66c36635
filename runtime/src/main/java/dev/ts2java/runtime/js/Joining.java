package dev.ts2java.runtime.js;

import dev.ts2java.runtime.json.internal.model.Unchecked;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Turns an array into text, in which an array that contains itself is empty. */
final class Joining {
  private Joining() {}

  static String join(Object array, String separator) {
    if (array instanceof List<?> list && holdsTextAlone(SparseList.slotsOf(list))) {
      return String.join(separator, Unchecked.<List<String>>cast(list));
    }
    return join(array, separator, Collections.newSetFromMap(new IdentityHashMap<>()));
  }

  private static boolean holdsTextAlone(List<@Nullable Object> items) {
    for (Object item : items) {
      if (!(item instanceof String)) {
        return false;
      }
    }
    return true;
  }

  private static String join(Object array, String separator, Set<Object> open) {
    if (!open.add(array)) {
      return "";
    }
    StringJoiner text = new StringJoiner(separator);
    for (Object item : StoredValues.items(array)) {
      Object bare = StoredValues.unwrap(item);
      if (bare == null || Js.isUndefined(bare)) {
        text.add("");
      } else {
        boolean isPlainArray =
            JsType.of(bare) == JsType.ARRAY
                && !(bare instanceof Subclass && Members.method(bare, "toString") != null);
        text.add(isPlainArray ? join(bare, ",", open) : Js.string(bare));
      }
    }
    open.remove(array);
    return text.toString();
  }
}
