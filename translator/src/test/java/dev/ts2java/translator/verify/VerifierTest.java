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
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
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

  @Test
  void findsTheSameInSeveralJvmsAndSaysItInTheOrderOfTheFiles() {
    String nullable = "@org.jspecify.annotations.Nullable";
    Source[] sources = {
      java("p.A", "class A { int f(q.B b) { return b.c().names().get(0).length(); } }"),
      java("q.B", "public record B(C c) implements D { String f() { return null; } }"),
      java("q.C", "public record C(java.util.List<" + nullable + " String> names) implements D {}"),
      java("q.D", "public sealed interface D permits B, C {}")
    };
    List<Share> shares =
        Stream.of(Set.of("q/B.java"), Set.of("p/A.java"), Set.of("q/C.java", "q/D.java"))
            .map(paths -> new Share(paths, 1L << 29, true))
            .toList();

    assertThat(verify(due -> shares, sources))
        .map(it -> it.replaceAll(".*verify: |].*", ""))
        .containsExactly("p/A.java:1: [dereference.of.nullable", "q/B.java:1: [return");
    assertThat(progress).containsExactly(0, 1, 2, 3, 4);
  }

  @Test
  void failsWhereOneOfSeveralJvmsCannotStart() {
    List<Share> shares =
        List.of(
            new Share(Set.of("p/A.java"), 1L << 29, true), new Share(Set.of("p/B.java"), 0, true));

    assertThat(verify(due -> shares, java("p.A", "class A {}"), java("p.B", "class B {}")))
        .singleElement()
        .asString()
        .contains("javac stopped early", "-Xmx0m");
  }

  private static Source java(String name, String declaration) {
    return new Source(
        name.replace('.', '/') + ".java",
        "package " + name.charAt(0) + "; " + declaration,
        Map.of());
  }

  private static Span line(int line) {
    return new Span(TYPESCRIPT, 2 * line - 2, 2 * line - 1);
  }

  private List<String> verify(Source... sources) {
    return verify(due -> Share.of(due, 1, 1L << 29), sources);
  }

  private List<String> verify(Function<List<Source>, List<Share>> sharing, Source... sources) {
    Diagnostics diagnostics = new Diagnostics();
    Verifier.verify(
        new Verifier.Request(new GeneratedCode(List.of(sources), List.of(), List.of())),
        sharing,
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
