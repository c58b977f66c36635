package dev.ts2java.frontend.syntax.grammar;

import dev.ts2java.frontend.diagnostics.Diagnostic;
import java.util.function.Supplier;
import org.antlr.v4.runtime.ParserRuleContext;

/** Unwinds the parser to the nearest list of statements, or out of a trial parse. */
final class SyntaxFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The rule that failed. */
  final transient ParserRuleContext context;

  /** Worded only if it is reported, since most failures just end a trial. */
  final transient Supplier<Diagnostic> diagnostic;

  SyntaxFailure(ParserRuleContext context, Supplier<Diagnostic> diagnostic) {
    super(null, null, false, false);
    this.context = context;
    this.diagnostic = diagnostic;
  }
}
