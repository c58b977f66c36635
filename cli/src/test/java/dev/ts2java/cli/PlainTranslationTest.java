package dev.ts2java.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlainTranslationTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "translate ~/a.ts -o ~/out -p acme",
        "translate -p acme ~/a.ts -o ~/out// ~/b.ts",
        "translate ~/a.ts translate -o ~/out -p acme",
        "translate ~/a.ts -o ~/${user.name} -p acme",
        "translate ~/a.ts -o ~/out -p 1st",
        "translate ~/a.ts -o ~/out",
        "translate ~/a.ts -p acme",
        "translate"
      })
  void doesWhatPicocliWould(String command, @TempDir Path folder) throws IOException {
    String withAnotherFlag = command + " --format=text";

    assertThat(plain(command)).isNotNull();
    assertThat(plain(withAnotherFlag)).isNull();
    assertThat(run(command, folder.resolve("one")))
        .isEqualTo(run(withAnotherFlag, folder.resolve("two")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "check a.ts",
        "translate a.ts -o",
        "translate a.ts -o -p acme",
        "translate a.ts -o one -o two",
        "translate a.ts -p one -p two",
        "translate a.ts -oout",
        "translate -- a.ts",
        "translate -",
        "translate a\0.ts"
      })
  void leavesTheRestToPicocli(String command) {
    assertThat(plain(command)).isNull();
  }

  private static PlainTranslation plain(String command) {
    return PlainTranslation.of(List.of(command.split(" ")));
  }

  private static Run run(String command, Path folder) throws IOException {
    Files.createDirectory(folder);
    Files.writeString(folder.resolve("a.ts"), "export interface A { id: string }");
    Files.writeString(folder.resolve("b.ts"), "export interface B { id: string }");
    return Run.in(folder, command.split(" "));
  }
}
