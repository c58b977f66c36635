package dev.ts2java.frontend.syntax.grammar;

import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.CLOSE_BRACE;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.LESS;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.SEMICOLON;

import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.StatementListContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.SuffixContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.TemplateContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.jspecify.annotations.Nullable;

/** The base of the generated parser: what its guards and actions call. */
public abstract class GuardedParser extends Parser {
  /** In rules. That is some 1,500 levels of brackets, and fits in a stack of 16 MB. */
  private static final int MAX_DEPTH = 8000;

  /** A file's statements, and the gaps between its tokens that may hold a {@code @ts-} comment. */
  public record Parsed(StatementListContext statements, List<Span> gaps) {}

  final Tokens tokens;
  final DeclarationLookahead declarations;
  final MemberLookahead members;
  final TypeLookahead types;
  final ExpressionLookahead expressions;
  final Checks checks;
  private final FileKind kind;
  private final List<Diagnostic> errors = new ArrayList<>();

  private int depth;
  private @Nullable SyntaxFailure tooDeep;

  GuardedParser(TokenStream input) {
    super(input);
    tokens = (Tokens) input;
    kind = FileKind.of(tokens.file);
    TypeScriptParser self = (TypeScriptParser) this;
    declarations = new DeclarationLookahead(self, tokens);
    members = new MemberLookahead(tokens, kind == FileKind.DECLARATIONS);
    types = new TypeLookahead(self, tokens);
    expressions = new ExpressionLookahead(self, tokens);
    checks = new Checks(self, tokens);
  }

  /** Parses a file and reports its errors. A statement with an error in it has no value. */
  public static Parsed parse(SourceFile file, Diagnostics diagnostics) {
    TypeScriptParser generated = new TypeScriptParser(new Tokens(file));
    GuardedParser parser = generated;
    parser.setBuildParseTree(false);
    parser.setInterpreter(new Predictor(parser));
    parser.setErrorHandler(new FailingStrategy(parser));
    StatementListContext statements = generated.sourceFile().body;
    for (Diagnostic error : parser.errors) {
      diagnostics.report(error);
    }
    return new Parsed(statements, parser.tokens.gaps());
  }

  boolean at(int type) {
    return tokens.current().type == type;
  }

  boolean nextIs(int type) {
    return tokens.peek(1).type == type;
  }

  boolean sameLine() {
    return !tokens.current().startsLine();
  }

  boolean semicolonImplied() {
    return tokens.current().impliesSemicolon();
  }

  boolean semicolonAhead() {
    return at(SEMICOLON) || semicolonImplied();
  }

  boolean listEnds() {
    return ListKind.around(_ctx).endsAt(tokens.current());
  }

  /**
   * Whether to take what tsc parses and then refuses, such as JSDoc's types. Under {@code
   * skipLibCheck} nobody sees those errors in a declaration file, so packages ship them.
   */
  boolean lenient() {
    return kind == FileKind.DECLARATIONS;
  }

  boolean allowsJsx() {
    return kind == FileKind.JSX;
  }

  void regex() {
    tokens.extendRegex();
    refuseFlaw(tokens.previous());
  }

  /** Parses on from here, says whether that worked and gave true, and goes back. */
  boolean attempt(BooleanSupplier trial) {
    Tokens.Place place = tokens.place();
    int state = getState();
    int reported = errors.size();

    try {
      return trial.getAsBoolean();
    } catch (SyntaxFailure failure) {
      // Any other reading would be as deep, except comparisons in place of type arguments.
      if (failure == tooDeep && place.current().type != LESS) {
        throw failure;
      }
      expressions.learnFrom(failure, _ctx);
      return false;
    } finally {
      tokens.goTo(place);
      setState(state);
      errors.subList(reported, errors.size()).clear();
    }
  }

  /** The failure of the rule that is running, at the token that it cannot take. */
  SyntaxFailure failure() {
    Complaint complaint =
        new Complaint(tokens.file, _ctx, getState(), tokens.previous(), tokens.current());
    return new SyntaxFailure(_ctx, complaint);
  }

  SyntaxFailure failure(Diagnostic diagnostic) {
    return new SyntaxFailure(_ctx, () -> diagnostic);
  }

  void fail() {
    throw failure();
  }

  /** Reports the failure of the statement that is running, and skips the rest of it. */
  void recover(SyntaxFailure failure, Tokens.@Nullable Open around) {
    if (errors.isEmpty() || !isAftermath()) {
      errors.add(failure.diagnostic.get());
    }
    new Recovery(tokens, (Lexeme) _ctx.start, around).skipStatement();
  }

  /** A brace too many or too few is most likely the other half of an error that has been told. */
  private boolean isAftermath() {
    boolean strayBrace = at(CLOSE_BRACE) && _ctx.start == tokens.current();
    return strayBrace || (at(Token.EOF) && tokens.open() != null);
  }

  @Override
  public Token consume() {
    Lexeme token = tokens.current();
    if (token.flaw != null && !isExcusedByTag(token.flaw)) {
      refuseFlaw(token);
    }
    tokens.consume();
    return token;
  }

  /** A tagged template may hold any escape. */
  private boolean isExcusedByTag(Diagnostic flaw) {
    return _ctx instanceof TemplateContext
        && _ctx.getParent() instanceof SuffixContext
        && flaw.problem() != Problem.UNTERMINATED_TEMPLATE;
  }

  private void refuseFlaw(Lexeme token) {
    if (token.flaw != null) {
      throw failure(token.flaw);
    }
  }

  @Override
  public void enterRule(ParserRuleContext context, int state, int rule) {
    if (depth == MAX_DEPTH) {
      tooDeep = failure(Problem.NESTED_TOO_DEEPLY.at(tokens.span(tokens.current())));
      throw tooDeep;
    }
    depth++;
    super.enterRule(context, state, rule);
  }

  @Override
  public void exitRule() {
    depth--;
    super.exitRule();
  }
}
