package dev.ts2java.conformance.oracle;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.conformance.checks.Checked;
import dev.ts2java.conformance.checks.Corpus;
import dev.ts2java.conformance.oracle.TscChecks.Read;
import dev.ts2java.frontend.check.Typings.Nothing;
import dev.ts2java.frontend.check.Typings.Typed;
import dev.ts2java.frontend.diagnostics.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Wherever a name or a property is read, we admit the kinds of nothing that tsc admits. */
@Tag("oracle")
class NullStatesOracleTest {
  private static Map<String, List<Read>> reads;

  @BeforeAll
  static void askTsc() throws Exception {
    reads = TscChecks.reads(Corpus.all());
  }

  @ParameterizedTest
  @MethodSource("dev.ts2java.conformance.checks.Corpus#all")
  void everyReadHasTheStateThatTscGives(Path file, @TempDir Path folder) throws Exception {
    Checked checked = Checked.of(file, folder);
    Map<Span, Set<Set<Nothing>>> states =
        checked.expressions().stream()
            .collect(groupingBy(it -> it.expression().span(), mapping(Typed::nothing, toSet())));
    List<Read> expected = reads.get(TscChecks.name(file));

    List<String> differences = new ArrayList<>();
    for (Read read : expected) {
      Span span = new Span(checked.source(), read.start(), read.end());
      Set<Set<Nothing>> found = states.getOrDefault(span, Set.of());
      if (!found.equals(Set.of(read.nothing()))) {
        String ours =
            found.isEmpty()
                ? "no type"
                : found.stream().map(Set::toString).collect(joining(" and "));
        String remark =
            "`%s` at column %d has %s, in tsc %s"
                .formatted(span.text(), span.column(), ours, read.nothing());
        differences.add(checked.at(span.line(), remark));
      }
    }

    assertThat(expected).isNotEmpty();
    assertThat(differences).isEmpty();
  }
}
