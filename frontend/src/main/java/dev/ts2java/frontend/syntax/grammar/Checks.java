package dev.ts2java.frontend.syntax.grammar;

import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.AMPERSAND;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.BAR;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.DECREMENT;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.DEFAULT;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.DOT;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.INCREMENT;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.OPEN_BRACKET;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.OPEN_PAREN;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.QUESTION_DOT;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.TYPE_WORD;

import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.AssignmentContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.DeclarationContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.FunctionDeclarationContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.FunctionTypeContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ImportedNamesContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.JsxElementContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.NewExpressionContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.SpecifierContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.SuffixContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.UnaryContext;
import org.antlr.v4.runtime.ParserRuleContext;

/** The rules of syntax that depend on what has been parsed so far, each with its own message. */
final class Checks {
  private final TypeScriptParser parser;
  private final Tokens tokens;

  Checks(TypeScriptParser parser, Tokens tokens) {
    this.parser = parser;
    this.tokens = tokens;
  }

  /** Whether the function here may go without a name: an expression, or a default export. */
  boolean nameOptional() {
    ParserRuleContext owner = parser.getContext().getParent();
    return !(owner.getParent() instanceof DeclarationContext declaration)
        || FunctionScope.has(declaration.words, DEFAULT);
  }

  boolean bodyOptional() {
    return parser.getContext().getParent() instanceof FunctionDeclarationContext;
  }

  void noLineBreak() {
    if (tokens.current().startsLine()) {
      int end = tokens.previous().end;
      throw parser.failure(Problem.LINE_BREAK_NOT_PERMITTED.at(new Span(tokens.file, end, end)));
    }
  }

  void symbol() {
    if (!tokens.current().getText().equals("symbol") || !parser.at(TYPE_WORD)) {
      throw parser.failure(Problem.EXPECTED.at(tokens.span(tokens.current()), "symbol"));
    }
  }

  void superSuffix() {
    if (!parser.at(OPEN_PAREN) && !parser.at(DOT) && !parser.at(OPEN_BRACKET)) {
      throw parser.failure(Problem.SUPER_NEEDS_SUFFIX.at(tokens.span(tokens.current())));
    }
  }

  /** A function type after {@code |} or {@code &} needs parentheses. */
  void notFunctionType() {
    int operator = tokens.previous().type;
    if ((operator != BAR && operator != AMPERSAND) || !parser.types.function()) {
      return;
    }
    int start = tokens.previous().end;
    FunctionTypeContext function = parser.functionType();
    Problem problem;
    if (function.constructs == null) {
      problem =
          operator == BAR ? Problem.FUNCTION_TYPE_IN_UNION : Problem.FUNCTION_TYPE_IN_INTERSECTION;
    } else {
      problem =
          operator == BAR
              ? Problem.CONSTRUCTOR_TYPE_IN_UNION
              : Problem.CONSTRUCTOR_TYPE_IN_INTERSECTION;
    }
    throw parser.failure(problem.at(new Span(tokens.file, start, tokens.previous().end)));
  }

  /** {@code -a ** b} could be read in two ways, so it is read in neither. */
  void powerBase() {
    AssignmentContext chain = (AssignmentContext) parser.getContext().getParent();
    UnaryContext base =
        chain.operations.isEmpty()
            ? chain.first
            : chain.operations.get(chain.operations.size() - 1).right;
    if (base != null
        && base.prefix != null
        && base.prefix.getType() != INCREMENT
        && base.prefix.getType() != DECREMENT) {
      throw parser.failure(Problem.UNARY_BEFORE_POWER.at(span(base), base.prefix.getText()));
    }
  }

  void newCallee() {
    if (parser.at(QUESTION_DOT)) {
      NewExpressionContext it = (NewExpressionContext) parser.getContext();
      String callee = tokens.getText(it.head.start, tokens.previous());
      throw parser.failure(
          Problem.OPTIONAL_CHAIN_FROM_NEW.at(tokens.span(tokens.current()), callee));
    }
  }

  void instantiation() {
    if (parser.at(DOT) || (parser.at(QUESTION_DOT) && tokens.peek(1).isWord())) {
      throw parser.failure(
          Problem.ACCESS_AFTER_INSTANTIATION.at(
              span(((SuffixContext) parser.getContext()).generics)));
    }
  }

  /** Any name can be imported, but it needs an identifier to go by. */
  void importedNames() {
    for (SpecifierContext it : ((ImportedNamesContext) parser.getContext()).names.items) {
      Lexeme local = (Lexeme) it.stop;
      if (!local.isIdentifier()) {
        throw parser.failure(Problem.IDENTIFIER_EXPECTED.at(tokens.span(local)));
      }
    }
  }

  void closingTag() {
    JsxElementContext element = (JsxElementContext) parser.getContext();
    String opened = element.tag == null ? "" : span(element.tag).text();
    Span closing =
        element.closingTag == null ? tokens.span(tokens.current()) : span(element.closingTag);
    if (!opened.equals(element.closingTag == null ? "" : closing.text())) {
      throw parser.failure(
          opened.isEmpty()
              ? Problem.JSX_WRONG_FRAGMENT_END.at(closing)
              : Problem.JSX_WRONG_CLOSING_TAG.at(closing, opened));
    }
  }

  private Span span(ParserRuleContext context) {
    return new Span(tokens.file, context.start.getStartIndex(), context.stop.getStopIndex() + 1);
  }
}
