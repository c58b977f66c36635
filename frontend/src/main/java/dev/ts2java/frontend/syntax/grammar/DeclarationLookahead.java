package dev.ts2java.frontend.syntax.grammar;

import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ABSTRACT;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ACCESSOR;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.AS;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ASSIGN;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ASYNC;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.AT;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.AWAIT;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.CASE;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.CLASS;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.CLOSE_BRACE;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.COLON;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.CONST;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.DECLARE;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.DEFAULT;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.DOT;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ENUM;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.EXPORT;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.FROM;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.FUNCTION;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.GLOBAL;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.IMPLEMENTS;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.IMPORT;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.INTERFACE;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.LET;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.MODULE;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.NAMESPACE;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.OF;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.OPEN_BRACE;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.OPEN_BRACKET;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.OPEN_PAREN;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.PRIVATE;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.PROTECTED;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.PUBLIC;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.READONLY;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.SEMICOLON;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.STAR;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.STATIC;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.STRING;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.TYPE;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.USING;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.VAR;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.WITH;

import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.CaseClauseContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.SourceFileContext;
import org.antlr.v4.runtime.ParserRuleContext;

/** Tells a keyword that starts or modifies a declaration from a name that is spelled the same. */
final class DeclarationLookahead {
  private final TypeScriptParser parser;
  private final Tokens tokens;

  DeclarationLookahead(TypeScriptParser parser, Tokens tokens) {
    this.parser = parser;
    this.tokens = tokens;
  }

  /** Whether the list of statements that is being parsed has more in it. */
  boolean listGoesOn() {
    ParserRuleContext owner = parser.getContext().getParent();
    return switch (tokens.current().type) {
      case CLOSE_BRACE -> owner instanceof SourceFileContext;
      case CASE, DEFAULT -> !(owner instanceof CaseClauseContext);
      default -> true;
    };
  }

  boolean declaration() {
    Lexeme token = tokens.current();
    while (isPlainModifier(token) && !tokens.after(token).startsLine()) {
      token = tokens.after(token);
    }
    Lexeme next = tokens.after(token);
    return switch (token.type) {
      case FUNCTION, CLASS, ENUM, EXPORT, AT -> true;
      case INTERFACE, TYPE -> !next.startsLine() && next.isIdentifier();
      case MODULE, NAMESPACE -> !next.startsLine() && (next.isIdentifier() || next.type == STRING);
      case GLOBAL -> next.type == OPEN_BRACE;
      case IMPORT -> next.type != OPEN_PAREN && next.type != DOT;
      default -> startsVariables(token);
    };
  }

  boolean loopVariables() {
    if (parser.at(USING) && parser.nextIs(OF)) {
      int third = tokens.peek(2).type;
      return third == ASSIGN || third == SEMICOLON || third == COLON;
    }
    return startsVariables(tokens.current());
  }

  private boolean startsVariables(Lexeme token) {
    Lexeme next = tokens.after(token);
    return switch (token.type) {
      case VAR, CONST -> true;
      case LET -> next.isIdentifier() || next.type == OPEN_BRACE || next.type == OPEN_BRACKET;
      case USING -> !next.startsLine() && (next.isIdentifier() || next.type == OPEN_BRACE);
      case AWAIT -> next.type == USING && !next.startsLine() && startsVariables(next);
      default -> false;
    };
  }

  private static boolean isPlainModifier(Lexeme token) {
    return switch (token.type) {
      case DECLARE, ABSTRACT, ASYNC, PUBLIC, PROTECTED, PRIVATE, STATIC, READONLY, ACCESSOR -> true;
      default -> false;
    };
  }

  boolean modifier() {
    Lexeme next = tokens.peek(1);
    return switch (tokens.current().type) {
      case CONST -> next.type == ENUM;
      case DEFAULT -> tokens.previous().type == EXPORT && isDefaultDeclaration(next);
      case EXPORT -> isExportedDeclaration(next);
      default -> !next.startsLine();
    };
  }

  private boolean isExportedDeclaration(Lexeme token) {
    Lexeme next = tokens.after(token);
    return switch (token.type) {
      case DEFAULT -> isDefaultDeclaration(next);
      case TYPE -> next.type != STAR && next.type != OPEN_BRACE;
      case AS -> false;
      default -> token.isWord() || token.type == AT;
    };
  }

  private boolean isDefaultDeclaration(Lexeme token) {
    Lexeme next = tokens.after(token);
    return switch (token.type) {
      case CLASS, FUNCTION, INTERFACE, AT -> true;
      case ABSTRACT -> next.type == CLASS && !next.startsLine();
      case ASYNC -> next.type == FUNCTION && !next.startsLine();
      default -> false;
    };
  }

  /** In {@code class implements I {}} the class has no name. */
  boolean className() {
    return !parser.at(IMPLEMENTS) || !tokens.peek(1).isWord();
  }

  /** In {@code import type from "m"} the word is the imported name. */
  boolean importPhase() {
    Lexeme next = tokens.peek(1);
    if (next.type == FROM) {
      return tokens.peek(2).type == FROM || tokens.peek(2).type == ASSIGN;
    }
    return next.isIdentifier() || next.type == STAR || next.type == OPEN_BRACE;
  }

  /**
   * {@code type as} and {@code type as as b} import a type named as; {@code type as b} does not.
   */
  boolean typeOnlySpecifier() {
    if (!parser.nextIs(AS)) {
      return isExportedName(tokens.peek(1));
    }
    return !isExportedName(tokens.peek(2))
        || (tokens.peek(2).type == AS && isExportedName(tokens.peek(3)));
  }

  private static boolean isExportedName(Lexeme token) {
    return token.isWord() || token.type == STRING;
  }

  boolean attributes() {
    return parser.sameLine() || (parser.at(WITH) && parser.nextIs(OPEN_BRACE));
  }
}
