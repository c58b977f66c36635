package dev.ts2java.frontend.samples;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decides which property, if any, tells the members of a union apart. */
final class Tags {
  static final int LONGEST_WORD = 64;

  /** The odds that chance alone gave the evidence must be one in 2 to the power of this. */
  private static final double ENOUGH_BITS = 4;

  /** A log that repeats a few records would else make a tag of any word in which they differ. */
  private static final double ENOUGH_REACH = 0.25;

  private static final Pattern USUAL =
      Pattern.compile(
          "(?i)[_$@.]*(type|typename|kind|tag|action|event|op|object|method|t)|.*([_.-](type|kind)|(?-i:[a-z](Type|Kind)))");

  /** What names one thing goes with its properties too, and yet is no tag. */
  private static final Pattern IDENTITY =
      Pattern.compile(
          "(?i)(.*[_.-])?(id|uuid|name|login|title|slug|key|sha|ref|path|url|description)|(user|file|host)name|.*(?-i:[a-z](Id|Name))");

  private Tags() {}

  /** A letter, and then what constants are written with. */
  static boolean mayBeWord(char[] text, int start, int length) {
    if (length == 0 || length > LONGEST_WORD || !Character.isLetter(text[start])) {
      return false;
    }
    for (int i = start + 1; i < start + length; i++) {
      if (!Character.isLetterOrDigit(text[i]) && "_-.:/".indexOf(text[i]) < 0) {
        return false;
      }
    }
    return true;
  }

  static boolean mayBeKey(String key) {
    return !IDENTITY.matcher(key).matches();
  }

  /** The tag of these objects, or null if they are better taken as one type. */
  static @Nullable String of(Variants objects) {
    String best = null;
    double most = -1;
    for (String key : objects.candidates()) {
      Split split = new Split(objects, key);
      if (convinces(key, split) && rank(key, split) > most) {
        best = key;
        most = rank(key, split);
      }
    }
    return best;
  }

  private static boolean convinces(String key, Split split) {
    boolean repeats = split.bits() >= ENOUGH_BITS;
    return USUAL.matcher(key).matches()
        ? repeats || split.cutsBothWays()
        : repeats && split.cutsBothWays() && split.reach() >= ENOUGH_REACH;
  }

  /** The candidate to give up first, where there are more groups than {@code most}. */
  static String weakest(Variants objects, int most) {
    String weakest = "";
    double least = Double.POSITIVE_INFINITY;
    for (String key : objects.candidates()) {
      long words = objects.groups().stream().map(it -> it.wordAt(key)).distinct().count();
      if (words > most) {
        return key;
      }
      // To give up a key with one word would merge nothing. Of equals, one with many merges most.
      double rank =
          words == 1 ? Double.MAX_VALUE : rank(key, new Split(objects, key)) - words / 1e6;
      if (rank < least) {
        weakest = key;
        least = rank;
      }
    }
    return weakest;
  }

  /** A usual name wins, unless another explains much more. */
  private static double rank(String key, Split split) {
    return USUAL.matcher(key).matches() ? 2 * split.bits() + ENOUGH_BITS : split.bits();
  }
}
