package dev.ts2java.frontend.lower.code.statements;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Stmt;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the comments between two statements. */
public final class Comments {
  private static final Pattern TRAILING = Pattern.compile("\\h*//.*");
  private static final Pattern COMMENT = Pattern.compile("//(.*)|/\\*+((?s).*?)\\*/");
  private static final Pattern EMPTY_LINE = Pattern.compile("\\n[ \\t\\r]*\\n");

  private Comments() {}

  /** The comments, after an empty line where the author has left one after another statement. */
  public static List<Stmt> in(Span gap, boolean follows) {
    List<Stmt> all = new ArrayList<>();
    List<String> lines = linesIn(gap);
    if (follows && EMPTY_LINE.matcher(gap.plainText()).find()) {
      all.add(new Stmt.Comment(gap, List.of()));
    }
    if (!lines.isEmpty()) {
      all.add(new Stmt.Comment(gap, lines));
    }
    return all;
  }

  /** Where a statement ends, with the comment that stands after it on its line. */
  public static int endOf(Span statement) {
    String text = statement.file().text();
    Matcher trailing = TRAILING.matcher(text).region(statement.end(), text.length());
    return trailing.lookingAt() ? trailing.end() : statement.end();
  }

  public static List<String> linesIn(Span gap) {
    String text = gap.plainText();
    if (text.indexOf('/') < 0) {
      return List.of();
    }
    return COMMENT
        .matcher(text)
        .results()
        .flatMap(it -> Objects.requireNonNullElse(it.group(1), it.group(2)).lines())
        .map(it -> it.replaceFirst("^\\s*\\*?\\s?", "").stripTrailing())
        .filter(it -> !it.isEmpty() && !it.startsWith("@ts-"))
        .toList();
  }
}
