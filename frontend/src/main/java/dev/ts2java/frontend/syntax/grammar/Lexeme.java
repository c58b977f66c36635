package dev.ts2java.frontend.syntax.grammar;

import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ABSTRACT;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.BIGINT;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.BREAK;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.CLOSE_BRACE;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.IDENTIFIER;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.NUMBER;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.PRIVATE_NAME;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.STRING;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.TYPE_WORD;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.WITH;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.YIELD;

import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Span;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenSource;
import org.jspecify.annotations.Nullable;

/** One token. Its text is its meaning: a name or a string has its escapes decoded. */
public final class Lexeme implements Token {
  final int type;
  final int start;
  final int end;
  private final String text;
  private final boolean startsLine;
  private final @Nullable Span doc;

  /** What is wrong with it. That counts only if the parser takes the token as it was scanned. */
  final @Nullable Diagnostic flaw;

  /** The token after it, once that has been scanned. */
  @Nullable Lexeme next;

  Lexeme(
      int type,
      int start,
      int end,
      String text,
      boolean startsLine,
      @Nullable Span doc,
      @Nullable Diagnostic flaw) {
    this.type = type;
    this.start = start;
    this.end = end;
    this.text = text;
    this.startsLine = startsLine;
    this.doc = doc;
    this.flaw = flaw;
  }

  /** The JSDoc comment before it. */
  public @Nullable Span doc() {
    return doc;
  }

  boolean startsLine() {
    return startsLine;
  }

  boolean isIdentifier() {
    return type == IDENTIFIER || type == TYPE_WORD || (type >= ABSTRACT && type <= YIELD);
  }

  boolean isReserved() {
    return type >= BREAK && type <= WITH;
  }

  boolean isWord() {
    return isIdentifier() || isReserved();
  }

  /** Whether it is by itself the name of a property. */
  boolean isPropertyName() {
    return isWord() || type == STRING || type == NUMBER || type == BIGINT || type == PRIVATE_NAME;
  }

  /** Whether a statement may end before it without a semicolon. */
  boolean impliesSemicolon() {
    return startsLine || type == CLOSE_BRACE || type == Token.EOF;
  }

  @Override
  public String getText() {
    return text;
  }

  @Override
  public int getType() {
    return type;
  }

  @Override
  public int getStartIndex() {
    return start;
  }

  @Override
  public int getStopIndex() {
    return end - 1;
  }

  @Override
  public int getChannel() {
    return DEFAULT_CHANNEL;
  }

  // Places are offsets alone; ANTLR takes -1 and null for "not known".

  @Override
  public int getLine() {
    return -1;
  }

  @Override
  public int getCharPositionInLine() {
    return -1;
  }

  @Override
  public int getTokenIndex() {
    return -1;
  }

  @Override
  public @Nullable TokenSource getTokenSource() {
    return null;
  }

  @Override
  public @Nullable CharStream getInputStream() {
    return null;
  }
}
