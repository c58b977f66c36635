package dev.ts2java.conformance.generator;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;

/** One Node process that checks programs with tsc and runs them. */
final class NodeOracle implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** A program with errors, of tsc or at run time, is not fit for a comparison. */
  record Answer(List<String> errors, String output) {}

  private final Process node;
  private final Writer requests;
  private final BufferedReader answers;

  NodeOracle() throws IOException {
    node =
        new ProcessBuilder("node", "--max-old-space-size=1024", "generated.mjs")
            .directory(Path.of("target", "oracle").toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    requests = node.outputWriter(UTF_8);
    answers = node.inputReader(UTF_8);
  }

  List<Answer> ask(List<String> programs) throws IOException {
    requests.write(JSON.writeValueAsString(programs) + "\n");
    requests.flush();
    String line = answers.readLine();
    if (line == null) {
      throw new IOException("Node has ended without an answer.");
    }
    return JSON.readValue(line, new TypeReference<>() {});
  }

  @Override
  public void close() {
    node.destroy();
  }
}
