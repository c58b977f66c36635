package dev.ts2java.conformance.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What becomes of the comments of the program {@code commented-tariff}, which are numbered. */
class CommentsTest {
  private static final String PROGRAM = "commented-tariff";

  private static Map<String, String> sources;

  @BeforeAll
  static void translate() {
    sources = Translation.of("comments", RunsTest.inputsOf(PROGRAM), List.of()).sources();
  }

  @Test
  void eachIsInTheJava() {
    List<String> numbers =
        Pattern.compile("\\(\\d\\d\\)")
            .matcher(RunsTest.inputsOf(PROGRAM).get("main.ts"))
            .results()
            .map(MatchResult::group)
            .toList();
    assertThat(numbers).hasSize(31);
    assertThat(String.join("", sources.values())).contains(numbers);
  }

  @Test
  void tagsBecomeThoseOfJavadoc() {
    assertThat(sources.get("comments/Main.java"))
        .contains(
            """
              /**
               * The price of a parcel (12).
               *
               * @param parcel what is sent (13)
               *     <p>{@code parcel.grams}: without its wrapping (14)
               * @param givenRebate in percent (15)
               * @return cents (16)
               * @throws JsError.RangeError if it is too heavy (17)
               * @throws JsError {@link Refused} if it is dangerous (18)
               */
            """)
        .doesNotContain("Param: ", "Returns", "@return\n", "@param grams");
  }

  @Test
  void doclintFindsNothing(@TempDir Path folder) throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("-Xdoclint:reference,syntax", "-Werror", "-proc:none"));
    for (Map.Entry<String, String> it : sources.entrySet()) {
      Path file = folder.resolve(it.getKey());
      Files.createDirectories(file.getParent());
      arguments.add(Files.writeString(file, it.getValue()).toString());
    }
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, said, said, arguments.toArray(String[]::new));
    assertThat(status).as(said.toString(StandardCharsets.UTF_8)).isZero();
  }

  @Test
  void aTypeThatNoCallerMeetsIsNamedForWhatItHolds() {
    String source =
        """
        export function shown(b: { low: number; high: number }) { return b.low; }
        function hidden(c: { width: number; height: number }) { return c.width; }
        export const area = () => hidden({ width: 1, height: 2 });
        """;
    assertThat(Translation.of("roles", source).sources())
        .containsKeys("roles/B.java", "roles/WidthAndHeight.java");
  }
}
