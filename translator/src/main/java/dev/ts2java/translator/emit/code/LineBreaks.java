package dev.ts2java.translator.emit.code;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Breaks a line of code that is too long at its loosest joints, all alike, and then each part in
 * the same way. JavaPoet would fill the line, whatever its structure.
 */
final class LineBreaks {
  private static final int WIDTH = 100;

  /** An indentation past which breaking only multiplies the text. */
  private static final int HOPELESS = 2 * WIDTH;

  private static final String STEP = "    ";

  /** Loosest first. A line breaks after the first two, and before the others. */
  private static final List<Pattern> JOINTS =
      Stream.of(
              ", ",
              " (=|\\+=|->) (?!\\{)",
              " [?:] ",
              " \\|\\| ",
              " && ",
              " \\| ",
              " [&^] ",
              " ([!=]=|[<>]=?) ",
              " [+-] ",
              " [*/%] ",
              "(?<=\\))\\.(?=\\w+\\()")
          .map(Pattern::compile)
          .toList();

  private static final int SUM = 8;

  private LineBreaks() {}

  static List<String> of(String line) {
    String code = line.stripLeading();
    if (line.length() <= WIDTH
        || code.startsWith("/")
        || code.startsWith("*")
        || code.startsWith("import ")) {
      return List.of(line);
    }
    String indent = line.substring(0, line.length() - code.length());
    List<String> lines = new ArrayList<>();
    lay(code, indent, indent + STEP, lines);
    return lines;
  }

  /** Lays code out with one indentation for its first line, and one for the others. */
  private static void lay(String code, String first, String rest, List<String> lines) {
    if (first.length() > HOPELESS) {
      lines.add(first + code);
      return;
    }
    String outline = outline(code);
    List<Integer> cuts = new ArrayList<>();
    int kind = -1;
    while (first.length() + code.length() > WIDTH && cuts.isEmpty() && ++kind < JOINTS.size()) {
      cuts = cutsAt(kind, outline);
    }
    int open = widestGroup(outline);
    if (first.length() + code.length() <= WIDTH || (cuts.isEmpty() && open < 0)) {
      lines.add(first + code);
    } else if (cuts.isEmpty() || prefersGroup(kind, cuts, outline, open, first, rest)) {
      group(code, outline, open, first, rest, lines);
    } else {
      int start = 0;
      for (int cut :
          kind == SUM
              ? filled(cuts, code.length(), WIDTH - rest.length())
              : Stream.concat(cuts.stream(), Stream.of(code.length())).toList()) {
        String indent = start == 0 || kind == 0 ? first : rest;
        lay(code.substring(start, cut).strip(), indent, (kind == 0 ? first : rest) + STEP, lines);
        start = cut;
      }
    }
  }

  /**
   * A value that would not fit on a line of its own either stays beside its variable, as does a
   * short chain.
   */
  private static boolean prefersGroup(
      int kind, List<Integer> cuts, String outline, int open, String first, String rest) {
    if (open < 0 || first.length() + open >= WIDTH) {
      return false;
    }
    String value = outline.substring(cuts.get(0));
    return kind == 1
        ? open > cuts.get(0)
            && rest.length() + value.length() > WIDTH
            && IntStream.range(2, JOINTS.size()).allMatch(it -> cutsAt(it, value).isEmpty())
        : kind == JOINTS.size() - 1 && cuts.size() == 1 && open > cuts.get(0);
  }

  /** The parts of a text read best where they fill their lines. */
  private static List<Integer> filled(List<Integer> cuts, int end, int room) {
    List<Integer> kept = new ArrayList<>();
    for (int i = 0; i < cuts.size(); i++) {
      if ((i + 1 < cuts.size() ? cuts.get(i + 1) : end)
              - (kept.isEmpty() ? 0 : kept.get(kept.size() - 1))
          > room) {
        kept.add(cuts.get(i));
      }
    }
    kept.add(end);
    return kept;
  }

  private static List<Integer> cutsAt(int kind, String outline) {
    Stream<Integer> cuts =
        JOINTS
            .get(kind)
            .matcher(outline)
            .results()
            .map(it -> kind < 2 ? it.end() : it.start())
            .filter(it -> it > 1 && it < outline.length());
    return (kind == 1 ? cuts.limit(1) : cuts).toList();
  }

  /** The arguments of a call go below it; a condition stays beside its keyword. */
  private static void group(
      String code, String outline, int open, String first, String rest, List<String> lines) {
    int close = outline.indexOf(')', open);
    String inside = code.substring(open + 1, close < 0 ? code.length() : close);
    String head = code.substring(0, open + 1);
    boolean isCall =
        open > 0
            && (Character.isJavaIdentifierPart(code.charAt(open - 1))
                || code.charAt(open - 1) == '>');
    int start = lines.size();
    if (isCall) {
      lines.add(first + head);
      lay(inside + (close < 0 ? "" : "\0".repeat(code.length() - close)), rest, rest + STEP, lines);
    } else {
      lay(
          "\0".repeat(head.length())
              + inside
              + (close < 0 ? "" : "\0".repeat(code.length() - close)),
          first,
          rest,
          lines);
      lines.set(start, first + head + lines.get(start).substring(first.length() + head.length()));
    }
    if (close >= 0) {
      String last = lines.get(lines.size() - 1);
      lines.set(
          lines.size() - 1,
          last.substring(0, last.length() - (code.length() - close)) + code.substring(close));
    }
  }

  /** Where the longest outermost parentheses open; -1 where none hold anything. */
  private static int widestGroup(String outline) {
    return Pattern.compile("\\(_+")
        .matcher(outline)
        .results()
        .max(Comparator.comparingInt(it -> it.end() - it.start()))
        .map(MatchResult::start)
        .orElse(-1);
  }

  /** The code with all that is in quotes, in type arguments or in parentheses blanked out. */
  private static String outline(String code) {
    StringBuilder outline = new StringBuilder();
    int depth = 0;
    int angles = 0;
    boolean quoted = false;
    boolean escaped = false;
    for (int i = 0; i < code.length(); i++) {
      char c = code.charAt(i);
      boolean spaced = i > 0 && " -<".indexOf(code.charAt(i - 1)) >= 0;
      if (quoted) {
        quoted = escaped || c != '"';
        escaped = !escaped && c == '\\';
      } else if (c == '"') {
        quoted = true;
      } else if (c == ')') {
        depth = Math.max(0, depth - 1);
      } else if (c == '<' && !spaced) {
        angles++;
      } else if (c == '>' && angles > 0) {
        angles--;
      }
      outline.append(depth > 0 || quoted || angles > 0 ? '_' : c);
      depth += !quoted && c == '(' ? 1 : 0;
    }
    return outline.toString();
  }
}
