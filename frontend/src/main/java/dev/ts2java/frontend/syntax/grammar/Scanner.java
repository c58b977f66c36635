package dev.ts2java.frontend.syntax.grammar;

import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.IDENTIFIER;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.INVALID;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.JSX_TEXT;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.PRIVATE_NAME;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.QUESTION;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.QUESTION_DOT;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.REGEX;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.STRING;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.TEMPLATE;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.TEMPLATE_HEAD;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.TEMPLATE_MIDDLE;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.TEMPLATE_TAIL;
import static org.antlr.v4.runtime.Token.EOF;

import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads one token at any offset. It keeps nothing between calls, so the parser can have the same
 * text read again in another way: as a regular expression, the rest of a template, or JSX.
 */
final class Scanner {
  private static final List<String> CONFLICT_MARKERS = List.of("<<<<<<< ", "=======", ">>>>>>> ");

  private final Cursor in;
  private int start;
  private boolean startsLine;
  private @Nullable Span doc;

  Scanner(SourceFile file) {
    this.in = new Cursor(file);
  }

  /** The first token at or after an offset, where a slash divides and a brace closes a block. */
  Lexeme scan(int offset) {
    begin(offset);
    startsLine = offset == 0;
    if (!skipTrivia()) {
      return finish(INVALID, "");
    }
    int c = in.codePoint();
    if (c == Cursor.END) {
      return finish(EOF, "");
    } else if (Characters.startsName(c) || c == '\\') {
      return word();
    } else if (Characters.isDigit(c) || (c == '.' && Characters.isDigit(in.peek(1)))) {
      return finish(Numerals.read(in), in.since(start));
    } else if (c == '"' || c == '\'') {
      return string(c);
    } else if (c == '`') {
      return template(TEMPLATE, TEMPLATE_HEAD);
    } else if (c == '#' && (Characters.startsName(in.peek(1)) || in.peek(1) == '\\')) {
      in.at++;
      return finish(PRIVATE_NAME, name());
    }
    return punctuator();
  }

  /** The first character of a punctuator such as {@code >>}, as a token by itself. */
  Lexeme firstCharacter(Lexeme punctuator, int type) {
    begin(punctuator.start);
    startsLine = punctuator.startsLine();
    in.at++;
    return finish(type, Spellings.of(type));
  }

  /** The part of a template that starts at the brace after a hole. */
  Lexeme templateRest(Lexeme brace) {
    begin(brace.start);
    return template(TEMPLATE_TAIL, TEMPLATE_MIDDLE);
  }

  Lexeme regex(Lexeme slash) {
    begin(slash.start);
    boolean inClass = false;
    for (in.at++; inClass || in.peek() != '/'; in.at++) {
      int c = in.peek();
      if (c == Cursor.END || Characters.isLineBreak(c)) {
        in.flag(Problem.UNTERMINATED_REGEX, start, in.at);
        return finish(REGEX, in.since(start));
      } else if (c == '\\' && in.peek(1) != Cursor.END && !Characters.isLineBreak(in.peek(1))) {
        in.at++;
      } else if (c == '[' || c == ']') {
        inClass = c == '[';
      }
    }
    do {
      in.at++;
    } while (Characters.continuesName(in.peek()));
    return finish(REGEX, in.since(start));
  }

  /** A name in JSX, which may have dashes in it. */
  Lexeme jsxName(Lexeme word) {
    begin(word.start);
    in.at = word.end;
    while (in.peek() == '-' || Characters.continuesName(in.peek())) {
      in.at++;
    }
    return finish(IDENTIFIER, in.since(start));
  }

  /** The value of a JSX attribute, which has no escapes and may span lines. */
  Lexeme jsxString(Lexeme string) {
    begin(string.start);
    int close = in.text.indexOf(in.peek(), start + 1);
    if (close < 0) {
      in.at = in.text.length();
      in.flag(Problem.UNTERMINATED_STRING, in.at, in.at);
      return finish(STRING, "");
    }
    in.at = close + 1;
    return finish(STRING, in.text.substring(start + 1, close));
  }

  Lexeme jsxText(int offset) {
    begin(offset);
    for (int c = in.peek(); c != Cursor.END && c != '<' && c != '{'; c = in.peek()) {
      if (c == '>' || c == '}') {
        in.flag(c == '>' ? Problem.JSX_ANGLE_IN_TEXT : Problem.JSX_BRACE_IN_TEXT, in.at, in.at + 1);
      }
      in.at++;
    }
    return finish(JSX_TEXT, in.since(start));
  }

  private void begin(int offset) {
    in.at = offset;
    start = offset;
    startsLine = false;
    doc = null;
  }

  private Lexeme finish(int type, String text) {
    return new Lexeme(type, start, in.at, text, startsLine, doc, in.takeFlaw());
  }

  /** Skips space and comments. Returns false at a comment that never ends. */
  private boolean skipTrivia() {
    while (true) {
      start = in.at;
      int c = in.peek();
      if (Characters.isSpace(c)) {
        in.at++;
      } else if (Characters.isLineBreak(c)) {
        if (!startsLine) {
          doc = null; // It ends the line of the token before, and is about that.
        }
        startsLine = true;
        in.at++;
      } else if ((c == '/' && in.peek(1) == '/') || isShebang(c)) {
        skipLine();
      } else if (c != '/' || in.peek(1) != '*') {
        return true;
      } else if (!skipBlockComment()) {
        return false;
      }
    }
  }

  private boolean isShebang(int c) {
    return c == '#' && in.peek(1) == '!' && (in.at == 0 || (in.at == 1 && in.peek(-1) == 0xFEFF));
  }

  private void skipLine() {
    while (in.peek() != Cursor.END && !Characters.isLineBreak(in.peek())) {
      in.at++;
    }
  }

  private boolean skipBlockComment() {
    int close = in.text.indexOf("*/", start + 2);
    if (close < 0) {
      in.at = in.text.length();
      in.flag(Problem.UNTERMINATED_COMMENT, in.at, in.at);
      return false;
    }
    if (in.peek(2) == '*' && close > start + 2) {
      doc = new Span(in.file, start, close + 2);
    }
    for (; !startsLine && in.at < close; in.at++) {
      startsLine = Characters.isLineBreak(in.peek());
    }
    in.at = close + 2;
    return true;
  }

  private Lexeme word() {
    String name = name();
    if (in.at == start) {
      return invalid();
    }
    // A keyword that is written with an escape is only a name.
    return finish(name.length() == in.at - start ? Spellings.typeOfWord(name) : IDENTIFIER, name);
  }

  private String name() {
    skipNameCharacters();
    if (in.peek() != '\\') {
      return in.since(start);
    }
    StringBuilder name = new StringBuilder(in.since(start));
    while (in.peek() == '\\' && in.peek(1) == 'u') {
      int escape = in.at;
      in.at += 2;
      int c = Escapes.unicode(in);
      boolean fits = name.isEmpty() ? Characters.startsName(c) : Characters.continuesName(c);
      if (in.takeFlaw() != null || !fits) {
        in.at = escape;
        break;
      }
      int plain = in.at;
      skipNameCharacters();
      name.appendCodePoint(c).append(in.since(plain));
    }
    return name.toString();
  }

  private void skipNameCharacters() {
    for (int c = in.codePoint(); Characters.continuesName(c); c = in.codePoint()) {
      in.at += Character.charCount(c);
    }
  }

  private Lexeme string(int quote) {
    in.at++;
    StringBuilder value = new StringBuilder();
    for (int c = in.peek(); c != quote; c = in.peek()) {
      if (c == Cursor.END || c == '\n') {
        in.flag(Problem.UNTERMINATED_STRING, in.at, in.at);
        return finish(STRING, value.toString());
      }
      readCharacter(c, value);
    }
    in.at++;
    return finish(STRING, value.toString());
  }

  private Lexeme template(int closed, int beforeHole) {
    in.at++;
    StringBuilder value = new StringBuilder();
    for (int c = in.peek(); c != '`'; c = in.peek()) {
      if (c == Cursor.END) {
        in.takeFlaw(); // A tag would excuse a bad escape, but not this.
        in.flag(Problem.UNTERMINATED_TEMPLATE, in.at, in.at);
        return finish(closed, value.toString());
      } else if (c == '$' && in.peek(1) == '{') {
        in.at += 2;
        return finish(beforeHole, value.toString());
      }
      readCharacter(c, value);
    }
    in.at++;
    return finish(closed, value.toString());
  }

  private void readCharacter(int c, StringBuilder value) {
    if (c == '\\') {
      Escapes.read(in, value);
    } else {
      value.append((char) c);
      in.at++;
    }
  }

  private Lexeme punctuator() {
    if ((start == 0 || in.peek(-1) == '\n') && isConflictMarker()) {
      in.flag(Problem.MERGE_CONFLICT, start, start + 7);
      skipLine();
      return finish(INVALID, "");
    }
    int type = Spellings.punctuatorAt(in.text, start);
    if (type == INVALID) {
      return invalid();
    } else if (type == QUESTION_DOT && Characters.isDigit(in.peek(2))) {
      type = QUESTION; // a?.5:1
    }
    in.at += Spellings.of(type).length();
    return finish(type, Spellings.of(type));
  }

  private boolean isConflictMarker() {
    for (String marker : CONFLICT_MARKERS) {
      if (in.text.startsWith(marker, start)) {
        return true;
      }
    }
    return false;
  }

  private Lexeme invalid() {
    in.at += Character.charCount(in.codePoint());
    in.flag(Problem.INVALID_CHARACTER, start, in.at);
    return finish(INVALID, in.since(start));
  }
}
