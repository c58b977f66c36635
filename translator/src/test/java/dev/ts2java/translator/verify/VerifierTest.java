package dev.ts2java.translator.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.translator.emit.GeneratedCode;
import dev.ts2java.translator.emit.GeneratedCode.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class VerifierTest {
  private static final SourceFile TYPESCRIPT = new SourceFile(Path.of("a.ts"), "1\n2\n3\n");

  private final List<Integer> progress = new ArrayList<>();

  @Test
  void passesSafeJavaAndCountsItsFiles() {
    String user =
        """
        package p;
        import dev.ts2java.runtime.Nullish;
        import org.jspecify.annotations.Nullable;
        record Café(@Nullable String email, Nullish<String> phone) {
          int length() {
            return java.util.Objects.requireNonNull(email, "email").length();
          }
        }
        """;
    String info = "@org.jspecify.annotations.NullMarked package p;";

    assertThat(
            verify(
                new Source("p/Café.java", user, Map.of()),
                new Source("p/package-info.java", info, Map.of())))
        .isEmpty();
    assertThat(progress).containsExactly(0, 1, 2);
  }

  @Test
  void failsWhereANullIsDereferencedAndNamesTheTypeScriptLine() {
    String user =
        """
        package p;
        import org.jspecify.annotations.Nullable;
        record User(@Nullable String email) {
          int length() {
            return email.length();
          }
          static class Builder {
            String build() {
              return null;
            }
          }
        }
        """;
    Map<String, Span> origins =
        Map.of("p.User", line(1), "p.User#length", line(2), "p.User.Builder", line(3));

    assertThat(verify(new Source("p/User.java", user, origins)))
        .containsExactly(
            "2 TJ4101 The Java for this does not verify: p/User.java:5: [dereference.of.nullable]"
                + " dereference of possibly-null reference email",
            "3 TJ4101 The Java for this does not verify: p/User.java:9: [return] incompatible types"
                + " in return.; type of expression: null (NullType); method return type: @Initialized"
                + " @NonNull String");
  }

  @Test
  void failsOnJavaThatDoesNotCompile() {
    assertThat(verify(new Source("p/A.java", "package p;\nclass A { int a }", Map.of())))
        .containsExactly("- TJ4101 The Java for this does not verify: p/A.java:2: ';' expected");
  }

  private static Span line(int line) {
    return new Span(TYPESCRIPT, 2 * line - 2, 2 * line - 1);
  }

  private List<String> verify(Source... sources) {
    Diagnostics diagnostics = new Diagnostics();
    Verifier.verify(
        new Verifier.Request(new GeneratedCode(List.of(sources), List.of(), List.of())),
        progress::add,
        diagnostics);
    return diagnostics.all().stream()
        .map(
            it ->
                (it.span() == null ? "-" : it.span().line())
                    + " "
                    + it.problem().code()
                    + " "
                    + it.message())
        .toList();
  }
}
