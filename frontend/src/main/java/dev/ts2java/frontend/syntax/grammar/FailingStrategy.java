package dev.ts2java.frontend.syntax.grammar;

import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;

/** Turns each of ANTLR's errors into a {@link SyntaxFailure}, and repairs nothing. */
final class FailingStrategy extends DefaultErrorStrategy {
  private final GuardedParser parser;

  FailingStrategy(GuardedParser parser) {
    this.parser = parser;
  }

  @Override
  public void reportError(Parser recognizer, RecognitionException error) {
    throw parser.failure();
  }

  @Override
  public Token recoverInline(Parser recognizer) {
    throw parser.failure();
  }

  @Override
  public void sync(Parser recognizer) {}

  @Override
  public void reportMatch(Parser recognizer) {}
}
