package dev.ts2java.translator.analysis.values;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.frontend.ir.Expr;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FunctionIdentityTest {
  @TempDir Path folder;

  private List<String> compared(String... texts) throws IOException {
    Analysed code = new Analysed(folder, texts);
    return code
        .expressionsThat(
            it -> it instanceof Expr.Named && code.facts.isComparedByIdentity(it.span()))
        .stream()
        .distinct()
        .toList();
  }

  @Test
  void followsFunctionsToEachKindOfComparison() throws IOException {
    assertThat(
            compared(
                """
            function equal() {}
            function listed() {}
            function member() {}
            function key() {}
            function stored() {}
            function called() {}
            const held: () => void = equal, plain: () => void = called, all = [listed];
            console.log(held === held, all.indexOf(all[0]), new Set([member]).size);
            new Map<() => void, () => void>().set(key, stored);
            if (plain !== undefined) plain();
            """))
        .containsExactlyInAnyOrder("equal", "listed", "member", "key");
  }

  @Test
  void followsAFunctionThroughUnknown() throws IOException {
    assertThat(
            compared(
                """
            function one() {}
            function same(a: unknown, b: unknown) { return a === b; }
            console.log(same(one, one));
            """))
        .containsExactlyInAnyOrder("one");
  }
}
