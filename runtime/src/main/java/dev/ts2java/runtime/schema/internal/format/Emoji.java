package dev.ts2java.runtime.schema.internal.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.Properties;

/** Text that is only emoji, by Unicode's properties. */
public final class Emoji {
  private static final Properties RANGES = load();
  private static final BitSet PICTOGRAPHS = property("Extended_Pictographic");
  private static final BitSet COMPONENTS = property("Emoji_Component");
  private static final BitSet ANY = property("Emoji");
  private static final BitSet SHOWN_AS_EMOJI = property("Emoji_Presentation");
  private static final BitSet TAKE_A_SKIN_TONE = property("Emoji_Modifier_Base");
  private static final int JOINER = 0x200d;
  private static final int KEYCAP = 0x20e3;
  private static final int AS_EMOJI = 0xfe0f;
  private static final int BLACK_FLAG = 0x1f3f4;

  /** A tag is an ASCII character this far up. */
  private static final int TAGS = 0xe0000;

  private Emoji() {}

  private static Properties load() {
    try (InputStream in = Emoji.class.getResourceAsStream("emoji.properties")) {
      if (in == null) {
        throw new IllegalStateException("The runtime's jar lacks emoji.properties");
      }
      Properties ranges = new Properties();
      ranges.load(in);
      return ranges;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static BitSet property(String name) {
    BitSet points = new BitSet();
    for (String range : RANGES.getProperty(name, "").split(" ", -1)) {
      String[] ends = range.split("-", -1);
      points.set(Integer.parseInt(ends[0], 16), Integer.parseInt(ends[ends.length - 1], 16) + 1);
    }
    return points;
  }

  /** Pictographs and their components in any order. Digits are components. */
  public static boolean areParts(String text) {
    return !text.isEmpty()
        && text.codePoints().allMatch(c -> PICTOGRAPHS.get(c) || COMPONENTS.get(c));
  }

  /** The same, with something among them that shows as a picture. */
  public static boolean arePictures(String text) {
    return areParts(text)
        && text.codePoints().anyMatch(c -> PICTOGRAPHS.get(c) || isRegional(c) || c == KEYCAP);
  }

  /** Whole sequences, as Unicode's report 51 defines them. */
  public static boolean areSequences(String text) {
    int[] points = text.codePoints().toArray();
    // Where an element may start, and where a whole sequence has ended.
    BitSet starts = new BitSet();
    BitSet ends = new BitSet();
    ends.set(0);
    for (int index = 0; index < points.length; index++) {
      if (ends.get(index)) {
        starts.set(index);
        ends.set(index + flagLength(points, index));
      }
      for (int length = 1; starts.get(index) && length <= 3; length++) {
        if (isElement(points, index, length)) {
          ends.set(index + length);
          if (at(points, index + length) == JOINER) {
            starts.set(index + length + 1);
          }
        }
      }
    }
    return points.length > 0 && ends.get(points.length);
  }

  private static boolean isElement(int[] points, int index, int length) {
    int first = points[index];
    int second = at(points, index + 1);
    boolean isSelected = ANY.get(first) && second == AS_EMOJI;
    return switch (length) {
      case 1 -> TAKE_A_SKIN_TONE.get(first) || (SHOWN_AS_EMOJI.get(first) && !isRegional(first));
      case 2 ->
          isSelected || (TAKE_A_SKIN_TONE.get(first) && second >= 0x1f3fb && second <= 0x1f3ff);
      default -> isSelected && at(points, index + 2) == KEYCAP;
    };
  }

  /** Returns the length of a country's or a region's flag, or 0. */
  private static int flagLength(int[] points, int index) {
    if (points[index] != BLACK_FLAG) {
      return isRegional(points[index]) && isRegional(at(points, index + 1)) ? 2 : 0;
    }
    int tags = 0;
    while (tags < 2
        ? Ascii.isLower(tag(points, index, tags))
        : Ascii.isLowerOrDigit(tag(points, index, tags))) {
      tags++;
    }
    return tags >= 3 && tags <= 5 && tag(points, index, tags) == 0x7f ? tags + 2 : 0;
  }

  private static int tag(int[] points, int flag, int position) {
    return at(points, flag + 1 + position) - TAGS;
  }

  private static boolean isRegional(int c) {
    return c >= 0x1f1e6 && c <= 0x1f1ff;
  }

  private static int at(int[] points, int index) {
    return index < points.length ? points[index] : -1;
  }
}
