package dev.ts2java.translator.analysis.values;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.frontend.ir.Expr;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConstructionTest {
  @TempDir Path folder;

  @Test
  void marksWhatAConstructorCallsInItsOwnFamily() throws IOException {
    Analysed code =
        new Analysed(
            folder,
            """
            export class Base { constructor() { this.start(); } start() {} later() {} }
            export class Derived extends Base { start() { this.size = 1; } set size(n: number) {} }
            export class Other { start() {} }
            """);
    int derived = code.definition("Derived");

    assertThat(code.facts.isCalledEarly(derived, "start", false)).isTrue();
    assertThat(code.facts.isCalledEarly(derived, "size", true)).isTrue();
    assertThat(code.facts.isCalledEarly(derived, "size", false)).isFalse();
    assertThat(code.facts.isCalledEarly(derived, "later", false)).isFalse();
    assertThat(code.facts.isCalledEarly(code.definition("Other"), "start", false)).isFalse();
  }

  @Test
  void takesAnObjectToBeMadeAfterTheFieldsOfAFinalClass() throws IOException {
    Analysed code =
        new Analysed(
            folder,
            """
            export class After { n: number; constructor(all: After[]) { this.n = 1; all.push(this); } }
            export class Before { n: number; constructor(all: Before[]) { all.push(this); this.n = 1; } }
            """);

    assertThat(code.facts.isFinalClass(code.definition("After"))).isTrue();
    assertThat(code.facts.isFinalClass(code.definition("Before"))).isFalse();
    assertThat(code.expressions)
        .filteredOn(it -> it instanceof Expr.Self self && !code.facts.isComplete(self))
        .extracting(it -> it.span().line())
        .containsExactly(2);
  }
}
