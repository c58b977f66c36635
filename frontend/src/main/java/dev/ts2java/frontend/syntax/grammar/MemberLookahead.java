package dev.ts2java.frontend.syntax.grammar;

import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ABSTRACT;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ACCESSOR;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ASYNC;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.AT;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.COLON;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.COMMA;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.CONST;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.DECLARE;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ELLIPSIS;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.EXPORT;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.GET;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.LESS;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.OPEN_BRACE;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.OPEN_BRACKET;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.OPEN_PAREN;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.OVERRIDE;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.PRIVATE;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.PROTECTED;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.PUBLIC;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.QUESTION;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.READONLY;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.SEMICOLON;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.SET;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.STAR;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.STATIC;

/** Tells the kinds of member apart, and a modifier from a member of that name. */
final class MemberLookahead {
  private final Tokens tokens;
  private final boolean lenient;

  MemberLookahead(Tokens tokens, boolean lenient) {
    this.tokens = tokens;
    this.lenient = lenient;
  }

  boolean modifier() {
    Lexeme token = tokens.current();
    if (token.type == STATIC) {
      // It alone may end a line. A second one is a name, and before a brace it starts a block.
      Lexeme next = tokens.peek(1);
      return tokens.previous().type != STATIC && next.type != OPEN_BRACE && followsModifier(next);
    }
    return isModifier(token);
  }

  private boolean isModifier(Lexeme token) {
    return switch (token.type) {
      case CONST, EXPORT ->
          lenient && !tokens.after(token).startsLine() && tokens.after(token).isWord();
      case PUBLIC,
          PROTECTED,
          PRIVATE,
          STATIC,
          ABSTRACT,
          OVERRIDE,
          READONLY,
          DECLARE,
          ACCESSOR,
          ASYNC ->
          !tokens.after(token).startsLine() && followsModifier(tokens.after(token));
      default -> false;
    };
  }

  private static boolean followsModifier(Lexeme token) {
    return switch (token.type) {
      case OPEN_BRACKET, OPEN_BRACE, STAR, ELLIPSIS, AT -> true;
      default -> token.isPropertyName();
    };
  }

  boolean accessor() {
    int type = tokens.current().type;
    return (type == GET || type == SET)
        && (tokens.peek(1).isPropertyName() || tokens.peek(1).type == OPEN_BRACKET);
  }

  boolean indexSignature() {
    return tokens.peek(1).isIdentifier() && tokens.peek(2).type == COLON;
  }

  boolean constructSignature() {
    return tokens.peek(1).type == OPEN_PAREN || tokens.peek(1).type == LESS;
  }

  boolean shorthand() {
    return switch (tokens.peek(1).type) {
      case COLON, OPEN_PAREN, LESS -> false;
      default -> !modifier() && !accessor();
    };
  }

  /** Whether a member of a type starts here, and not a statement after a missing brace. */
  boolean typeMember() {
    Lexeme token = tokens.current();
    while (isModifier(token)) {
      token = tokens.after(token);
    }
    if (!token.isPropertyName() || token.type == GET || token.type == SET) {
      return token.type != AT;
    }
    Lexeme next = tokens.after(token);
    return switch (next.type) {
      case COLON, QUESTION, OPEN_PAREN, LESS, COMMA, SEMICOLON -> true;
      default -> next.impliesSemicolon();
    };
  }
}
