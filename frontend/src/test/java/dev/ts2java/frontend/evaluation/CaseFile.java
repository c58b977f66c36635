package dev.ts2java.frontend.evaluation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A program with cases in it, written out to a folder. Its text is {@code main.ts} up to the first
 * line {@code === path}, which starts another file. A line {@code Type ==> printed} is a case.
 *
 * @param files the TypeScript files, {@code main.ts} first
 */
public record CaseFile(List<Path> files, List<Case> cases) {
  /** A type as it is written, the alias that it is exported under, and what it evaluates to. */
  public record Case(String alias, String written, String expected) {}

  /** The case files of a folder, by name. */
  public static List<Path> in(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".cases")).sorted().toList();
    }
  }

  public static CaseFile unpack(String text, Path folder) throws IOException {
    Map<Path, List<String>> files = new LinkedHashMap<>();
    List<Case> cases = new ArrayList<>();
    List<String> lines = new ArrayList<>();
    files.put(folder.resolve("main.ts"), lines);
    for (String line : text.lines().toList()) {
      int arrow = line.indexOf(" ==> ");
      if (line.startsWith("=== ")) {
        lines = new ArrayList<>();
        files.put(folder.resolve(line.substring("=== ".length())), lines);
      } else if (arrow >= 0) {
        String alias = "Line" + (lines.size() + 1);
        cases.add(
            new Case(alias, line.substring(0, arrow), line.substring(arrow + " ==> ".length())));
        lines.add("export type " + alias + " = " + line.substring(0, arrow) + ";");
      } else {
        lines.add(line);
      }
    }
    for (Map.Entry<Path, List<String>> file : files.entrySet()) {
      Files.createDirectories(file.getKey().getParent());
      Files.write(file.getKey(), file.getValue());
    }
    return new CaseFile(
        files.keySet().stream()
            .filter(file -> file.toString().endsWith("ts"))
            .filter(file -> !folder.relativize(file).startsWith("node_modules"))
            .toList(),
        cases);
  }

  public Evaluation evaluation() {
    return new Evaluation(files.get(0), files);
  }
}
