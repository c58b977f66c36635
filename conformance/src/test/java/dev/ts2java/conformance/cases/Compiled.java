package dev.ts2java.conformance.cases;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.translator.Ts2Java;
import jakarta.validation.Valid;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.assertj.core.api.Assertions;

/** Java that javac took without a warning, of code or of Javadoc, and its loaded classes. */
record Compiled(ClassLoader loader) {
  private static final List<String> STRICT =
      List.of(
          "--release",
          String.valueOf(OutputRelease.NUMBER),
          "-proc:none",
          OutputRelease.LINT,
          "-Xdoclint:all,-missing",
          "-Werror");

  /**
   * Works in {@code target/compiled/NAME}. Sources see what users' do, AssertJ and Jakarta
   * Validation.
   */
  static Compiled of(String name, Map<String, String> sources) throws IOException {
    return of(name, sources, jar -> true);
  }

  static Compiled of(String name, Map<String, String> sources, Predicate<Path> visible)
      throws IOException {
    Path folder = Path.of("target", "compiled", name).toAbsolutePath();
    Folders.replace(folder, sources);
    List<String> options =
        Stream.concat(
                STRICT.stream(), Stream.of("-d", folder.toString(), "-cp", classPath(visible)))
            .toList();
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    StringWriter said = new StringWriter();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, Locale.ROOT, UTF_8)) {
      var units =
          files.getJavaFileObjectsFromPaths(
              sources.keySet().stream().map(folder::resolve).toList());
      boolean succeeded = javac.getTask(said, files, null, options, null, units).call();
      assertThat(said.toString()).as("javac's output").isEmpty();
      assertThat(succeeded).isTrue();
    }
    return new Compiled(
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, Compiled.class.getClassLoader()));
  }

  Class<?> load(String canonicalName) {
    try {
      return loader.loadClass(canonicalName);
    } catch (ClassNotFoundException notTopLevel) {
      int dot = canonicalName.lastIndexOf('.');
      if (dot < 0) {
        throw new AssertionError(notTopLevel);
      }
      return load(canonicalName.substring(0, dot) + "$" + canonicalName.substring(dot + 1));
    }
  }

  private static String classPath(Predicate<Path> visible) {
    return Stream.concat(
            Ts2Java.classpath().stream(),
            Stream.of(Assertions.class, Valid.class).map(Compiled::jarOf))
        .filter(visible)
        .map(Path::toString)
        .collect(joining(File.pathSeparator));
  }

  private static Path jarOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException failure) {
      throw new IllegalStateException(failure);
    }
  }
}
