package dev.ts2java.runtime.json.internal.jackson3;

import dev.ts2java.runtime.json.internal.io.Mismatch;
import java.util.List;
import tools.jackson.databind.DatabindException;

/** Fills the path of Jackson's exceptions. The user's own beans add their steps before it. */
final class Paths {
  private Paths() {}

  static <E extends DatabindException> E fill(E exception, Mismatch failure, Class<?> type) {
    List<Object> keys = failure.pathOutwards();
    for (int step = 0; step < keys.size(); step++) {
      Class<?> root = step == keys.size() - 1 ? type : null;
      if (keys.get(step) instanceof Integer index) {
        exception.prependPath(root == null ? List.class : root, index);
      } else {
        exception.prependPath(root == null ? Object.class : root, keys.get(step).toString());
      }
    }
    return exception;
  }
}
