package dev.ts2java.frontend.lower;

import dev.ts2java.frontend.bind.Binder;
import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.bind.SyntheticNames;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Doc;
import dev.ts2java.frontend.ir.SourceComments;
import dev.ts2java.frontend.syntax.tree.Declaration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads JSDoc comments. */
final class JsDoc {
  private static final Pattern MARGIN = Pattern.compile("[ \\t]*\\*(?!\\*\\S)[ \\t]?");
  private static final Pattern TAG =
      Pattern.compile("\\s*@([a-z][\\w-]*|TJS-\\w+)(?:[\\s:]+(.*))?", Pattern.DOTALL);

  /** Tags that change the output, and so count in the middle of a line too. */
  private static final Pattern LATE_TAG =
      Pattern.compile(
          "(?<=\\S) +(?=@(?:deprecated|type|asType|integer|format|default|minimum|maximum)\\b)");

  private static final Pattern INTEGER_NAME =
      Pattern.compile(
          "(?:^|.*_)(?i:u?int(?:eger)?)(?:8|16|32|53|64)?|.*[a-z\\d]U?Int(?:eger)?(?:8|16|32|53|64)?");

  /** A non-breaking space, but for one inside a pattern, where it is meant. */
  private static final Pattern HARD_SPACE =
      Pattern.compile("(@pattern)\\h+([^\\n]*[^\\h\\n*/])|\u00A0");

  private static final Pattern DECLARATION =
      Pattern.compile("(?m)^(?:export|declare|interface|type|class|enum|function|const|let) ");

  private JsDoc() {}

  static Doc read(@Nullable Span comment) {
    if (comment == null || comment.end() - comment.start() < 5) {
      return Doc.NONE;
    }
    String inside =
        withPlainSpaces(comment.file().text().substring(comment.start() + 3, comment.end() - 2));
    String plain =
        withoutMargin(
                inside.indexOf('\r') < 0
                    ? inside
                    : inside.replace("\r\n", "\n").replace('\r', '\n'))
            .replace("*\\/", "*/")
            .strip();
    if (plain.indexOf('@') < 0) {
      return new Doc(plain, List.of());
    }
    List<String> names = new ArrayList<>(List.of(""));
    List<StringBuilder> texts = new ArrayList<>(List.of(new StringBuilder()));
    boolean fenced = false;
    for (String line : LATE_TAG.matcher(plain).replaceAll("\n").lines().toList()) {
      fenced ^= line.stripLeading().startsWith("```");
      Matcher tag = TAG.matcher(line);
      if (!fenced && tag.matches()) {
        names.add(tag.group(1));
        texts.add(new StringBuilder(Objects.requireNonNullElse(tag.group(2), "")).append('\n'));
      } else {
        texts.get(texts.size() - 1).append(line).append('\n');
      }
    }
    return new Doc(
        texts.get(0).toString().strip(),
        IntStream.range(1, names.size())
            .mapToObj(i -> new Doc.Tag(names.get(i), texts.get(i).toString().strip()))
            .toList());
  }

  /** The same with the other comments of the declaration that has a name. */
  static Doc read(@Nullable Span comment, Span name) {
    return read(comment).withNotes(SourceComments.around(name, comment));
  }

  /** The comments of a type. The first declaration of a file has those of the file too. */
  static Doc withNotes(Symbol symbol) {
    Declaration node = symbol.typeDeclaration().node();
    Span doc = node.modifiers().doc();
    SourceFile file = node.span().file();
    Span header = SourceComments.header(file);
    boolean opensFile =
        header.end() > 0
            && header.end() <= node.span().start()
            && !DECLARATION.matcher(file.text()).region(header.end(), node.span().start()).find();
    return of(symbol)
        .withNotes(opensFile ? SourceComments.linesIn(header, doc) : List.of())
        .withNotes(SourceComments.around(UseSite.spanOf(symbol), doc));
  }

  /** The pattern is only tried where a line starts, which it would look for slowly. */
  private static String withoutMargin(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    Matcher margin = MARGIN.matcher(text);
    for (int start = 0; start < text.length(); ) {
      int end = text.indexOf('\n', start) + 1;
      end = end == 0 ? text.length() : end;
      plain.append(text, margin.region(start, end).lookingAt() ? margin.end() : start, end);
      start = end;
    }
    return plain.toString();
  }

  private static String withPlainSpaces(String text) {
    return text.indexOf('\u00A0') < 0
        ? text
        : HARD_SPACE.matcher(text).replaceAll(it -> it.group(1) == null ? " " : "$1 $2");
  }

  /** The comment of the first of a symbol's type declarations that has one. */
  static Doc of(Symbol symbol) {
    for (Symbol.Declared<Declaration> declared : symbol.declarations(Declaration.class)) {
      if (declared.node().modifiers().doc() != null
          && Binder.meaningsOf(declared.node()).contains(Meaning.TYPE)) {
        return read(declared.node().modifiers().doc());
      }
    }
    return Doc.NONE;
  }

  /** What {@code number} means under a comment. */
  static DataType.Scalar numbers(Doc doc, DataType.Scalar otherwise) {
    DataType.Scalar found = otherwise;
    for (Doc.Tag tag : doc.tags()) {
      String word = tag.text().replaceFirst("(?s)^\\W*(\\w*).*", "$1");
      if (tag.name().equals("format") && word.equals("int32")) {
        return DataType.Scalar.INT32;
      }
      boolean typed =
          Set.of("type", "asType", "TJS-type").contains(tag.name()) && word.equals("integer");
      if (typed
          || tag.name().equals("integer")
          || (tag.name().equals("format") && word.equals("int64"))) {
        found = DataType.Scalar.INTEGER;
      }
    }
    return found;
  }

  /** What {@code number} means inside an alias, whose name may say that it is an integer. */
  static DataType.Scalar numbers(Symbol alias, DataType.Scalar otherwise) {
    boolean integer =
        otherwise == DataType.Scalar.NUMBER
            && !SyntheticNames.isSynthetic(alias)
            && INTEGER_NAME.matcher(alias.name()).matches();
    return numbers(of(alias), integer ? DataType.Scalar.INTEGER : otherwise);
  }
}
