package dev.ts2java.frontend.ir;

import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the comments around a place from the text of its file. */
public final class SourceComments {
  /** A string is matched too, so that no comment is found inside it. */
  private static final Pattern COMMENT =
      Pattern.compile(
          "//+(.*)|/\\*+((?s).*?)\\*/|\"(?:[^\"\\\\\\n]|\\\\.)*+\"|'(?:[^'\\\\\\n]|\\\\.)*+'");

  private static final Pattern MARGIN = Pattern.compile("^\\s*\\*?\\s?");

  /** What speaks to a tool that Java does not have. */
  private static final Pattern DIRECTIVE =
      Pattern.compile(
          "@ts-|[@#]__[A-Z_]+__|eslint-|tslint:|(?:prettier|biome)-ignore|(?:istanbul|c8) ignore|<reference ");

  private static final Pattern TRAILING =
      Pattern.compile("\\h*(?://.*|/\\*.*?\\*/\\h*(?=\\R|\\z))");

  private SourceComments() {}

  /** The lines of the comments in a text that has no template and no regular expression. */
  public static List<String> linesIn(Span gap) {
    if (!mayHoldOne(gap)) {
      return List.of();
    }
    return COMMENT
        .matcher(gap.plainText())
        .results()
        .flatMap(it -> Stream.ofNullable(it.group(1) != null ? it.group(1) : it.group(2)))
        .flatMap(String::lines)
        .map(it -> MARGIN.matcher(it).replaceFirst("").stripTrailing())
        .filter(it -> !it.isEmpty() && !DIRECTIVE.matcher(it).lookingAt())
        .toList();
  }

  /** The same apart from one comment, which is read as JSDoc. */
  public static List<String> linesIn(Span gap, @Nullable Span doc) {
    return doc == null || !gap.contains(doc)
        ? linesIn(gap)
        : Stream.of(
                new Span(gap.file(), gap.start(), doc.start()),
                new Span(gap.file(), doc.end(), gap.end()))
            .flatMap(it -> linesIn(it).stream())
            .toList();
  }

  public static boolean mayHoldOne(Span place) {
    String text = place.file().text();
    for (int i = place.start(); i < place.end() - 1; i++) {
      if (text.charAt(i) == '/' && (text.charAt(i + 1) == '/' || text.charAt(i + 1) == '*')) {
        return true;
      }
    }
    return false;
  }

  /** The comment after a statement or a member, on its line; empty for none. */
  public static Span after(Span code) {
    String text = code.file().text();
    Matcher trailing = TRAILING.matcher(text).region(code.end(), text.length());
    return new Span(code.file(), code.end(), trailing.lookingAt() ? trailing.end() : code.end());
  }

  /**
   * The comments at the start of a file, such as its licence, apart from those that stand right
   * above its first declaration.
   */
  public static Span header(SourceFile file) {
    String text = file.text();
    int header = 0;
    int position = text.startsWith("#!") ? endOfLine(text, 0) : 0;
    while (true) {
      int end = position;
      int breaks = 0;
      for (; position < text.length() && text.charAt(position) <= ' '; position++) {
        breaks += text.charAt(position) == '\n' ? 1 : 0;
      }
      header = breaks > 1 || text.startsWith("import", position) ? end : header;
      if (text.startsWith("//", position)) {
        position = endOfLine(text, position);
      } else if (text.startsWith("/*", position) && text.indexOf("*/", position + 2) >= 0) {
        position = text.indexOf("*/", position + 2) + 2;
      } else {
        return new Span(file, 0, header);
      }
    }
  }

  private static int endOfLine(String text, int position) {
    int end = text.indexOf('\n', position);
    return end < 0 ? text.length() : end;
  }

  /**
   * The plain comments of the declaration that has a name: those above it, and the one that ends
   * the line of the name. A declaration that does not start its line has none.
   */
  public static List<String> around(Span name, @Nullable Span doc) {
    String text = name.file().text();
    int line = name.start();
    for (; line > 0 && text.charAt(line - 1) != '\n'; line--) {
      char before = text.charAt(line - 1);
      if (before != ' ' && before != '\t' && !Character.isLetter(before)) {
        return List.of();
      }
    }
    List<String> above = above(name.file(), line, doc);
    Span rest = new Span(name.file(), name.start(), endOfLine(text, name.start()));
    boolean ends = mayHoldOne(rest) && rest.text().matches("(?s)[^`{/]*\\s//.*");
    return ends ? Stream.concat(above.stream(), linesIn(rest).stream()).toList() : above;
  }

  /** The comments that have the lines before a place to themselves. */
  public static List<String> above(SourceFile file, int place, @Nullable Span doc) {
    String text = file.text();
    int start = place;
    boolean isPlain = false;
    while (true) {
      int end = start;
      while (end > 0 && text.charAt(end - 1) <= ' ') {
        end--;
      }
      boolean isDoc = doc != null && doc.end() == end;
      int opening =
          doc != null && isDoc
              ? doc.start()
              : text.startsWith("*/", end - 2) ? text.lastIndexOf("/*", end - 4) : -1;
      int first = text.lastIndexOf('\n', (opening < 0 ? end : opening) - 1) + 1;
      while (first < end && text.charAt(first) <= ' ') {
        first++;
      }
      if (first >= end || (first != opening && !text.startsWith("//", first))) {
        break;
      }
      isPlain |= !isDoc;
      start = first;
    }
    return isPlain
        ? linesIn(new Span(file, Math.min(place, Math.max(start, header(file).end())), place), doc)
        : List.of();
  }
}
