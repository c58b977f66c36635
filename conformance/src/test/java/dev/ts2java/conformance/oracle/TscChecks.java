package dev.ts2java.conformance.oracle;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ts2java.conformance.checks.Mark;
import dev.ts2java.frontend.check.Typings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What tsc says of code. Files are given together, since starting it takes seconds. */
final class TscChecks {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** An identifier or a property access whose value is read. */
  record Read(int start, int end, Set<Typings.Nothing> nothing) {}

  /** A copy of a program with one change. */
  record Mutant(String program, String file, String change, List<Mark> errors) {}

  private TscChecks() {}

  /** The errors of each file, by its {@link #name}. */
  static Map<String, List<Mark>> errors(List<Path> files) throws IOException, InterruptedException {
    return ask("errors.mjs", files.stream(), new TypeReference<>() {});
  }

  /** The messages for each program and all that it imports, by the {@link #name} of its entry. */
  static Map<String, List<String>> programErrors(List<Path> entries)
      throws IOException, InterruptedException {
    return ask("program-errors.mjs", entries.stream(), new TypeReference<>() {});
  }

  /** The reads of each file, by its {@link #name}. */
  static Map<String, List<Read>> reads(List<Path> files) throws IOException, InterruptedException {
    return ask("reads.mjs", files.stream(), new TypeReference<>() {});
  }

  /** Writes every mutant of the programs into a folder. */
  static List<Mutant> mutants(List<Path> programs, Path folder)
      throws IOException, InterruptedException {
    Stream<Path> paths = Stream.concat(Stream.of(folder), programs.stream());
    return ask("mutants.mjs", paths, new TypeReference<>() {});
  }

  static String name(Path file) {
    return file.toAbsolutePath().toString();
  }

  private static <T> T ask(String script, Stream<Path> paths, TypeReference<T> answer)
      throws IOException, InterruptedException {
    return JSON.convertValue(Tsc.run(script, paths.map(TscChecks::name).toList()), answer);
  }
}
