package dev.ts2java.runtime.js;

/**
 * Turns JavaScript's numbers into positions. Java's cast truncates, and takes NaN to 0, as needed.
 */
final class Indexes {
  private Indexes() {}

  static int clamped(double index, int length) {
    return Math.max(0, Math.min((int) index, length));
  }

  /** As {@link #clamped}, but a negative index counts from the end. */
  static int relative(double index, int length) {
    return clamped(fromEnd(index, length), length);
  }

  /** Counts a negative index from the end. The result may be out of range. */
  static int fromEnd(double index, int length) {
    int whole = (int) index;
    return whole < 0 ? length + whole : whole;
  }

  static boolean exists(double index, int length) {
    int whole = (int) index;
    return whole == index && whole >= 0 && whole < length;
  }

  /** Returns the position of an element that the program relies on. */
  static int require(double index, int length, String place) {
    if (!exists(index, length)) {
      throw missing(index, length, place);
    }
    return (int) index;
  }

  static NullPointerException missing(double index, int length, String place) {
    return new NullPointerException(
        place + " is undefined: the index is " + Js.string(index) + " and the length is " + length);
  }
}
