package dev.ts2java.translator.emit.layout;

import dev.ts2java.frontend.diagnostics.Span;
import java.util.ArrayList;
import java.util.List;

/** Text with the places where its lines may break. {@link Lines} chooses among them. */
public sealed interface Text {
  /** What a continuation line is indented by. */
  int STEP = 4;

  /** A space, or a line break wherever its group does not fit. */
  Text LINE = new Break(" ", false, false);

  /** The same without the space. */
  Text SOFT = new Break("", false, false);

  /** A space, or a line break where the next part does not fit. */
  Text FILL = new Break(" ", true, false);

  /** The same without the space. */
  Text SOFT_FILL = new Break("", true, false);

  /** A line break, which breaks the groups around it too. */
  Text FORCED = new Break("", false, true);

  Size size();

  /**
   * How much room a text takes.
   *
   * @param width its columns without any break, up to its first block
   * @param head its columns up to the first place where it can break
   */
  record Size(int width, int head, boolean canBreak, boolean hasBlock, boolean forced) {
    static final Size EMPTY = new Size(0, 0, false, false, false);

    Size then(Size next) {
      return hasBlock
          ? this
          : new Size(
              width + next.width,
              canBreak ? head : head + next.head,
              canBreak || next.canBreak,
              next.hasBlock,
              forced || next.forced);
    }
  }

  /** Characters that stay together. */
  record Word(String characters) implements Text {
    @Override
    public Size size() {
      return new Size(characters.length(), characters.length(), false, false, false);
    }
  }

  /** A place where the group around it can break. */
  record Break(String unbroken, boolean fills, boolean forced) implements Text {
    @Override
    public Size size() {
      return new Size(unbroken.length(), 0, true, false, forced);
    }
  }

  /** Parts that stand on one line if they fit, and else break at their own breaks. */
  record Group(int indent, List<Text> parts, Size size) implements Text {}

  /**
   * A value after {@code =} or {@code ->}. It goes on the next line if it fits there whole; if it
   * {@code hugs}, it else starts on this one.
   */
  record Hanging(Text value, boolean hugs) implements Text {
    @Override
    public Size size() {
      return LINE.size().then(value.size());
    }
  }

  /**
   * Lines that are indented from the one on which they open, or as a {@code body}, from the first
   * line of their statement. What follows them starts a line again.
   */
  record Block(List<Text> lines, boolean body) implements Text {
    @Override
    public Size size() {
      return new Size(0, 0, true, true, false);
    }
  }

  /** In the place of a line of a block, says where the next ones come from. */
  record Origin(Span span) implements Text {
    @Override
    public Size size() {
      return Size.EMPTY;
    }
  }

  /** Strings, texts and lists of those in a row. */
  static Text of(Object... parts) {
    return group(0, parts);
  }

  /** The same, with its continuation lines indented. */
  static Text indented(Object... parts) {
    return group(STEP, parts);
  }

  private static Text group(int indent, Object... given) {
    List<Text> parts = new ArrayList<>(given.length);
    for (Object part : given) {
      add(part, parts);
    }
    Size size = Size.EMPTY;
    for (Text part : parts) {
      size = size.then(part.size());
    }
    return new Group(indent, parts, size);
  }

  private static void add(Object part, List<Text> parts) {
    if (part instanceof String it) {
      parts.add(new Word(it));
    } else if (part instanceof Text it) {
      parts.add(it);
    } else if (part instanceof List<?> all) {
      for (Object it : all) {
        add(it, parts);
      }
    } else {
      parts.add(new Word(part.toString()));
    }
  }

  /** Items with a comma and a break between each two. */
  static List<Text> commas(List<Text> items, Text between) {
    List<Text> all = new ArrayList<>();
    for (Text item : items) {
      if (!all.isEmpty()) {
        all.add(new Word(","));
        all.add(between);
      }
      all.add(item);
    }
    return all;
  }

  /**
   * Arguments or parameters: beside their parenthesis, else together on the next line, else one on
   * each.
   */
  static Text parenthesized(List<Text> items, Text between) {
    return items.isEmpty() ? new Word("()") : indented("(", SOFT, of(commas(items, between)), ")");
  }

  /** The lines of a lambda, an anonymous class or a switch expression. */
  static Text braced(List<Text> lines) {
    return braced(lines, false);
  }

  /** The lines of a statement or a declaration. */
  static Text body(List<Text> lines) {
    return braced(lines, true);
  }

  private static Text braced(List<Text> lines, boolean body) {
    return lines.stream().allMatch(Origin.class::isInstance)
        ? new Word("{}")
        : of("{", new Block(lines, body), "}");
  }
}
