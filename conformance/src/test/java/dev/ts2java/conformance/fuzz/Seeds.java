package dev.ts2java.conformance.fuzz;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The TypeScript of our own tests, which fuzzing starts from. */
public final class Seeds {
  private static final Path CONFORMANCE = Path.of("src", "test");
  private static final Path FRONTEND = Path.of("..", "frontend", "src", "test", "resources");
  private static final String ARROW = " ==> ";

  private Seeds() {}

  /** Fills the folder that the second argument names with the first inputs of a target. */
  public static void main(String[] arguments) throws IOException {
    Path corpus = Files.createDirectories(Path.of(arguments[1]));
    boolean parser = arguments[0].equals(ParserTarget.class.getSimpleName());
    List<String> seeds = parser ? lines() : programs();
    for (int i = 0; i < seeds.size(); i++) {
      Files.write(
          corpus.resolve("seed-" + i),
          parser ? ParserTarget.inputFor(seeds.get(i)) : PipelineTarget.inputFor(i));
    }
  }

  /** Whole files: models, programs, examples for the checker, and cases of computed types. */
  static List<String> programs() {
    List<String> programs = new ArrayList<>(textsOf(CONFORMANCE, ".*\\.ts"));
    programs.removeIf(text -> text.contains(" from \".") || text.contains(" from '."));
    for (String cases : textsOf(FRONTEND, "[^.]*\\.cases")) {
      List<String> lines = cases.lines().takeWhile(line -> !line.startsWith("=== ")).toList();
      StringBuilder program = new StringBuilder();
      for (int i = 0; i < lines.size(); i++) {
        String[] halves = lines.get(i).split(ARROW, 2);
        program.append(halves.length == 1 ? "" : "export type Line" + i + " = ");
        program.append(halves[0]).append('\n');
      }
      programs.add(program.toString());
    }
    return programs;
  }

  /** The parser's cases, and the start of each program. */
  private static List<String> lines() {
    return Stream.concat(
            textsOf(FRONTEND, ".*\\.tsx?\\.cases").stream()
                .flatMap(String::lines)
                .filter(line -> line.contains(ARROW))
                .map(line -> line.substring(0, line.indexOf(ARROW)).replace('⏎', '\n')),
            programs().stream().map(it -> it.lines().limit(15).collect(Collectors.joining("\n"))))
        .toList();
  }

  private static List<String> textsOf(Path folder, String names) {
    try (Stream<Path> files = Files.walk(folder)) {
      List<String> texts = new ArrayList<>();
      for (Path file : files.sorted().toList()) {
        if (file.getFileName().toString().matches(names) && !file.startsWith(Findings.KEPT)) {
          texts.add(Files.readString(file));
        }
      }
      return texts;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
