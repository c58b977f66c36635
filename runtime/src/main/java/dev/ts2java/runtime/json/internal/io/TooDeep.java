package dev.ts2java.runtime.json.internal.io;

/** Ends reading or writing at once: no other union member or later duplicate key can mend it. */
public final class TooDeep extends RuntimeException {
  /** Jackson 3's own limit, which fits a thread's default stack with room to spare. */
  public static final int LIMIT = 500;

  private static final long serialVersionUID = 1;

  private TooDeep() {
    super(null, null, false, false);
  }

  /** Returns the depth inside an object or array that stands at {@code depth}. */
  public static int deeper(int depth) {
    if (depth >= LIMIT) {
      throw new TooDeep();
    }
    return depth + 1;
  }
}
