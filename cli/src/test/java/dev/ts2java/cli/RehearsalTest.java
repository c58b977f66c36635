package dev.ts2java.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RehearsalTest {
  @Test
  void goesAllTheWayToJavaAndTheCache(@TempDir Path folder) throws IOException {
    assertThat(Rehearsal.run(folder)).isZero();
    assertThat(folder.resolve("out/p/Basket.java")).exists();
    assertThat(folder.resolve("out/p/Signup.java")).content().contains("@ParsedBy");
    assertThat(folder.resolve("cache")).isNotEmptyDirectory();
  }
}
