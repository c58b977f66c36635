package dev.ts2java.conformance.cases;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ts2java.translator.ExplainOptions;
import dev.ts2java.translator.Options;
import dev.ts2java.translator.Result;
import dev.ts2java.translator.Ts2Java;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Explains through the public API. */
final class Explained {
  static final Path FOLDER = Path.of("src/test/explain");

  private Explained() {}

  static String as(ExplainOptions.Format format, Options translation, boolean compareStrict) {
    StringBuilder text = new StringBuilder();
    Result result =
        Ts2Java.explain(
            ExplainOptions.builder(translation).format(format).compareStrict(compareStrict).build(),
            text::append);
    assertThat(result.diagnostics()).isEmpty();
    return text.toString();
  }

  static JsonNode json(Options translation) throws IOException {
    return new ObjectMapper().readTree(as(ExplainOptions.Format.JSON, translation, false));
  }

  static Options.Builder options(Path input, String packageName) {
    return Options.builder(List.of(input), Path.of("unused"), packageName);
  }
}
