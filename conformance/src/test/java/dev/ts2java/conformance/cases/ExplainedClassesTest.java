package dev.ts2java.conformance.cases;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ts2java.translator.Option;
import dev.ts2java.translator.Options;
import dev.ts2java.translator.Ts2Java;
import java.io.IOException;
import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Holds the JSON of {@code explain} against what {@code translate} writes, and javac makes of that.
 */
class ExplainedClassesTest {
  @ParameterizedTest
  @CsvSource({
    "explain/model.ts, optional",
    "explain/model.ts, nullable",
    "explain/fragment.ts, optional",
    "explain/wrong.ts, optional",
    "cases/null-states, optional",
    "cases/inheritance, optional",
    "cases/generics, optional",
    "cases/property-names, optional",
    "cases/namespaces, optional",
    "cases/functions, optional",
    "cases/literal-unions, optional",
    "runs/notification-channels, optional",
    "runs/legacy-event-bus, optional"
  })
  void agreesWithTheClasses(String input, String optionals) throws IOException {
    String name = "explained" + input.replaceAll("\\W", "") + optionals;
    Path out = Path.of("target", "translations", name);
    Options options =
        Explained.options(Path.of("src/test", input), name)
            .outputFolder(out)
            .set(Option.OPTIONALS, optionals)
            .set(Option.KEEP_GOING, true)
            .build();
    Folders.replace(out, Map.of());
    Ts2Java.translate(options);
    Translation translation = new Translation(Folders.read(out), List.of());
    Compiled compiled = Compiled.of(name, translation.sources());
    JsonNode report = Explained.json(options);

    Set<String> explained = new HashSet<>();
    for (JsonNode declaration : report.get("declarations")) {
      JsonNode java = declaration.get("java");
      if (java.hasNonNull("member")) {
        String member = java.get("member").asText();
        assertThat(reflected(compiled.load(java.get("class").asText()), member, java))
            .as("%s", declaration)
            .contains(java.get("type").asText());
        explained.add(java.get("class").asText() + "#" + member);
        if (java.get("as").asText().equals("accessor")
            && compiled.load(java.get("class").asText()).isRecord()) {
          assertThat(lineAt(java, translation)).as("%s", declaration).contains(" " + member);
        }
      }
    }
    assertThat(explained).isNotEmpty();
    for (JsonNode type : translation.types()) {
      Class<?> loaded = compiled.load(type.get("java").asText());
      if (loaded.isRecord()) {
        type.get("members")
            .forEach(
                it ->
                    assertThat(explained).contains(type.get("java").asText() + "#" + it.asText()));
      }
    }
    for (JsonNode place : report.get("unchecked")) {
      JsonNode java = place.get("java");
      if (!java.isNull()) {
        assertThat(java.get("code").asText()).contains(lineAt(java, translation).strip());
      }
    }
  }

  private static String lineAt(JsonNode java, Translation translation) {
    return translation
        .files()
        .get(java.get("file").asText())
        .lines()
        .toList()
        .get(java.get("line").asInt() - 1);
  }

  /** The types that the members of a name have there; overloads may give several. */
  private static List<String> reflected(Class<?> owner, String member, JsonNode java) {
    List<Executable> candidates =
        member.equals("<init>")
            ? List.of(owner.getDeclaredConstructors())
            : Stream.concat(
                    Stream.of(owner.getDeclaredMethods()).filter(it -> !it.isBridge()),
                    Stream.of(owner.getMethods())
                        .filter(it -> it.getDeclaringClass() != owner && owner.isInterface()))
                .filter(it -> it.getName().equals(member))
                .map(Executable.class::cast)
                .toList();
    int position = java.get("position").asInt();
    Stream<AnnotatedType> types =
        switch (java.get("as").asText()) {
          case "field" ->
              Stream.of(owner.getDeclaredFields())
                  .filter(it -> it.getName().equals(member))
                  .map(Field::getAnnotatedType);
          case "parameter" ->
              candidates.stream()
                  .filter(it -> it.getParameterCount() > position)
                  .map(it -> it.getAnnotatedParameterTypes()[position]);
          case "accessor" ->
              candidates.stream()
                  .filter(it -> it.getParameterCount() == 0)
                  .map(Executable::getAnnotatedReturnType);
          default -> candidates.stream().map(Executable::getAnnotatedReturnType);
        };
    return types.map(ExplainedClassesTest::print).toList();
  }

  private static String print(AnnotatedType type) {
    String marks =
        Stream.of(type.getAnnotations())
            .map(it -> it.annotationType().getSimpleName())
            .filter(it -> it.matches("Nullable|NonNull|MonotonicNonNull"))
            .map(it -> "@" + it + " ")
            .collect(joining());
    if (type instanceof AnnotatedArrayType array) {
      return print(array.getAnnotatedGenericComponentType())
          + (marks.isEmpty() ? "" : " " + marks)
          + "[]";
    } else if (type instanceof AnnotatedParameterizedType generic) {
      return marks
          + ((Class<?>) ((ParameterizedType) type.getType()).getRawType()).getSimpleName()
          + Stream.of(generic.getAnnotatedActualTypeArguments())
              .map(ExplainedClassesTest::print)
              .collect(joining(", ", "<", ">"));
    }
    return marks
        + (type.getType() instanceof Class<?> plain
            ? plain.getSimpleName()
            : type.getType().getTypeName());
  }
}
