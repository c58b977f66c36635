package dev.ts2java.conformance.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ts2java.translator.ExplainOptions;
import dev.ts2java.translator.Options;
import dev.ts2java.translator.Ts2Java;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Uses the HTML report in Chromium. The screenshots stay in {@code target/reports}. */
@Tag("oracle")
class HtmlReportOracleTest {
  private static final Path FOLDER = Path.of("src/test/explain");

  @Test
  void showsEachNullStateBesideItsJava() throws Exception {
    JsonNode seen = use("model", FOLDER.resolve("model.ts"), "User.phone", false);

    assertThat(texts(seen.get("summary")))
        .containsExactly(
            "required 11",
            "nullable 5",
            "optional 7",
            "optional and nullable 4",
            "generic 1",
            "anything 2",
            "no value 1",
            "assertion 2",
            "cast 1",
            "definite assignment 1",
            "added check 3");
    assertThat(texts(seen.get("found")))
        .containsExactly("User.phone", "phone?: string | null;", "Nullish<String> phone");
    assertThat(texts(seen.get("detail")))
        .contains(
            "absent, undefined, null or a value",
            "val phone: String? = null",
            "string? Phone { get; init; }");
    assertThat(texts(seen.get("languages"))).containsExactly("TypeScript", "Java", "Kotlin", "C#");
    assertThat(texts(seen.get("linked"))).containsExactly("User.id", "id: string;", "String id");
    assertThat(texts(seen.get("second"))).containsExactly("User.age", "age: number;", "long age");
    assertThat(seen.get("filtered").asText()).isEqualTo("5 of 38 places");
  }

  @Test
  void keepsSourceAsText() throws Exception {
    Path input = FOLDER.resolve("hostile.ts");
    JsonNode seen = use("hostile", input, "onerror", false);

    assertThat(seen.get("source").asText()).isEqualTo(Files.readString(input).replace("\n", ""));
    assertThat(seen.at("/found/name").asText())
        .isEqualTo("Page.</script><img src=x onerror=alert(1)>");
    assertThat(texts(seen.get("tags"))).contains("code").doesNotContain("img", "b", "style");
  }

  @Test
  void listsAMigration() throws Exception {
    JsonNode seen = use("migration", FOLDER.resolve("migration.ts"), "Account.owner", true);

    assertThat(texts(seen.get("summary"))).contains("new error 2", "changed declaration 5");
    assertThat(texts(seen.get("detail"))).contains("Each use has to allow for null.");
  }

  @Test
  void staysSmallOnTheWebhookModel() throws Exception {
    JsonNode seen =
        use(
            "webhooks",
            Tsc.HOME.resolve("node_modules/@octokit/webhooks-types/schema.d.ts"),
            "Repository.description",
            false);

    assertThat(seen.get("count").asText()).matches("(\\d,\\d{3}) of \\1 places");
    assertThat(texts(seen.get("found")))
        .containsExactly(
            "Repository.description",
            "description: string | null;",
            "@Nullable String description");
    assertThat(texts(seen.get("linked")))
        .containsExactly("Repository.id", "id: number;", "double id");
    assertThat(seen.get("elements").asInt()).isLessThan(3000);
  }

  /** What holds for every report is checked here. */
  private static JsonNode use(String name, Path input, String search, boolean compareStrict)
      throws Exception {
    Path folder = Files.createDirectories(Path.of("target", "reports", name).toAbsolutePath());
    StringBuilder html = new StringBuilder();
    Options options = Options.builder(List.of(input), folder, "model").build();
    assertThat(
            Ts2Java.explain(
                    ExplainOptions.builder(options)
                        .format(ExplainOptions.Format.HTML)
                        .compareStrict(compareStrict)
                        .build(),
                    html::append)
                .diagnostics())
        .isEmpty();
    Path report = Files.writeString(folder.resolve("report.html"), html);
    JsonNode seen = Tsc.run("report.mjs", List.of(report.toString(), search, folder.toString()));

    assertThat(seen.get("faults")).isEmpty();
    assertThat(seen.get("requests")).isEmpty();
    assertThat(seen.get("back")).isEqualTo(seen.get("found"));
    assertThat(seen.get("reloaded")).isEqualTo(seen.get("found"));
    assertThat(texts(seen.get("tabStops")))
        .containsSubsequence("TypeScript source", "Java source", "Explanation");
    assertThat(seen.get("narrowWidth").asInt()).isLessThanOrEqualTo(360);
    assertThat(List.of(seen.at("/light/dark").asBoolean(), seen.at("/dark/dark").asBoolean()))
        .containsExactly(false, true);
    assertThat(List.of(seen.at("/light/least").asDouble(), seen.at("/dark/least").asDouble()))
        .allMatch(contrast -> contrast >= 4.5);
    return seen;
  }

  private static List<String> texts(JsonNode values) {
    return values.valueStream().map(JsonNode::asText).toList();
  }
}
