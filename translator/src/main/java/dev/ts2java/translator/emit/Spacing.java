package dev.ts2java.translator.emit;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Closes up what JavaPoet spreads over lines: short comments, annotations, fields, empty bodies.
 */
final class Spacing {
  private static final Pattern CONSTANT = Pattern.compile("[^\\s(@*/]+\\(.*\\)[,;]");

  private static final Pattern OPEN_ANNOTATION = Pattern.compile("@[^\\s(]+\\(");

  private Spacing() {}

  static List<String> tighten(List<String> lines) {
    List<String> out = new ArrayList<>(lines.size());
    int next = 0;
    while (next < lines.size()) {
      String line = lines.get(next++).stripTrailing();
      String code = line.stripLeading();
      if (code.equals("/**")
          && lines.get(next + 1).strip().equals("*/")
          && fitsOneLine(lines.get(next))) {
        out.add(line + lines.get(next).strip().substring(1) + " */");
        next += 2;
      } else if (code.endsWith("(") && OPEN_ANNOTATION.matcher(code).matches()) {
        List<String> elements = new ArrayList<>();
        while (!lines.get(next++).strip().equals(")")) {
          elements.add(lines.get(next - 1).strip());
        }
        out.add(line + String.join(" ", elements) + ")");
      } else if (code.endsWith("{")
          && !code.startsWith("*")
          && lines.get(next).strip().equals("}")) {
        out.add(line + "}");
        next++;
      } else if (!line.isEmpty() || !separatesPlainFields(out, lines.get(next))) {
        out.add(line);
      }
    }
    return out;
  }

  private static boolean fitsOneLine(String comment) {
    return comment.length() + "*/ *".length() <= Headers.WIDTH
        && !comment.stripLeading().startsWith("* @param");
  }

  /** Fields or enum constants without comments stand together; the last constant ends a group. */
  private static boolean separatesPlainFields(List<String> before, String after) {
    String last = before.get(before.size() - 1).strip();
    String above = before.size() < 2 ? "" : before.get(before.size() - 2).strip();
    boolean sameGroup =
        last.endsWith(",") || last.startsWith("private") || last.startsWith("public");
    return sameGroup
        && (last.endsWith(";") || last.endsWith(","))
        && (after.endsWith(";") || after.endsWith(","))
        && !above.endsWith("*/")
        && !above.startsWith("@")
        && isField(last)
        && isField(after.strip());
  }

  private static boolean isField(String code) {
    boolean modified = code.startsWith("private ") || code.startsWith("public static final ");
    return modified ? code.endsWith(";") : CONSTANT.matcher(code).matches();
  }
}
