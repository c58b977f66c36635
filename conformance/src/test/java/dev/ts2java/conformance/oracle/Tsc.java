package dev.ts2java.conformance.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Asks the real compiler, through the scripts that the profile installs beside the packages. */
final class Tsc {
  static final Path HOME = Path.of("target/oracle").toAbsolutePath();

  private Tsc() {}

  /** The file that re-exports a package, or puts it to use. */
  static Path entry(String name) {
    return HOME.resolve("entries/" + name + ".ts");
  }

  /** The printed types that the first file exports, {@code whole} or by {@code members}. */
  static Map<String, String> describe(String mode, List<Path> files)
      throws IOException, InterruptedException {
    List<String> arguments = new ArrayList<>(List.of(mode));
    files.forEach(file -> arguments.add(file.toString()));
    JsonNode answer = run("describe.mjs", arguments);
    assertThat(answer.get("errors")).as("tsc's errors").isEmpty();
    return texts(answer.get("types"));
  }

  static Map<String, String> texts(JsonNode object) {
    Map<String, String> texts = new TreeMap<>();
    object.properties().forEach(it -> texts.put(it.getKey(), it.getValue().asText()));
    return texts;
  }

  static JsonNode run(String script, List<String> arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("node", script));
    command.addAll(arguments);
    Process node =
        new ProcessBuilder(command)
            .directory(HOME.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    byte[] output = node.getInputStream().readAllBytes();
    assertThat(node.waitFor()).as("the exit status of %s", command).isZero();
    return new ObjectMapper().readTree(output);
  }
}
