package dev.ts2java.frontend.syntax;

import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the triple-slash references among the comments before a file's first token. */
final class TripleSlash {
  /** Space, or a comment, or a shebang. */
  private static final Pattern TRIVIA =
      Pattern.compile("[\\s\\h\\uFEFF]+|(?://|#!).*|(?s:/\\*.*?\\*/)");

  private static final Pattern REFERENCE = Pattern.compile("///\\h*<reference\\h.*/>");
  private static final Pattern TARGET =
      Pattern.compile("\\h(path|types|lib)\\h*=\\h*([\"'])(.*?)\\2");

  private TripleSlash() {}

  static List<SyntaxTree.Reference> references(SourceFile file) {
    String text = file.text();
    List<SyntaxTree.Reference> references = new ArrayList<>();
    Matcher trivia = TRIVIA.matcher(text);
    for (; trivia.lookingAt(); trivia.region(trivia.end(), text.length())) {
      if (REFERENCE.matcher(text).region(trivia.start(), trivia.end()).lookingAt()) {
        Matcher target = TARGET.matcher(text).region(trivia.start(), trivia.end());
        if (target.find()) {
          Span span = new Span(file, target.start(3), target.end(3));
          references.add(new SyntaxTree.Reference(span, target.group(1), target.group(3)));
        }
      }
    }
    return List.copyOf(references);
  }
}
