package dev.ts2java.conformance.cases;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import dev.ts2java.conformance.random.RandomEdit;
import dev.ts2java.conformance.random.RandomModel;
import dev.ts2java.translator.Change;
import dev.ts2java.translator.Change.Break;
import dev.ts2java.translator.Diff;
import dev.ts2java.translator.Options;
import dev.ts2java.translator.Ts2Java;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Holds what {@code diff} says of random edits to the generated classes of both versions. {@code
 * -Dedits=500} searches further, and {@code -DfirstEdit=501} elsewhere.
 */
class RandomDiffsTest {
  private static final long FIRST = Long.getLong("firstEdit", 1);

  private final ObjectMapper mapper = new ObjectMapper().findAndRegisterModules();
  private final List<String> faults = new ArrayList<>();
  private int witnesses;
  private int compatible;

  private record Side(Options options, Map<String, Class<?>> classes) {}

  @Test
  void ofTypes() throws IOException {
    check(false, Integer.getInteger("edits", 60), Path.of("target", "translations", "type-edits"));
  }

  @Test
  @Tag("oracle")
  void ofSchemas() throws IOException {
    check(true, Integer.getInteger("edits", 60) / 4, Path.of("target", "oracle", "schema-edits"));
  }

  private void check(boolean schemas, int count, Path folder) throws IOException {
    List<RandomEdit> edits =
        LongStream.range(FIRST, FIRST + count).mapToObj(it -> RandomEdit.of(it, schemas)).toList();
    Side before = side(folder.resolve("old"), schemas, edits, RandomEdit::before);
    Side after = side(folder.resolve("new"), schemas, edits, RandomEdit::after);
    Diff diff = Ts2Java.diff(before.options, after.options);
    assertThat(diff.succeeded()).isTrue();

    for (RandomEdit edit : edits) {
      List<Change> changes =
          diff.changes().stream().filter(it -> it.type().startsWith(edit.prefix())).toList();
      checkWire(changes, Break.OLD_WRITERS, edit.before(), before, after);
      checkWire(changes, Break.OLD_READERS, edit.after(), after, before);
      if (changes.stream().noneMatch(it -> it.breaks().contains(Break.JAVA))) {
        checkJava(edit.prefix(), before, after);
      }
    }
    assertThat(faults).isEmpty();
    // Otherwise "undecided" for all, or "breaks" for nothing, would pass.
    assertThat(witnesses).isGreaterThan(count / 2);
    assertThat(compatible).isGreaterThan(count / 2);
    assertThat(diff.changes().stream().filter(it -> !it.undecided().isEmpty()))
        .hasSizeLessThanOrEqualTo(count / 10);
  }

  private void checkWire(
      List<Change> changes, Break broken, RandomEdit.Version written, Side writer, Side reader)
      throws JsonProcessingException {
    for (Change change : changes) {
      if (change.breaks().contains(broken)) {
        String witness = change.witness(broken).orElseThrow();
        witnesses++;
        if (!reads(writer, change.type(), witness) || reads(reader, change.type(), witness)) {
          faults.add("No witness for " + broken + ": " + witness + " of " + change);
        }
      }
    }
    if (changes.stream()
        .noneMatch(it -> it.breaks().contains(broken) || it.undecided().contains(broken))) {
      compatible++;
      for (RandomModel.Value value : written.values()) {
        if (reads(writer, value.type(), value.json())
            && !reads(reader, value.type(), value.json())) {
          faults.add("Breaks " + broken + " unreported: " + value);
          break;
        }
      }
    }
  }

  private void checkJava(String prefix, Side before, Side after) {
    before.classes.forEach(
        (name, type) -> {
          if (name.startsWith(prefix)) {
            List<String> kept = apiOf(after.classes.get(name)).toList();
            apiOf(type)
                .filter(it -> !kept.contains(it))
                .forEach(it -> faults.add("Gone unreported: " + it));
          }
        });
  }

  private static Stream<String> apiOf(Class<?> type) {
    return Stream.of(
            Stream.of(type.toGenericString()),
            Stream.of(type.getConstructors()).map(Executable::toGenericString),
            Stream.of(type.getDeclaredMethods())
                .filter(it -> Modifier.isPublic(it.getModifiers()) && !it.isSynthetic())
                .map(Executable::toGenericString),
            Stream.of(type.getFields()).map(Field::toGenericString),
            Stream.of(type.getClasses())
                .filter(it -> type.equals(it.getDeclaringClass()))
                .flatMap(RandomDiffsTest::apiOf))
        .flatMap(it -> it);
  }

  private boolean reads(Side side, String type, String json) throws JsonProcessingException {
    try {
      mapper.readValue(json, side.classes.get(type));
      return true;
    } catch (MismatchedInputException refused) {
      return false;
    }
  }

  private static Side side(
      Path folder,
      boolean schemas,
      List<RandomEdit> edits,
      Function<RandomEdit, RandomEdit.Version> version)
      throws IOException {
    String source =
        edits.stream()
            .map(version)
            .map(RandomEdit.Version::source)
            .collect(joining("\n", schemas ? "import { z } from \"zod\";\n" : "", ""));
    Translation translation =
        Translation.of(folder.toAbsolutePath(), "edits", Map.of("model.ts", source), List.of());
    assertThat(translation.diagnostics()).noneMatch(it -> it.contains("error T"));
    Compiled compiled =
        Compiled.of("edits-" + schemas + "-" + folder.getFileName(), translation.sources());
    Map<String, Class<?>> classes = new HashMap<>();
    translation
        .types()
        .forEach(
            it -> classes.put(it.get("name").asText(), compiled.load(it.get("java").asText())));
    return new Side(
        Options.builder(List.of(folder.resolve("model.ts")), folder, "edits").build(), classes);
  }
}
