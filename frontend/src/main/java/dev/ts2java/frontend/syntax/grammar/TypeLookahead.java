package dev.ts2java.frontend.syntax.grammar;

import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ABSTRACT;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ARROW;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ASSIGN;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.CLOSE_BRACE;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.CLOSE_PAREN;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.COLON;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.COMMA;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ELLIPSIS;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.GREATER;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.IN;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.IS;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.LESS;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.MINUS;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.NEW;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.OPEN_BRACE;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.OPEN_BRACKET;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.OPEN_PAREN;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.PLUS;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.QUESTION;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.READONLY;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.SEMICOLON;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.THIS;

import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ExtendsTypeContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.IntersectionTypeContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.OperandTypeContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.UnionTypeContext;
import org.antlr.v4.runtime.ParserRuleContext;

/** The choices in a type that one token does not settle. */
final class TypeLookahead {
  private final TypeScriptParser parser;
  private final Tokens tokens;
  private final Verdicts patterns;
  private final Verdicts constraints;

  TypeLookahead(TypeScriptParser parser, Tokens tokens) {
    this.parser = parser;
    this.tokens = tokens;
    this.patterns = new Verdicts(parser);
    this.constraints = new Verdicts(parser);
  }

  boolean function() {
    return switch (tokens.current().type) {
      case LESS, NEW -> true;
      case ABSTRACT -> parser.nextIs(NEW);
      case OPEN_PAREN -> parameters();
      default -> false;
    };
  }

  /** The first parameter, and what follows it, tell parameters from a type in parentheses. */
  private boolean parameters() {
    Lexeme first = tokens.peek(1);
    return switch (first.type) {
      case CLOSE_PAREN, ELLIPSIS -> true;
      case OPEN_BRACE, OPEN_BRACKET ->
          patterns.of(
              () -> {
                tokens.consume();
                parser.binding();
                return followsParameterName(tokens.current());
              });
      default ->
          (first.isIdentifier() || first.type == THIS) && followsParameterName(tokens.after(first));
    };
  }

  private boolean followsParameterName(Lexeme token) {
    return switch (token.type) {
      case COLON, COMMA, QUESTION, ASSIGN -> true;
      case CLOSE_PAREN -> tokens.after(token).type == ARROW;
      default -> false;
    };
  }

  boolean predicate() {
    return parser.nextIs(IS) && !tokens.peek(1).startsLine();
  }

  boolean assertion() {
    Lexeme next = tokens.peek(1);
    return (next.isIdentifier() || next.type == THIS) && !next.startsLine();
  }

  /** In {@code infer U extends C ? A : B} the {@code extends} is a conditional's, if one may be. */
  boolean inferConstraint() {
    ParserRuleContext owner = parser.getContext();
    while (owner instanceof OperandTypeContext
        || owner instanceof IntersectionTypeContext
        || owner instanceof UnionTypeContext) {
      owner = owner.getParent();
    }
    return owner instanceof ExtendsTypeContext
        || constraints.of(
            () -> {
              tokens.consume();
              parser.extendsType();
              return !parser.at(QUESTION);
            });
  }

  boolean mapped() {
    Lexeme token = tokens.peek(1);
    if (token.type == PLUS || token.type == MINUS) {
      return tokens.after(token).type == READONLY;
    } else if (token.type == READONLY) {
      token = tokens.after(token);
    }
    return token.type == OPEN_BRACKET
        && tokens.after(token).isIdentifier()
        && tokens.after(tokens.after(token)).type == IN;
  }

  /** Whether another type argument may come: it is the first, or a comma stands before it. */
  boolean argument() {
    return tokens.previous().type == LESS || tokens.previous().type == COMMA;
  }

  /** JSDoc's {@code T?}, where the mark can be neither a conditional's nor a tuple element's. */
  boolean nullableMark() {
    Tokens.Open open = tokens.open();
    return switch (tokens.peek(1).type) {
      case SEMICOLON, COMMA, CLOSE_PAREN, CLOSE_BRACE, GREATER ->
          parser.lenient() && (open == null || open.type != OPEN_BRACKET);
      default -> false;
    };
  }

  boolean tupleLabel() {
    return parser.nextIs(COLON) || (parser.nextIs(QUESTION) && tokens.peek(2).type == COLON);
  }
}
