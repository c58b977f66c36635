package dev.ts2java.translator.emit;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Lays out what JavaPoet gives no control over: it fills a record's components into lines, and
 * never breaks a list of supertypes. Here a header that does not fit gets one item on each line.
 */
final class Headers {
  static final int WIDTH = 100;

  private static final Pattern HEADER =
      Pattern.compile(
          "(?:(?:public|static|final|sealed|non-sealed) )*(?:record|interface|class|enum) |public [^\\s(<]+\\(");
  private static final List<String> CLAUSES = List.of(" extends ", " implements ", " permits ");

  private Headers() {}

  static String layOut(List<String> lines) {
    StringBuilder out = new StringBuilder();
    int next = 0;
    while (next < lines.size()) {
      String line = lines.get(next++);
      String code = line.stripLeading();
      if (mayOpenHeader(line, code) && HEADER.matcher(code).lookingAt()) {
        String indent = line.substring(0, line.length() - code.length());
        StringBuilder joined = new StringBuilder(code);
        while (!line.endsWith("{") && !line.endsWith("{}")) {
          joined.append(line.endsWith("(") ? "" : " ").append(lines.get(next).strip());
          line = lines.get(next++);
        }
        out.append(header(indent, tighten(joined.toString())));
      } else {
        out.append(code.startsWith("*") || code.startsWith("/") ? line : tighten(line));
      }
      out.append('\n');
    }
    return out.toString();
  }

  /** Spares most lines the pattern. A header that ends on its line, and fits, needs no work. */
  private static boolean mayOpenHeader(String line, String code) {
    return !code.isEmpty()
        && "psfnrice".indexOf(code.charAt(0)) >= 0
        && !code.endsWith(";")
        && !(line.length() <= WIDTH && code.endsWith("{"));
  }

  /** JavaPoet writes {@code Outer. @Nullable Inner}. */
  private static String tighten(String code) {
    if (!code.contains(". @")) {
      return code;
    }
    StringBuilder tight = new StringBuilder();
    int start = 0;
    for (int at : positions(code, ". @", false)) {
      tight.append(code, start, at + 1);
      start = at + 2;
    }
    return tight.append(code, start, code.length()).toString();
  }

  private static String header(String indent, String header) {
    if (indent.length() + header.length() <= WIDTH) {
      return indent + header;
    }
    String text = header.substring(0, header.lastIndexOf(" {"));
    List<Integer> cuts =
        CLAUSES.stream()
            .filter(text::contains)
            .flatMap(clause -> positions(text, clause, true).stream())
            .sorted()
            .collect(Collectors.toCollection(ArrayList::new));
    cuts.add(text.length());
    String start = text.substring(0, cuts.get(0));
    int open = start.indexOf('(');
    boolean fits = cuts.size() > 1 && indent.length() + start.length() <= WIDTH;
    StringBuilder out = new StringBuilder(indent);
    out.append(
        fits || open < 0
            ? start
            : start.substring(0, open + 1)
                + "\n"
                + indent
                + "    "
                + items(start.substring(open + 1, start.length() - 1), indent + "    ")
                + ")");
    for (int i = 1; i < cuts.size(); i++) {
      String clause = text.substring(cuts.get(i - 1) + 1, cuts.get(i));
      out.append('\n')
          .append(indent)
          .append("    ")
          .append(
              indent.length() + clause.length() + 6 <= WIDTH
                  ? clause
                  : items(clause, indent + "        "));
    }
    return out.append(header, text.length(), header.length()).toString();
  }

  private static String items(String list, String indent) {
    StringBuilder out = new StringBuilder();
    int start = 0;
    for (int comma : positions(list, ", ", true)) {
      out.append(list, start, comma + 1).append('\n').append(indent);
      start = comma + 2;
    }
    return out.append(list, start, list.length()).toString();
  }

  /** Where a text occurs outside string literals, and if asked, outside all brackets. */
  private static List<Integer> positions(String code, String sought, boolean outermost) {
    List<Integer> found = new ArrayList<>();
    int depth = 0;
    boolean quoted = false;
    boolean escaped = false;
    for (int i = 0; i < code.length(); i++) {
      char c = code.charAt(i);
      if (quoted) {
        quoted = escaped || c != '"';
        escaped = !escaped && c == '\\';
      } else if (c == sought.charAt(0)
          && code.startsWith(sought, i)
          && (depth == 0 || !outermost)) {
        found.add(i);
      } else {
        quoted = c == '"';
        depth += c == '(' || c == '<' ? 1 : c == ')' || c == '>' ? -1 : 0;
      }
    }
    return found;
  }
}
