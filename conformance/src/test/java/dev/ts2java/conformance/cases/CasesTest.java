package dev.ts2java.conformance.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the folders under {@code src/test/cases}. {@code -Dupdate} records what comes out. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class CasesTest {
  private static final boolean UPDATE = Boolean.getBoolean("update");

  private final Map<Case, Translation> translations = new LinkedHashMap<>();
  private final Map<String, String> generated = new TreeMap<>();
  private final Jacksons jacksons = new Jacksons();
  private Compiled compiled;

  @BeforeAll
  void translateAll() throws IOException {
    for (Case it : Case.all()) {
      Translation translation = it.translate();
      translations.put(it, translation);
      generated.putAll(translation.sources());
    }
  }

  Stream<Case> cases() {
    return translations.keySet().stream();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void givesTheExpectedFiles(Case it) {
    Map<String, String> actual = Case.recorded(translations.get(it));
    if (UPDATE) {
      Folders.replace(it.expected(), actual);
    }
    Map<String, String> expected = Folders.read(it.expected());
    assertThat(actual.keySet()).as("the files of %s", it).isEqualTo(expected.keySet());
    expected.forEach(
        (path, text) -> assertThat(actual.get(path)).as("%s of %s", path, it).isEqualTo(text));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void givesTheExpectedVerdictsOnJson(Case it) throws IOException {
    String expected = Files.readString(it.values());
    List<Sample> samples = Sample.parse(expected);
    assertThat(samples).isNotEmpty();
    StringBuilder actual = new StringBuilder();
    for (Sample sample : samples) {
      Class<?> type = compiled().load(translations.get(it).javaName(sample.type()));
      if (sample.isRefused()) {
        actual.append(sample.withOutcome(jacksons.refusal(type, sample.json())).text());
      } else {
        jacksons.assertWritesBack(type, sample.json(), sample.writtenBack());
        actual.append(sample.text());
      }
    }
    if (UPDATE) {
      Files.writeString(it.values(), actual);
    }
    assertThat(actual.toString()).as("values of %s", it).isEqualTo(Files.readString(it.values()));
  }

  @TestFactory
  Stream<DynamicTest> servesHandWrittenJava() throws IOException {
    Compiled classes = compiled();
    return cases()
        .filter(it -> !it.usage().isEmpty())
        .map(it -> classes.load(it.packageName() + ".Usage"))
        .flatMap(usage -> Arrays.stream(usage.getDeclaredMethods()))
        .filter(method -> Modifier.isPublic(method.getModifiers()))
        .sorted(Comparator.comparing(Method::toString))
        .map(method -> dynamicTest(method.toString(), () -> invoke(method)));
  }

  @Test
  void passesTheNullnessChecker() {
    assertThat(NullnessChecker.findings(generated)).isEmpty();
  }

  /** Compiled on first use, so that Java which javac refuses can still be recorded and read. */
  private Compiled compiled() throws IOException {
    if (compiled == null) {
      Map<String, String> sources = new TreeMap<>(generated);
      cases().forEach(it -> sources.putAll(it.usage()));
      compiled = Compiled.of("cases", sources);
    }
    return compiled;
  }

  private static void invoke(Method test) throws Throwable {
    try {
      test.invoke(null);
    } catch (InvocationTargetException failure) {
      throw failure.getCause();
    }
  }
}
