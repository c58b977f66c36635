package dev.ts2java.conformance.oracle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ts2java.conformance.cases.NullnessChecker;
import dev.ts2java.conformance.checks.Mark;
import dev.ts2java.conformance.oracle.JvmCompilers.Finding;
import dev.ts2java.conformance.oracle.NullabilityPage.Section;
import dev.ts2java.translator.Options;
import dev.ts2java.translator.Result;
import dev.ts2java.translator.Ts2Java;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the claims of {@code docs/nullability.md}. A JVM compiler gets all its snippets at once. */
@Tag("oracle")
class NullabilityOracleTest {
  private static final Path CASES = Path.of("src/test/cases").toAbsolutePath();

  @TempDir static Path folder;
  private static NullabilityPage page;
  private static List<Path> models;
  private static List<Finding> nullAway;
  private static List<Finding> kotlin;

  @BeforeAll
  static void compile() throws IOException, InterruptedException {
    folder = folder.toRealPath();
    page = NullabilityPage.read();
    Section generated = page.generatedClasses();
    List<Section> all = Stream.concat(page.scenarios().stream(), Stream.of(generated)).toList();
    for (Section section : all) {
      Files.createDirectories(folder.resolve(section.packageName()));
      Files.writeString(file(section, "ts"), section.typeScript());
      Files.writeString(file(section, "java"), section.java());
      Files.writeString(file(section, "kt"), section.kotlin());
    }
    Result result =
        Ts2Java.translate(
            Options.builder(List.of(file(generated, "ts")), folder, generated.packageName())
                .build());
    assertThat(result.diagnostics()).isEmpty();

    // CasesTest holds the recorded Java to what is generated today. Modules are code.
    models = new ArrayList<>();
    try (Stream<Path> cases = Files.list(CASES)) {
      for (Path expected :
          cases.filter(Files::isDirectory).map(it -> it.resolve("expected")).toList()) {
        if (new ObjectMapper()
            .readTree(expected.resolve("ts2java.json").toFile())
            .get("modules")
            .isEmpty()) {
          models.addAll(javaIn(expected));
        }
      }
    }
    nullAway =
        JvmCompilers.nullAway(
            Stream.concat(javaIn(folder).stream(), models.stream()).toList(),
            folder.resolve("java"));
    kotlin = compileKotlin(all);
  }

  @Test
  void eachScenarioEndsAsTheTableSays() throws Exception {
    List<Section> scenarios = page.scenarios();
    List<Path> scripts = scenarios.stream().map(it -> file(it, "ts")).toList();
    Map<String, List<Mark>> tsc = TscChecks.errors(scripts);
    JsonNode node = Tsc.run("outcomes.mjs", scripts.stream().map(TscChecks::name).toList());
    List<String> checker =
        NullnessChecker.findings(
            scenarios.stream()
                .collect(Collectors.toMap(it -> it.packageName() + "/Main.java", Section::java)));
    assertThat(
            compileKotlin(scenarios.stream().filter(it -> in(kotlin, it, "kt").isEmpty()).toList()))
        .isEmpty();

    DotNet dotNet = DotNet.find();

    List<String> rows = new ArrayList<>();
    for (Section it : scenarios) {
      String script = TscChecks.name(file(it, "ts"));
      Stream<String> keys =
          checker.stream()
              .filter(said -> said.contains(" " + it.packageName() + "/Main.java:"))
              .map(said -> said.replaceFirst(".*?\\[([\\w.:]+)].*", "$1"));
      rows.add(
          String.join(
              " | ",
              it.title(),
              errors(tsc.get(script).stream().map(Mark::code)).orElse(node.get(script).asText()),
              errors(keys).orElse("passes"),
              in(nullAway, it, "java").isEmpty() ? "passes" : "error",
              run("java", it.packageName() + ".Main"),
              errors(in(kotlin, it, "kt").stream().map(Finding::code))
                  .orElseGet(() -> run("kotlin", it.packageName() + ".MainKt")),
              dotNet.outcome(it.cSharp(), folder.resolve(it.packageName()))));
    }
    assertThat(rows).isNotEmpty();
    assertThat(String.join("\n", page.outcomes())).isEqualTo(String.join("\n", rows));
  }

  @Test
  void nullAwayAcceptsGeneratedClassesButForANullableTypeArgument() throws IOException {
    assertThat(models).hasSizeGreaterThan(100);
    List<String> refused = new ArrayList<>();
    for (Finding it : nullAway) {
      if (it.file().startsWith(CASES) || !it.file().endsWith("Main.java")) {
        refused.add(Files.readAllLines(it.file()).get(it.line() - 1).strip());
      }
    }
    assertThat(refused).containsExactly("return new Box<@Nullable String>(value(), previous());");
  }

  @Test
  void nullAwaySeesTheirNullability() {
    Section use = page.generatedClasses();

    assertThat(in(nullAway, use, "java").stream().map(Finding::line))
        .isNotEmpty()
        .containsExactlyElementsOf(use.marked("java"));
  }

  @Test
  void kotlinSeesTheirNullability() {
    Section use = page.generatedClasses();

    assertThat(in(kotlin, use, "kt").stream().map(Finding::line))
        .isNotEmpty()
        .containsExactlyElementsOf(use.marked("kotlin"));
    assertThat(in(kotlin, use, "kt").stream().map(Finding::code))
        .containsOnly("INITIALIZER_TYPE_MISMATCH", "NULL_FOR_NONNULL_TYPE");
  }

  private static List<Finding> compileKotlin(List<Section> sections)
      throws IOException, InterruptedException {
    return JvmCompilers.kotlin(
        sections.stream().map(it -> file(it, "kt")).toList(),
        folder.resolve("java"),
        folder.resolve("kotlin"));
  }

  private static Optional<String> errors(Stream<String> codes) {
    return Optional.of(codes.distinct().collect(joining("`, `")))
        .filter(it -> !it.isEmpty())
        .map(it -> "error `" + it + "`");
  }

  private static String run(String classes, String className) {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream original = System.out;
    System.setOut(new PrintStream(printed, true, UTF_8));
    try (URLClassLoader loader =
        new URLClassLoader(
            new URL[] {folder.resolve(classes).toUri().toURL()},
            NullabilityOracleTest.class.getClassLoader())) {
      Method main = loader.loadClass(className).getDeclaredMethod("main");
      main.setAccessible(true);
      main.invoke(null);
      return "prints `" + printed.toString(UTF_8).strip() + "`";
    } catch (InvocationTargetException thrown) {
      return "throws `" + thrown.getCause().getClass().getSimpleName() + "`";
    } catch (IOException | ReflectiveOperationException failure) {
      throw new AssertionError(failure);
    } finally {
      System.setOut(original);
    }
  }

  private static List<Finding> in(List<Finding> findings, Section section, String extension) {
    return findings.stream().filter(it -> it.file().equals(file(section, extension))).toList();
  }

  private static Path file(Section section, String extension) {
    return folder.resolve(section.packageName()).resolve("Main." + extension);
  }

  private static List<Path> javaIn(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files.filter(it -> it.toString().endsWith(".java")).sorted().toList();
    }
  }
}
