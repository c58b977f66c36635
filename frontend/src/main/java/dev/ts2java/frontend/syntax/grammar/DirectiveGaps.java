package dev.ts2java.frontend.syntax.grammar;

import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * Notes the gaps between tokens that may hold a {@code @ts-} comment. Only the parser can tell a
 * comment from the like text in a template, a regular expression or JSX.
 */
final class DirectiveGaps {
  private static final String MARK = "@ts-";

  private final SourceFile file;
  private final NavigableSet<Integer> marks = new TreeSet<>();
  private final List<Span> noted = new ArrayList<>();

  DirectiveGaps(SourceFile file) {
    this.file = file;
    String text = file.text();
    for (int at = text.indexOf(MARK); at >= 0; at = text.indexOf(MARK, at + 1)) {
      marks.add(at);
    }
  }

  /** The first gap is always noted, since {@code @ts-nocheck} may be in capitals. */
  void pass(Lexeme before, Lexeme after) {
    int start = before.end;
    int end = after.start;
    if (end - start > MARK.length() && (start == 0 || hasMark(start, end))) {
      noted.add(new Span(file, start, end));
    }
  }

  int count() {
    return noted.size();
  }

  /** Forgets those that a trial parse has noted. */
  void keep(int count) {
    if (count < noted.size()) {
      noted.subList(count, noted.size()).clear();
    }
  }

  List<Span> all() {
    return List.copyOf(noted);
  }

  private boolean hasMark(int start, int end) {
    Integer mark = marks.ceiling(start);
    return mark != null && mark < end;
  }
}
