package dev.ts2java.translator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.frontend.lower.LoweringListener;
import dev.ts2java.frontend.lower.Selection.Schemas;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ModelChoicesTest {
  @Test
  void tellsSchemasThatAreOffFromThoseNotGiven() {
    Options.Builder options = Options.builder(List.of(Path.of("a.ts")), Path.of("out"), "demo");

    assertThat(schemas(options)).isEqualTo(Schemas.UNSET);
    assertThat(schemas(options.set(Option.SCHEMAS, true))).isEqualTo(Schemas.ON);
    assertThat(schemas(options.set(Option.SCHEMAS, false))).isEqualTo(Schemas.OFF);
  }

  private static Schemas schemas(Options.Builder options) {
    return ModelChoices.forLowering(options.build(), LoweringListener.NONE).schemas();
  }
}
