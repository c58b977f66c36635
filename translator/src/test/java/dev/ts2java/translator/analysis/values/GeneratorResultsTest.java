package dev.ts2java.translator.analysis.values;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.frontend.ir.Expr;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeneratorResultsTest {
  @TempDir Path folder;

  private List<String> reads(String... texts) throws IOException {
    Analysed code = new Analysed(folder, texts);
    return code.expressionsThat(
        it ->
            it instanceof Expr.Property read
                && read.name().equals("value")
                && code.facts.mayHoldGeneratorResult(it.span()));
  }

  @Test
  void tellsGeneratorsOfOneTypeApart() throws IOException {
    assertThat(
            reads(
                """
            function* ending(): Generator<number> { yield 1; return "end"; }
            function* plain(): Generator<number> { yield 1; }
            function* stopped(): Generator<number> { yield 1; }
            const step = ending().next();
            console.log(step.value, plain().next().value, stopped().return(2).value);
            """))
        .containsExactlyInAnyOrder("step.value", "stopped().return(2).value");
  }
}
