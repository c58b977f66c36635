package dev.ts2java.translator.generate.statements;

import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.expressions.ExpressionPart;

/** A part of the generator that works on statements. */
abstract class StatementPart extends ExpressionPart {
  StatementPart(Frame frame) {
    super(frame);
  }

  final Statements statements() {
    return new Statements(frame);
  }

  final Declarations declarations() {
    return new Declarations(frame);
  }

  final Loops loops() {
    return new Loops(frame);
  }

  final Returns returns() {
    return new Returns(frame);
  }

  final Continuations continuations() {
    return new Continuations(frame);
  }
}
