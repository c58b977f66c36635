package dev.ts2java.conformance.cases;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Programs that start at {@code main.ts}, each in a package of its own. They are compiled together
 * and verified together, since javac and the Nullness Checker are slow to start.
 */
public final class Programs {
  static final String STRICT_OFF = "{\"compilerOptions\": {\"strict\": false}}";

  private final String name;
  private final Map<String, Translation> translations = new TreeMap<>();
  private Compiled compiled;

  /** The name is that of the folder for the classes, under {@code target/compiled}. */
  public Programs(String name) {
    this.name = name;
  }

  public void add(String packageName, String main) {
    add(packageName, Map.of("main.ts", main));
  }

  public void add(String packageName, Path main) {
    translations.put(packageName, Translation.of(packageName, main));
  }

  void add(String packageName, Map<String, String> inputs, String... flags) {
    translations.put(packageName, Translation.of(packageName, inputs, List.of(flags)));
  }

  SortedMap<String, String> sources(String packageName) {
    return translation(packageName).sources();
  }

  /** What the Nullness Checker finds in those programs whose package is {@code @NullMarked}. */
  public List<String> findings() {
    Map<String, String> marked = new TreeMap<>();
    for (String packageName : translations.keySet()) {
      Map<String, String> sources = sources(packageName);
      if (sources.get(packageName + "/package-info.java").contains("@NullMarked")) {
        marked.putAll(sources);
      }
    }
    return NullnessChecker.findings(marked);
  }

  /** Runs a program, and gives what it prints. */
  public String output(String packageName) throws IOException, ReflectiveOperationException {
    Class<?> main = compiled().load(mainClass(packageName));
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream original = System.out;
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      main.getMethod("main", String[].class).invoke(null, (Object) new String[0]);
    } finally {
      System.setOut(original);
    }
    return printed.toString(UTF_8);
  }

  /** What starts a program in a JVM of its own. */
  public List<String> command(String packageName) throws IOException {
    compiled();
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-cp",
        Path.of("target", "compiled", name)
            + File.pathSeparator
            + System.getProperty("java.class.path"),
        mainClass(packageName));
  }

  private Translation translation(String packageName) {
    Translation translation = translations.get(packageName);
    assertThat(translation.files())
        .as("the files of %s, after %s", packageName, translation.diagnostics())
        .isNotEmpty();
    return translation;
  }

  private String mainClass(String packageName) throws IOException {
    JsonNode manifest =
        new ObjectMapper().readTree(translation(packageName).files().get("ts2java.json"));
    return manifest
        .get("modules")
        .valueStream()
        .filter(module -> module.get("source").asText().matches("(?!.*node_modules).*/main\\.ts"))
        .map(module -> module.get("java").asText())
        .findFirst()
        .orElseThrow(() -> new AssertionError(packageName + " has no class for main.ts"));
  }

  private Compiled compiled() throws IOException {
    if (compiled == null) {
      Map<String, String> sources = new TreeMap<>();
      translations.values().forEach(translation -> sources.putAll(translation.sources()));
      compiled = Compiled.of(name, sources);
    }
    return compiled;
  }
}
