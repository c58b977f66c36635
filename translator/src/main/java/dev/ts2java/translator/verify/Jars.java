package dev.ts2java.translator.verify;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.translator.cache.Footprint;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the jars that the tool came with, by a class in each, and loads none of them. */
public final class Jars {
  private static final String RUNTIME = "dev.ts2java.runtime.Nullish";

  private Jars() {}

  /** What generated code needs to compile and run, apart from Jackson's databind. */
  public static List<Path> ofGeneratedCode() {
    return Stream.of(
            RUNTIME,
            "org.jspecify.annotations.Nullable",
            "org.checkerframework.dataflow.qual.Pure",
            "com.fasterxml.jackson.annotation.JsonProperty")
        .map(Jars::require)
        .distinct()
        .toList();
  }

  /**
   * The Checker Framework: on the class path in a Maven build, and otherwise in a folder {@code
   * verify} beside our own jar, where runs that do not verify never open it. Empty if it is
   * missing.
   */
  static List<Path> ofChecker() {
    List<Path> jars =
        Stream.of(
                find("org.checkerframework.checker.nullness.NullnessChecker")
                    .orElseGet(() -> own().resolveSibling("verify/checker.jar")),
                find("org.checkerframework.checker.nullness.util.NullnessUtil")
                    .orElseGet(() -> own().resolveSibling("verify/checker-util.jar")))
            .toList();
    return jars.stream().allMatch(Files::exists) ? jars : List.of();
  }

  /** The annotations of Jakarta Validation, which lie where the Checker does. */
  static Path ofValidation() {
    return find("jakarta.validation.Valid")
        .orElseGet(() -> own().resolveSibling("verify/jakarta.validation-api.jar"));
  }

  static Path own() {
    return require(Jars.class.getName());
  }

  /** A text that differs between any two builds of the tool, and between any two Javas. */
  public static String identity() {
    return System.getProperty("java.home")
        + " "
        + System.getProperty("java.runtime.version")
        + " "
        + Footprint.of(List.of(own(), require(Span.class.getName()), require(RUNTIME)));
  }

  private static Path require(String className) {
    return find(className)
        .orElseThrow(() -> new IllegalStateException(className + " is not on the class path"));
  }

  private static Optional<Path> find(String className) {
    String resource = className.replace('.', '/') + ".class";
    URL url = Jars.class.getClassLoader().getResource(resource);
    if (url == null) {
      return Optional.empty();
    }
    try {
      if (url.getProtocol().equals("jar")) {
        return Optional.of(
            Path.of(((JarURLConnection) url.openConnection()).getJarFileURL().toURI()));
      }
      String toRoot = "../".repeat(Path.of(resource).getNameCount());
      return Optional.of(Path.of(url.toURI()).resolve(toRoot).normalize());
    } catch (IOException | URISyntaxException unusable) {
      throw new IllegalStateException("cannot locate " + url, unusable);
    }
  }
}
