package dev.ts2java.conformance.checks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.frontend.Frontend;
import dev.ts2java.frontend.SharedCheck;
import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.FaultAt;
import dev.ts2java.frontend.ir.Porting;
import dev.ts2java.frontend.lower.Selection;
import dev.ts2java.frontend.program.LargeStack;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.program.ProgramLoader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the typing of a translation stands for the check, it says what the check says. */
class SharedCheckTest {
  @TempDir Path folder;

  private Program load(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("main.ts"), text);
    return ProgramLoader.load(List.of(file), new Diagnostics());
  }

  private static Optional<List<Diagnostic>> shared(Program program) {
    SharedCheck shared = new SharedCheck();
    try {
      LargeStack.call(
          () ->
              Frontend.model(
                  program, false, Selection.ALL, Porting.NONE, shared, new Diagnostics()));
    } catch (FaultAt ofCodeWithErrors) {
      return shared.await();
    }
    return shared.await();
  }

  private static List<Diagnostic> checked(Program program) {
    Diagnostics diagnostics = new Diagnostics();
    LargeStack.call(() -> Frontend.check(program, diagnostics));
    return diagnostics.all();
  }

  @Test
  void agreesWithTheCheckOnEveryProgram() throws IOException {
    List<Path> files = new ArrayList<>(Corpus.all());
    try (Stream<Path> runs = Files.walk(Path.of("src/test/runs"), 2)) {
      runs.filter(it -> it.endsWith("main.ts")).forEach(files::add);
    }
    int compared = 0;
    for (Path file : files) {
      Program program = load(Files.readString(file) + "\nexport {};\n");
      Optional<List<Diagnostic>> found = shared(program);
      if (found.isPresent()) {
        assertThat(found.get()).as("%s", file).isEqualTo(checked(program));
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(30);
  }

  @Test
  void keepsErrorsAndAdvice() throws IOException {
    Program program = load("export const size = (a: string | null, b: string) => a.length + b!;");

    assertThat(shared(program).orElseThrow()).hasSize(3).isEqualTo(checked(program));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "export const title = () => document.title;",
        "export const all = () => globalThis;",
        "export const take = (it: Missing) => it;",
        "const name = 'a script, whose globals merge with those of the platform';",
        "class A { a = 1 }\nclass B extends A {}\nexport const a: A = new B();"
      })
  void leavesThePlatformAndGapsToTheCheck(String text) throws IOException {
    assertThat(shared(load(text))).isEmpty();
  }
}
