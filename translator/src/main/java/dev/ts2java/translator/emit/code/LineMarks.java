package dev.ts2java.translator.emit.code;

import com.palantir.javapoet.CodeBlock;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.translator.emit.GeneratedCode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Ties lines of Java to TypeScript statements: a mark is written before each, and then taken out.
 */
final class LineMarks {
  /** How far the lines inside a line of some indentation go right. */
  private record Shift(int indent, int by) {}

  private static final String MARK = "//\u0001";

  private final List<Span> statements = new ArrayList<>();

  CodeBlock before(Span statement) {
    statements.add(statement);
    return CodeBlock.of("$L$L\n", MARK, statements.size() - 1);
  }

  /** The file without its marks, and with its long lines broken. */
  GeneratedCode.Source resolved(GeneratedCode.Source source) {
    Map<String, Span> origins = new HashMap<>(source.origins());
    List<String> lines = new ArrayList<>();
    Deque<Shift> shifts = new ArrayDeque<>();
    Span statement = null;
    for (String line : unwrapped(source.text())) {
      String code = line.stripLeading();
      int indent = line.length() - code.length();
      if (code.startsWith(MARK)) {
        statement = statements.get(Integer.parseInt(code.substring(MARK.length())));
      } else if (line.isEmpty()) {
        lines.addAll(lines.get(lines.size() - 1).matches("|.*\\{") ? List.of() : List.of(line));
      } else {
        List<String> parts =
            LineBreaks.of(" ".repeat(shifts.stream().mapToInt(Shift::by).sum()) + line);
        shift(shifts, indent, parts);
        for (String part : parts) {
          lines.add(part);
          if (statement != null) {
            origins.put(GeneratedCode.Source.line(lines.size()), statement);
          }
        }
      }
    }
    return new GeneratedCode.Source(source.path(), String.join("\n", lines) + "\n", origins);
  }

  /** The body of a lambda goes right with the line that opens it. */
  private static void shift(Deque<Shift> shifts, int indent, List<String> parts) {
    String last = parts.get(parts.size() - 1);
    int by = last.indexOf(last.stripLeading()) - parts.get(0).indexOf(parts.get(0).stripLeading());
    if (!shifts.isEmpty() && shifts.element().indent() == indent) {
      by += shifts.pop().by();
    }
    if (last.matches(".*(->|new .*\\(\\)|switch \\(.*\\)) \\{") && by > 0) {
      shifts.push(new Shift(indent, by));
    }
  }

  /** JavaPoet fills the lines of a method's header, which are joined again here. */
  private static List<String> unwrapped(String text) {
    List<String> lines = new ArrayList<>();
    List<String> all = text.lines().toList();
    for (int i = 0; i < all.size(); i++) {
      String line = all.get(i);
      String open = lines.isEmpty() ? "" : lines.get(lines.size() - 1);
      // A chain of calls has been laid out already, with the arguments that are chains too.
      boolean chained =
          open.stripLeading().startsWith(".")
              || (i + 1 < all.size() && all.get(i + 1).stripLeading().startsWith("."));
      if (!chained
          && open.matches("\\s*[^\\s/*].*[,(]")
          && !open.matches("\\s*[A-Z_\\d]+\\(.*\\),")) {
        lines.set(lines.size() - 1, open + (open.endsWith(",") ? " " : "") + line.strip());
      } else {
        lines.add(line);
      }
    }
    return lines;
  }
}
