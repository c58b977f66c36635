package dev.ts2java.frontend.syntax.grammar;

import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ARROW;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ASSIGN;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ASYNC;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.CLOSE_PAREN;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.COLON;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.COMMA;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.CONST;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.DEFER;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.DOT;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ELLIPSIS;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.EXTENDS;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.LESS;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.MINUS;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.OPEN_BRACE;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.OPEN_BRACKET;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.OPEN_PAREN;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.PLUS;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.QUESTION;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.RULE_arrowFunction;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.RULE_assignment;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.RULE_expression;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.RULE_operation;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.RULE_unary;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.RULE_variable;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.RULE_variables;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.SLASH;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.TEMPLATE;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.TEMPLATE_HEAD;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.THIS;

import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ArrowFunctionContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.AssignmentContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ConsequentContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ForHeadContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.TypeArgumentsContext;
import org.antlr.v4.runtime.ParserRuleContext;

/** The choices in an expression that one token does not settle. */
final class ExpressionLookahead {
  private final TypeScriptParser parser;
  private final Tokens tokens;
  private final Verdicts arrows;
  private final Verdicts typeArguments;

  ExpressionLookahead(TypeScriptParser parser, Tokens tokens) {
    this.parser = parser;
    this.tokens = tokens;
    this.arrows = new Verdicts(parser);
    this.typeArguments = new Verdicts(parser);
  }

  boolean arrow() {
    Lexeme token = tokens.current();
    if (token.type == ASYNC && !parser.nextIs(ARROW) && !tokens.peek(1).startsLine()) {
      token = tokens.peek(1);
    }
    Lexeme next = tokens.after(token);
    return switch (token.type) {
      case OPEN_PAREN -> arrowAfterParenthesis(next);
      case LESS -> arrowAfterAngle(next);
      default -> token.isIdentifier() && next.type == ARROW;
    };
  }

  private boolean arrowAfterParenthesis(Lexeme first) {
    if (first.type == OPEN_BRACE || first.type == OPEN_BRACKET) {
      return tryArrow();
    }
    Lexeme second = tokens.after(first);
    if (first.type == CLOSE_PAREN) {
      return second.type == ARROW || second.type == COLON || second.type == OPEN_BRACE;
    } else if (!first.isIdentifier() && first.type != THIS) {
      return first.type == ELLIPSIS;
    }
    return switch (second.type) {
      case COLON -> true;
      case QUESTION ->
          switch (tokens.after(second).type) {
            case COLON, COMMA, ASSIGN, CLOSE_PAREN -> true;
            default -> false;
          };
      case COMMA, ASSIGN, CLOSE_PAREN -> tryArrow();
      default -> false;
    };
  }

  /** With JSX, only {@code <T,}, {@code <T =} and {@code <T extends U} start type parameters. */
  private boolean arrowAfterAngle(Lexeme first) {
    if (!first.isIdentifier() && first.type != CONST) {
      return false;
    } else if (!parser.allowsJsx()) {
      return tryArrow();
    }
    Lexeme second = tokens.after(first.type == CONST ? tokens.after(first) : first);
    if (second.type == EXTENDS) {
      int third = tokens.after(second).type;
      return third != ASSIGN && third != SLASH && !Spellings.of(third).startsWith(">");
    }
    return second.type == COMMA || second.type == ASSIGN;
  }

  private boolean tryArrow() {
    return arrows.of(
        () -> {
          Tokens.Place start = tokens.place();
          if (parser.at(ASYNC)) {
            tokens.consume();
          }
          boolean hasResult = parser.signature().result != null;
          if (!parser.at(ARROW)) {
            return false;
          } else if (!hasResult || !isInConsequent()) {
            return true;
          }
          // In `a ? (b) : c => d` the colon is the conditional's, unless another one follows.
          tokens.goTo(start);
          parser.arrowFunction();
          return parser.at(COLON);
        });
  }

  private boolean isInConsequent() {
    ParserRuleContext owner = parser.getContext();
    while (owner instanceof AssignmentContext || owner instanceof ArrowFunctionContext) {
      owner = owner.getParent();
    }
    return owner instanceof ConsequentContext;
  }

  /** Whether {@code <} starts type arguments: they parse, and what follows starts no operand. */
  boolean typeArguments() {
    return typeArguments.of(
        () -> {
          parser.typeArguments();
          return followsTypeArguments(tokens.current());
        });
  }

  private boolean followsTypeArguments(Lexeme token) {
    if (token.start == tokens.previous().end && Spellings.of(token.type).startsWith("=")) {
      return false; // a < b >= c
    }
    return switch (token.type) {
      case OPEN_PAREN, TEMPLATE, TEMPLATE_HEAD -> true;
      case PLUS, MINUS, LESS -> false;
      default ->
          !Spellings.of(token.type).startsWith(">")
              && (token.startsLine()
                  || Predictor.starts(RULE_operation, token)
                  || !Predictor.starts(RULE_unary, token));
    };
  }

  /**
   * Type arguments that were open when a trial failed would fail in a trial of their own. Knowing
   * that keeps {@code [a < b, c < d, …]} linear.
   */
  void learnFrom(SyntaxFailure failure, ParserRuleContext origin) {
    for (ParserRuleContext rule = failure.context; rule != origin; rule = rule.getParent()) {
      if (rule instanceof TypeArgumentsContext) {
        typeArguments.ruleOut(rule.start);
      }
    }
  }

  /** Whether the operand so far can stand before {@code =}: it has no operator. */
  boolean assignable() {
    AssignmentContext chain = (AssignmentContext) parser.getContext();
    return chain.operations.isEmpty() && chain.first.head != null && chain.first.postfix == null;
  }

  /** In the head of a {@code for}, outside any brackets, {@code in} belongs to the loop. */
  boolean inIsOperator() {
    for (ParserRuleContext rule = parser.getContext(); ; rule = rule.getParent()) {
      switch (rule.getRuleIndex()) {
        case RULE_operation,
            RULE_assignment,
            RULE_expression,
            RULE_arrowFunction,
            RULE_variable,
            RULE_variables -> {}
        default -> {
          return !(rule instanceof ForHeadContext);
        }
      }
    }
  }

  boolean importCall() {
    return parser.nextIs(OPEN_PAREN) || (parser.nextIs(DOT) && tokens.peek(2).type == DEFER);
  }

  boolean awaits() {
    if (operandFollows()) {
      return true;
    }
    FunctionScope scope = FunctionScope.around(parser.getContext());
    return scope == null ? Predictor.starts(RULE_unary, tokens.peek(1)) : scope.async();
  }

  boolean yields() {
    FunctionScope scope = FunctionScope.around(parser.getContext());
    return (scope != null && scope.generator()) || operandFollows();
  }

  /** An operand that could not follow a name shows an operator, even in the wrong function. */
  private boolean operandFollows() {
    Lexeme next = tokens.peek(1);
    return !next.startsLine() && next.isPropertyName() && !Predictor.starts(RULE_operation, next);
  }
}
