package dev.ts2java.runtime.json;

import static dev.ts2java.runtime.json.JsonChecks.messageOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.ts2java.runtime.Nullish;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles a large model as a user's build would, and loads it in a class loader of its own. */
class CompiledModelTest {
  private static final int MEMBERS = 250;

  @TempDir static Path folder;

  @BeforeAll
  static void compilesWithOnlyAnnotationsAndNoWarnings() throws Exception {
    StringBuilder source =
        new StringBuilder(
            """
        import com.fasterxml.jackson.annotation.JsonProperty;
        import dev.ts2java.runtime.Nullish;
        import dev.ts2java.runtime.json.*;

        @JsonModel
        public sealed interface Event {
          @JsonModel @JsonEnum
          enum Level { LOW; public String value() { return "low"; } }
        """);
    for (int i = 0; i < MEMBERS; i++) {
      source.append(
          """
          @JsonModel
          record Member#(Nullish<Level> level, Nullish<Object> extra) implements Event {
            @JsonProperty(value = "kind", index = 0)
            public @JsonLiteral(numbers = #) double kind() { return #; }
          }
          """
              .replace("#", String.valueOf(i)));
    }
    Path file = Files.writeString(folder.resolve("Event.java"), source.append("}"));
    List<String> jars = new ArrayList<>();
    for (Class<?> type :
        List.of(
            Nullish.class,
            JsonProperty.class,
            Nullable.class,
            org.checkerframework.dataflow.qual.Pure.class)) {
      jars.add(
          Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString());
    }
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    ToolProvider.getSystemJavaCompiler()
        .run(
            null,
            output,
            output,
            "-Xlint:all",
            "-cp",
            String.join(File.pathSeparator, jars),
            file.toString());
    assertThat(output.toString(UTF_8)).isEmpty();
  }

  @Test
  void aLargeUnionIsReadByItsTag() throws Exception {
    try (URLClassLoader loader = newLoader()) {
      Class<?> event = loader.loadClass("Event");
      for (Jackson jackson : Jackson.withModule()) {
        for (int i = 0; i < MEMBERS; i++) {
          assertThat(jackson.read("{\"kind\":" + i + "}", event).getClass().getSimpleName())
              .isEqualTo("Member" + i);
        }
        assertThat(messageOf(catchThrowable(() -> jackson.read("{\"kind\":-1}", event))))
            .isEqualTo(
                "$.kind: expected 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19 or one of 230 more, found -1");
      }
    }
  }

  @Test
  void codecsDoNotKeepAClassLoaderAlive() throws Exception {
    WeakReference<ClassLoader> loader = useAndForgetALoader();
    for (int i = 0; i < 10 && loader.get() != null; i++) {
      System.gc();
    }
    assertThat(loader.get()).isNull();
  }

  /** Keeps the classes from the mappers, which have caches of their own. */
  private static WeakReference<ClassLoader> useAndForgetALoader() throws Exception {
    try (URLClassLoader loader = newLoader()) {
      Object level = loader.loadClass("Event$Level").getEnumConstants()[0];
      Object member =
          loader
              .loadClass("Event$Member7")
              .getConstructors()[0]
              .newInstance(Nullish.of(level), Nullish.absent());
      // The wrapper's codec outlives the loader, and meets the member as an Object.
      for (Jackson jackson : JsonChecks.BOTH) {
        assertThat(jackson.write(new ValuesTest.Any(member)))
            .isEqualTo("{\"kind\":7,\"level\":\"low\"}");
      }
      return new WeakReference<>(loader);
    }
  }

  private static URLClassLoader newLoader() throws IOException {
    return new URLClassLoader(
        new URL[] {folder.toUri().toURL()}, CompiledModelTest.class.getClassLoader());
  }
}
