package dev.ts2java.translator.emit.layout;

import dev.ts2java.frontend.diagnostics.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses the line breaks of a text. An outer group breaks before the ones inside it. */
public final class Lines {
  /** One line, with the TypeScript statement that it comes from. */
  public record Line(String text, @Nullable Span origin) {}

  public static final int WIDTH = 100;

  /** An indentation past which breaking only multiplies the text. */
  private static final int HOPELESS = 2 * WIDTH;

  private static final int BLOCK = 2;

  private final List<Line> done = new ArrayList<>();
  private final StringBuilder line = new StringBuilder();
  private int lineIndent;
  private int statementIndent;
  private @Nullable Span origin;

  private Lines() {}

  /** Lays out texts that each start a line. */
  public static List<Line> of(List<Text> texts) {
    Lines lines = new Lines();
    lines.block(texts, 0);
    return lines.done;
  }

  /** A text on one line, however long. */
  public static String unbroken(Text text) {
    Lines lines = new Lines();
    lines.lay(text, HOPELESS + 1, 0);
    return lines.line.toString();
  }

  private void block(List<Text> texts, int indent) {
    for (Text text : texts) {
      if (text instanceof Text.Origin it) {
        origin = it.span();
      } else {
        statementIndent = indent;
        start(indent);
        lay(text, indent, 0);
        end();
      }
    }
  }

  private void start(int indent) {
    lineIndent = indent;
    line.append(" ".repeat(indent));
  }

  private void end() {
    String text = line.toString().stripTrailing();
    done.add(new Line(text, text.isEmpty() ? null : origin));
    line.setLength(0);
  }

  /** Lays out a text, after which some {@code trailing} columns have to stay on its last line. */
  private void lay(Text text, int indent, int trailing) {
    if (text instanceof Text.Word it) {
      line.append(it.characters());
    } else if (text instanceof Text.Break it) {
      line.append(it.unbroken());
    } else if (text instanceof Text.Group it) {
      group(it, indent, trailing);
    } else if (text instanceof Text.Hanging it) {
      hanging(it, indent, trailing);
    } else if (text instanceof Text.Block it) {
      int statement = statementIndent;
      int outer = it.body() ? statement : lineIndent;
      end();
      block(it.lines(), outer + BLOCK);
      statementIndent = statement;
      start(outer);
    }
  }

  private static boolean fits(int column, Text.Size size, int trailing) {
    return !size.forced() && column + size.width() + (size.hasBlock() ? 0 : trailing) <= WIDTH;
  }

  private void hanging(Text.Hanging node, int indent, int trailing) {
    Text.Size size = node.value().size();
    int below = Math.max(indent, lineIndent) + Text.STEP;
    boolean stays =
        below > HOPELESS
            || fits(line.length() + 1, size, trailing)
            || (node.hugs()
                && (size.hasBlock() || !fits(below, size, trailing))
                && line.length() + 1 + size.head() <= WIDTH);
    if (stays) {
      line.append(' ');
    } else {
      end();
      start(below);
    }
    lay(node.value(), stays ? indent : below, trailing);
  }

  private void group(Text.Group group, int outer, int trailing) {
    List<Text> parts = group.parts();
    boolean broken =
        outer <= HOPELESS
            && !fits(line.length(), group.size(), trailing)
            && parts.stream().anyMatch(Text.Break.class::isInstance);
    int indent = broken ? Math.max(outer, lineIndent) + group.indent() : outer;
    // For each part, the columns after it up to any break, and up to one of this group's.
    int[] toBreak = new int[parts.size()];
    int[] toOwnBreak = new int[parts.size()];
    int any = trailing;
    int own = trailing;
    for (int i = parts.size() - 1; i >= 0; i--) {
      toBreak[i] = any;
      toOwnBreak[i] = own;
      Text.Size size = parts.get(i).size();
      any = size.head() + (size.canBreak() ? 0 : any);
      own =
          parts.get(i) instanceof Text.Break
              ? 0
              : size.forced() ? WIDTH : size.width() + (size.hasBlock() ? 0 : own);
    }
    for (int i = 0; i < parts.size(); i++) {
      if (broken
          && parts.get(i) instanceof Text.Break it
          && (!it.fills() || line.length() + it.unbroken().length() + toOwnBreak[i] > WIDTH)) {
        end();
        start(indent);
      } else {
        lay(parts.get(i), indent, toBreak[i]);
      }
    }
  }
}
