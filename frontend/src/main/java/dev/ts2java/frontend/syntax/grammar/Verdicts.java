package dev.ts2java.frontend.syntax.grammar;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.antlr.v4.runtime.Token;

/** Remembers the trial parse at each place, so that nested trials do not multiply. */
final class Verdicts {
  private final GuardedParser parser;
  private final Map<Integer, Boolean> byOffset = new HashMap<>();

  Verdicts(GuardedParser parser) {
    this.parser = parser;
  }

  /** The outcome of a trial at the current token. */
  boolean of(BooleanSupplier trial) {
    int offset = parser.tokens.current().start;
    Boolean verdict = byOffset.get(offset);
    if (verdict == null) {
      verdict = parser.attempt(trial);
      byOffset.put(offset, verdict);
    }
    return verdict;
  }

  void ruleOut(Token token) {
    byOffset.put(token.getStartIndex(), false);
  }
}
