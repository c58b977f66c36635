package dev.ts2java.frontend.syntax.grammar;

import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.AND;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ARROW;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ASSIGN;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.AT;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.BANG;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.CATCH;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.CLASS;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.CLOSE_BRACE;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.CLOSE_BRACKET;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.CLOSE_PAREN;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.COLON;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.COMMA;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.CONST;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.DECLARE;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ELSE;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ENUM;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.EXPORT;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.EXTENDS;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.FINALLY;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.FOR;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.FUNCTION;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.IMPLEMENTS;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.IMPORT;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.INTERFACE;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.LET;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.NAMESPACE;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.OPEN_BRACE;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.OPEN_BRACKET;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.OPEN_PAREN;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.OR;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.QUESTION;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.RETURN;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.SEMICOLON;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.SLASH;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.SLASH_ASSIGN;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.TEMPLATE_HEAD;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.TEMPLATE_MIDDLE;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.TYPE;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.VAR;
import static org.antlr.v4.runtime.Token.EOF;

import org.jspecify.annotations.Nullable;

/**
 * Finds where a statement with an error ends. Brackets decide where they balance, and the layout
 * where they do not.
 */
final class Recovery {
  private final Tokens tokens;
  private final Lexeme first;
  private final Tokens.@Nullable Open around;
  private final int indent;

  /** For a statement that starts at {@code first}, inside the brackets {@code around}. */
  Recovery(Tokens tokens, Lexeme first, Tokens.@Nullable Open around) {
    this.tokens = tokens;
    this.first = first;
    this.around = around;
    this.indent = indentOf(first);
  }

  void skipStatement() {
    if (tokens.current().start == first.start) {
      skipToken();
    }
    while (!endsHere(tokens.current())) {
      boolean last =
          tokens.current().type == SEMICOLON
              && (tokens.open() == around
                  || (innermostBrace() == null
                      && tokens.peek(1).startsLine()
                      && first.type != FOR));
      skipToken();
      if (last && tokens.current().type != ELSE) {
        break;
      }
    }
    tokens.setOpen(around);
  }

  private boolean endsHere(Lexeme token) {
    if (token.type == EOF) {
      return true;
    } else if (token.type == CLOSE_BRACE) {
      return around != null && closesOuterBlock(token);
    } else if (!token.startsLine() || indentOf(token) > indent) {
      return false;
    }
    return switch (token.type) {
      case ELSE, CATCH, FINALLY, EXTENDS, IMPLEMENTS -> false;
      case EXPORT,
          IMPORT,
          DECLARE,
          CONST,
          LET,
          VAR,
          FUNCTION,
          CLASS,
          INTERFACE,
          TYPE,
          ENUM,
          NAMESPACE ->
          innermostBrace() == null || tokens.peek(1).isWord() || tokens.peek(1).type == OPEN_BRACE;
      default -> (token.isWord() || token.type == AT) && innermostBrace() == null;
    };
  }

  private boolean closesOuterBlock(Lexeme brace) {
    boolean laidOut = brace.startsLine() && first.startsLine() && indent > 0;
    return laidOut ? indentOf(brace) < indent : innermostBrace() == null;
  }

  private void skipToken() {
    Tokens.Open open = tokens.open();
    switch (tokens.current().type) {
      case CLOSE_BRACE -> {
        Tokens.Open brace = innermostBrace();
        if (brace != null && brace.type == TEMPLATE_HEAD) {
          tokens.resumeTemplate();
        }
        tokens.consume();
        boolean holeFollows = tokens.previous().type == TEMPLATE_MIDDLE;
        tokens.setOpen(brace == null ? around : holeFollows ? brace : brace.outer);
      }
      case CLOSE_PAREN, CLOSE_BRACKET -> {
        tokens.consume();
        if (open == around || isBrace(open)) {
          tokens.setOpen(open);
        }
      }
      case SLASH, SLASH_ASSIGN -> skipSlash();
      default -> tokens.consume();
    }
  }

  /** With no parser to say what a slash is, the token before it does. */
  private void skipSlash() {
    Lexeme before = tokens.previous();
    tokens.consume();
    boolean regex =
        switch (before.type) {
          case OPEN_PAREN,
              OPEN_BRACKET,
              COMMA,
              COLON,
              ASSIGN,
              QUESTION,
              BANG,
              AND,
              OR,
              ARROW,
              RETURN ->
              true;
          default -> false;
        };
    if (regex) {
      tokens.extendRegex();
    }
  }

  /** The innermost brace or hole that the statement has opened and not closed. */
  private Tokens.@Nullable Open innermostBrace() {
    for (Tokens.Open open = tokens.open(); open != null && open != around; open = open.outer) {
      if (isBrace(open)) {
        return open;
      }
    }
    return null;
  }

  private static boolean isBrace(Tokens.@Nullable Open open) {
    return open != null && (open.type == OPEN_BRACE || open.type == TEMPLATE_HEAD);
  }

  private int indentOf(Lexeme token) {
    String text = tokens.file.text();
    int lineStart = token.start - tokens.file.columnOf(token.start) + 1;
    int end = lineStart;
    while (end < token.start && Characters.isSpace(text.charAt(end))) {
      end++;
    }
    return end - lineStart;
  }
}
