package dev.ts2java.frontend.syntax.grammar;

import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.CLOSE_BRACE;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.CLOSE_BRACKET;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.CLOSE_PAREN;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.GREATER;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.INVALID;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.LESS;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.OPEN_BRACE;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.OPEN_BRACKET;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.OPEN_PAREN;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.STRING;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.TEMPLATE_HEAD;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.TEMPLATE_TAIL;

import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import java.util.List;
import org.antlr.v4.runtime.RuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenSource;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.misc.Interval;
import org.jspecify.annotations.Nullable;

/**
 * The parser's input. Tokens are scanned on demand and linked forwards, so that going back costs
 * nothing. A token that is scanned again in another way starts a chain of its own, and leaves the
 * first reading as it was.
 */
final class Tokens implements TokenStream {
  /** The brackets that are open, innermost first; a template's head opens its hole. */
  static final class Open {
    final int type;
    final @Nullable Open outer;

    private Open(int type, @Nullable Open outer) {
      this.type = type;
      this.outer = outer;
    }
  }

  /** A place to go back to; {@code gaps} is how many had been noted. */
  record Place(Lexeme previous, Lexeme current, @Nullable Open open, int gaps) {}

  final SourceFile file;
  private final Scanner scanner;
  private final DirectiveGaps gaps;
  private Lexeme previous = new Lexeme(INVALID, 0, 0, "", false, null, null);
  private Lexeme current;
  private @Nullable Open open;

  Tokens(SourceFile file) {
    this.file = file;
    this.scanner = new Scanner(file);
    this.gaps = new DirectiveGaps(file);
    this.current = scanner.scan(0);
  }

  Lexeme previous() {
    return previous;
  }

  Lexeme current() {
    return current;
  }

  Lexeme peek(int ahead) {
    Lexeme token = current;
    for (int i = 0; i < ahead; i++) {
      token = after(token);
    }
    return token;
  }

  Lexeme after(Lexeme token) {
    Lexeme next = token.next;
    if (next == null) {
      next = scanner.scan(token.end);
      token.next = next;
    }
    return next;
  }

  Span span(Lexeme token) {
    return new Span(file, token.start, token.end);
  }

  @Nullable Open open() {
    return open;
  }

  void setOpen(@Nullable Open open) {
    this.open = open;
  }

  Place place() {
    return new Place(previous, current, open, gaps.count());
  }

  void goTo(Place place) {
    previous = place.previous;
    current = place.current;
    open = place.open;
    gaps.keep(place.gaps);
  }

  /** The gaps that have been passed and may hold a directive, the one at the end included. */
  List<Span> gaps() {
    gaps.pass(previous, current);
    return gaps.all();
  }

  @Override
  public void consume() {
    switch (current.type) {
      case OPEN_BRACE, OPEN_PAREN, OPEN_BRACKET, TEMPLATE_HEAD ->
          open = new Open(current.type, open);
      case CLOSE_BRACE, CLOSE_PAREN, CLOSE_BRACKET, TEMPLATE_TAIL ->
          open = open == null ? null : open.outer;
      default -> {}
    }
    gaps.pass(previous, current);
    passOver(current);
  }

  private void passOver(Lexeme token) {
    previous = token;
    current = after(token);
  }

  /** Makes the first character of {@code >>} or {@code >=} a token by itself. */
  void splitAngle() {
    if (current.type != GREATER && Spellings.of(current.type).startsWith(">")) {
      current = scanner.firstCharacter(current, GREATER);
    }
  }

  /** Gives back the second character of the {@code <<} that was just taken. */
  void shortenPrevious() {
    passOver(scanner.firstCharacter(previous, LESS));
  }

  /** Makes the slash that was just taken a whole regular expression. */
  void extendRegex() {
    passOver(scanner.regex(previous));
  }

  void resumeTemplate() {
    if (current.type == CLOSE_BRACE) {
      current = scanner.templateRest(current);
    }
  }

  void extendJsxName() {
    passOver(scanner.jsxName(previous));
  }

  void rescanJsxString() {
    if (current.type == STRING) {
      current = scanner.jsxString(current);
    }
  }

  void scanJsxText() {
    current = scanner.jsxText(previous.end);
  }

  @Override
  public int LA(int k) {
    return k == 1 ? current.type : LT(k).getType();
  }

  @Override
  public Token LT(int k) {
    return k < 0 ? previous : peek(k - 1);
  }

  @Override
  public String getSourceName() {
    return file.toString();
  }

  @Override
  public String getText() {
    return file.text();
  }

  @Override
  public String getText(Token start, Token stop) {
    return file.text().substring(start.getStartIndex(), stop.getStopIndex() + 1);
  }

  // The rest serves ANTLR's own prediction and recovery, which number the tokens. Neither is used.

  @Override
  public String getText(Interval interval) {
    throw unnumbered();
  }

  @Override
  public String getText(RuleContext context) {
    throw unnumbered();
  }

  @Override
  public Token get(int index) {
    throw unnumbered();
  }

  @Override
  public TokenSource getTokenSource() {
    throw unnumbered();
  }

  @Override
  public int mark() {
    throw unnumbered();
  }

  @Override
  public void release(int marker) {
    throw unnumbered();
  }

  @Override
  public int index() {
    throw unnumbered();
  }

  @Override
  public void seek(int index) {
    throw unnumbered();
  }

  @Override
  public int size() {
    throw unnumbered();
  }

  private static UnsupportedOperationException unnumbered() {
    return new UnsupportedOperationException("Tokens are linked, not numbered");
  }
}
