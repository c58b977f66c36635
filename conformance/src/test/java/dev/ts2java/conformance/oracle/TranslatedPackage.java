package dev.ts2java.conformance.oracle;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ts2java.translator.Option;
import dev.ts2java.translator.Options;
import dev.ts2java.translator.Result;
import dev.ts2java.translator.Ts2Java;
import jakarta.validation.Valid;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** A package taken through the public API and javac, with its classes found by the manifest. */
final class TranslatedPackage implements AutoCloseable {
  private record Declared(Path source, String name) {}

  private final Map<Declared, JsonNode> types = new HashMap<>();
  private final URLClassLoader loader;

  /** Translates the types alone. */
  TranslatedPackage(Path entry, Path folder) throws IOException {
    this(entry, folder, options -> options.typesOnly(true));
  }

  static TranslatedPackage withSchemas(Path entry, Path folder) throws IOException {
    return new TranslatedPackage(entry, folder, options -> options);
  }

  static TranslatedPackage withDecorators(Path entry, Path folder) throws IOException {
    return new TranslatedPackage(
        entry, folder, options -> options.set(Option.SCHEMAS, true).set(Option.VALIDATION, true));
  }

  private TranslatedPackage(Path entry, Path folder, UnaryOperator<Options.Builder> choose)
      throws IOException {
    Path sources = folder.resolve("java");
    Result result =
        Ts2Java.translate(choose.apply(Options.builder(List.of(entry), sources, "model")).build());
    assertThat(result.succeeded()).as("%s", result.diagnostics()).isTrue();

    JsonNode manifest = new ObjectMapper().readTree(sources.resolve("ts2java.json").toFile());
    for (JsonNode type : manifest.get("types")) {
      Path source = sources.resolve(type.get("source").asText()).toRealPath();
      types.put(new Declared(source, type.get("name").asText()), type);
    }
    Path classes = Files.createDirectory(folder.resolve("classes"));
    compile(
        manifest.get("files").valueStream().map(it -> sources.resolve(it.asText())).toList(),
        classes);
    loader = new URLClassLoader(new URL[] {classes.toUri().toURL()}, getClass().getClassLoader());
  }

  static void compile(List<Path> files, Path classes) {
    String classpath =
        Stream.concat(Ts2Java.classpath().stream(), Stream.of(validationApi()))
            .map(Path::toString)
            .collect(joining(File.pathSeparator));
    List<String> arguments =
        new ArrayList<>(List.of("-Xlint:all", "-Werror", "-proc:none", "-encoding", "UTF-8"));
    arguments.addAll(List.of("-cp", classpath, "-d", classes.toString()));
    files.forEach(file -> arguments.add(file.toString()));
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, arguments.toArray(String[]::new));
    assertThat(status).as("javac: %s", messages.toString(Charset.defaultCharset())).isZero();
  }

  private static Path validationApi() {
    return Path.of(
        URI.create(Valid.class.getProtectionDomain().getCodeSource().getLocation().toString()));
  }

  Class<?> type(Path source, String name) throws IOException, ClassNotFoundException {
    JsonNode type = types.get(new Declared(source.toRealPath(), name));
    assertThat(type).as("%s of %s in the manifest", name, source).isNotNull();
    return load(type.get("java").asText());
  }

  /** The accessor of a property, or null where the manifest has no such type or property. */
  Method accessor(Path source, String name, String property)
      throws IOException, ReflectiveOperationException {
    JsonNode type = types.get(new Declared(source.toRealPath(), name));
    JsonNode member = type == null ? null : type.path("members").get(property);
    return member == null ? null : load(type.get("java").asText()).getMethod(member.asText());
  }

  private Class<?> load(String canonicalName) throws ClassNotFoundException {
    try {
      return loader.loadClass(canonicalName);
    } catch (ClassNotFoundException nested) {
      int dot = canonicalName.lastIndexOf('.');
      if (dot < 0) {
        throw nested;
      }
      return load(canonicalName.substring(0, dot) + "$" + canonicalName.substring(dot + 1));
    }
  }

  @Override
  public void close() throws IOException {
    loader.close();
  }
}
