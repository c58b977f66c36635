package dev.ts2java.conformance.oracle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What a TypeScript program printed under Node. */
record NodeRun(Path program, String output) {
  private static final boolean UPDATE = Boolean.getBoolean("update");

  /** Runs a program, which must end without an error. */
  static NodeRun of(Path program) throws IOException, InterruptedException {
    ProcessBuilder command =
        new ProcessBuilder("node", "execute.mjs", TscChecks.name(program))
            .directory(Tsc.HOME.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    command.environment().remove("FORCE_COLOR"); // It would make console.log colour its values.
    Process node = command.start();
    String output = new String(node.getInputStream().readAllBytes(), UTF_8);
    assertThat(node.waitFor()).as("the exit status of %s", program).isZero();
    return new NodeRun(program, output);
  }

  /** Compares the output with a committed file, which {@code -Dupdate} writes first. */
  void assertRecordedIn(Path file) throws IOException {
    assertThat(output).as("what %s prints", program).isNotBlank();
    if (UPDATE) {
      Files.writeString(file, output);
    }
    assertThat(file).as("the output of %s, which -Dupdate records", program).exists();
    assertThat(Files.readString(file)).as("%s, which -Dupdate records", file).isEqualTo(output);
  }
}
