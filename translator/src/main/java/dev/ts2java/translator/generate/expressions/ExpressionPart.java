package dev.ts2java.translator.generate.expressions;

import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.conversions.ConversionPart;

/** A part of the generator that works on expressions. */
public abstract class ExpressionPart extends ConversionPart {
  protected ExpressionPart(Frame frame) {
    super(frame);
  }

  protected final Operators operators() {
    return new Operators(frame);
  }

  protected final Integers integers() {
    return new Integers(frame);
  }

  protected final Comparisons comparisons() {
    return new Comparisons(frame);
  }

  protected final Choices choices() {
    return new Choices(frame);
  }

  protected final Places places() {
    return new Places(frame);
  }

  protected final Elements elements() {
    return new Elements(frame);
  }

  protected final Assignments assignments() {
    return new Assignments(frame);
  }

  protected final Calls calls() {
    return new Calls(frame);
  }

  protected final ArrayLiterals arrays() {
    return new ArrayLiterals(frame);
  }

  protected final Effects effects() {
    return new Effects(frame);
  }
}
