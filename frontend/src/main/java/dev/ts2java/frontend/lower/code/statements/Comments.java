package dev.ts2java.frontend.lower.code.statements;

import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.SourceComments;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.lower.Executable;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the comments between statements, and those inside one. */
public final class Comments {
  private static final Pattern EMPTY_LINE = Pattern.compile("\\n[ \\t\\r]*\\n");

  /** How much of its code a comment quotes that had to move. */
  private static final int QUOTED = 40;

  private Comments() {}

  /** The comments, after an empty line where the author has left one after another statement. */
  public static List<Stmt> in(Span gap, boolean follows) {
    List<Stmt> all = new ArrayList<>();
    if (follows && EMPTY_LINE.matcher(gap.plainText()).find()) {
      all.add(new Stmt.Comment(gap, List.of()));
    }
    all.addAll(asStatement(gap, SourceComments.linesIn(gap)));
    return all;
  }

  /** Where a statement ends, with the comment that stands after it on its line. */
  public static int endOf(Span statement) {
    return SourceComments.after(statement).end();
  }

  /** The comments inside a statement and after it, which go before its Java. */
  public static List<Stmt> of(Node statement) {
    return asStatement(statement.span(), linesOf(statement));
  }

  /** Only those inside it. */
  static List<Stmt> inside(Node statement) {
    return asStatement(statement.span(), linesInside(statement));
  }

  private static List<String> linesInside(Node node) {
    return gapsIn(node).stream().flatMap(it -> placed(it, node.span()).stream()).toList();
  }

  /** The comments inside any declaration and after it. */
  public static List<String> linesOf(Node node) {
    List<String> lines = new ArrayList<>(linesInside(node));
    lines.addAll(SourceComments.linesIn(SourceComments.after(node.span())));
    return lines;
  }

  private static List<Stmt> asStatement(Span place, List<String> lines) {
    return lines.isEmpty() ? List.of() : List.of(new Stmt.Comment(place, lines));
  }

  /**
   * The text between the parts of a node, where it has comments. Blocks, classes and types keep
   * their own.
   */
  public static List<Span> gapsIn(Node node) {
    List<Span> gaps = new ArrayList<>();
    collect(node, gaps);
    return gaps;
  }

  private static void collect(Node node, List<Span> gaps) {
    Span span = node.span();
    if (node instanceof Statement.Block
        || node instanceof Declaration.ClassDeclaration
        || node instanceof TypeNode
        || (node instanceof Declaration it && !Executable.in(it))
        || !SourceComments.mayHoldOne(span)) {
      return;
    } else if (node instanceof Statement.Switch it) {
      collect(it.subject(), gaps);
      return;
    } else if (node instanceof Statement.If it) {
      // Its branches keep their own too.
      Span test = it.condition().span();
      note(new Span(span.file(), Math.min(span.start(), test.start()), test.start()), gaps);
      collect(it.condition(), gaps);
      note(new Span(span.file(), test.end(), Math.max(test.end(), it.then().span().start())), gaps);
      return;
    }
    List<Node> parts = Children.of(node);
    boolean isText =
        node instanceof Expression.Template
            || (parts.isEmpty()
                && !(node instanceof Expression.ArrayLiteral)
                && !(node instanceof Expression.ObjectLiteral));
    int position = span.start();
    for (Node part : parts) {
      // What a rewrite has added has no place of its own.
      if (span.contains(part.span()) && part.span().start() >= position) {
        note(new Span(span.file(), position, isText ? position : part.span().start()), gaps);
        collect(part, gaps);
        position = part.span().end();
      }
    }
    note(new Span(span.file(), position, isText ? position : span.end()), gaps);
  }

  private static void note(Span gap, List<Span> gaps) {
    if (SourceComments.mayHoldOne(gap)) {
      gaps.add(gap);
    }
  }

  /** The comments of a gap. In code of several lines, each says which line it was about. */
  public static List<String> placed(Span gap, Span whole) {
    SourceFile file = gap.file();
    String text = file.text();
    if (whole.line() == file.lineOf(whole.end())) {
      return SourceComments.linesIn(gap);
    }
    int firstBreak = gap.text().indexOf('\n');
    int opening = gap.start() + gap.text().indexOf('/');
    int split =
        firstBreak < 0
            ? gap.end()
            : opening > gap.start() + firstBreak
                ? gap.start()
                : Math.min(gap.end(), Math.max(endOfFirst(text, opening), opening));
    String before = text.substring(text.lastIndexOf('\n', gap.start() - 1) + 1, opening);
    int lineEnd = text.indexOf('\n', gap.end());

    String after =
        text.substring(
            Math.min(gap.end(), text.lastIndexOf('\n', gap.end() - 1) + 1),
            lineEnd < 0 ? text.length() : lineEnd);
    return Stream.concat(
            about(before, new Span(file, gap.start(), split)),
            about(after, new Span(file, split, gap.end())))
        .toList();
  }

  private static int endOfFirst(String text, int opening) {
    return text.startsWith("/*", opening)
        ? text.indexOf("*/", opening + 2) + 2
        : text.indexOf('\n', opening);
  }

  private static Stream<String> about(String code, Span comments) {
    List<String> lines = new ArrayList<>(SourceComments.linesIn(comments));
    String brief = code.replaceFirst("\\s//.*", "").strip().replaceFirst(",$", "");
    if (!lines.isEmpty() && brief.chars().anyMatch(Character::isLetterOrDigit)) {
      boolean isLong = brief.codePointCount(0, brief.length()) > QUOTED;
      String quoted =
          isLong ? brief.substring(0, brief.offsetByCodePoints(0, QUOTED)) + "..." : brief;
      lines.set(0, "At `" + quoted + "`: " + lines.get(0));
    }
    return lines.stream();
  }
}
