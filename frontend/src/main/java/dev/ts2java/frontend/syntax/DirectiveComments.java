package dev.ts2java.frontend.syntax;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.tree.Directive;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the {@code @ts-} comments in the space between tokens, by the rules that tsc follows. */
final class DirectiveComments {
  private static final Pattern COMMENT = Pattern.compile("(?://|#!).*|(?s:/\\*.*?\\*/)");
  private static final String NAME = "[\\s\\h]*@ts-(ignore|expect-error)";
  private static final Pattern IN_LINE_COMMENT = Pattern.compile("///?" + NAME);
  private static final Pattern IN_BLOCK_COMMENT = Pattern.compile("[\\s\\h]*+[/*]*" + NAME);
  private static final Pattern FOR_FILE =
      Pattern.compile("///?[\\s\\h]*@ts-(no)?check(?![^\\s\\h:])", Pattern.CASE_INSENSITIVE);

  private DirectiveComments() {}

  static List<Directive> in(List<Span> gaps) {
    List<Directive> directives = new ArrayList<>();
    for (Span gap : gaps) {
      String text = gap.file().text();
      Matcher comments = COMMENT.matcher(text).region(gap.start(), gap.end());
      while (comments.find()) {
        Span comment = new Span(gap.file(), comments.start(), comments.end());
        if (gap.start() == 0) {
          readForFile(comment, directives);
        }
        readForLine(comment, directives);
      }
    }
    return List.copyOf(directives);
  }

  /** Only above the first token, and the last one counts. */
  private static void readForFile(Span comment, List<Directive> directives) {
    Matcher found = FOR_FILE.matcher(comment.text());
    if (found.lookingAt()) {
      directives.removeIf(it -> it.kind() == Directive.Kind.NO_CHECK);
      if (found.group(1) != null) {
        directives.add(new Directive(comment, Directive.Kind.NO_CHECK));
      }
    }
  }

  /** Of a block comment, only the last line counts. */
  private static void readForLine(Span comment, List<Directive> directives) {
    String text = comment.text();
    int lastLine = text.lastIndexOf('\n') + 1;
    Pattern form = text.startsWith("/*") ? IN_BLOCK_COMMENT : IN_LINE_COMMENT;
    Matcher found = form.matcher(text.substring(lastLine));
    if (found.lookingAt()) {
      directives.add(
          new Directive(
              new Span(comment.file(), comment.start() + lastLine, comment.end()),
              found.group(1).equals("ignore")
                  ? Directive.Kind.IGNORE
                  : Directive.Kind.EXPECT_ERROR));
    }
  }
}
