package dev.ts2java.conformance.checks;

import dev.ts2java.cli.Cli;
import dev.ts2java.cli.Console;
import dev.ts2java.translator.Options;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A row of {@code docs/diagnostics.md}, read as the head of that page describes.
 *
 * @param cell the example as it is written; it is told in words unless it starts with code
 */
public record Example(String code, String severity, String cell) {
  public static final Path PAGE = Path.of("../docs/diagnostics.md");

  private static final Pattern ROW =
      Pattern.compile("\\| (T[SJ]\\d+)(?: \\((\\w+)\\))? \\| (.*?) \\|.*");
  private static final Pattern CODE = Pattern.compile("(?:`([\\w./]+)`: )?(``?) ?(.+?) ?\\2");
  private static final Pattern COMMAND = Pattern.compile("(check|infer|translate|--\\w+)\\b.*");

  public static List<Example> all() throws IOException {
    return Files.readAllLines(PAGE).stream()
        .map(ROW::matcher)
        .filter(Matcher::matches)
        .map(
            it ->
                new Example(
                    it.group(1), Objects.requireNonNullElse(it.group(2), "error"), it.group(3)))
        .toList();
  }

  public boolean isRunnable() {
    return cell.startsWith("`");
  }

  /** Whether it imports a schema library, which only the oracle profile installs. */
  public boolean needsPackages() {
    return cell.matches(".*from \"(zod|class-validator|class-transformer)\".*");
  }

  /** What the tool prints for it. */
  public String outputIn(Path folder) throws IOException {
    return output(unpack(folder));
  }

  static String output(List<String> arguments) {
    StringWriter text = new StringWriter();
    PrintWriter both = new PrintWriter(text);
    Cli.run(
        new Console(InputStream.nullInputStream(), both, both, false, false, Map.of()),
        arguments.toArray(String[]::new));
    return text.toString();
  }

  /** Writes its files into a folder, and returns the arguments that run it there. */
  public List<String> unpack(Path folder) throws IOException {
    Map<String, String> files = new LinkedHashMap<>();
    List<String> words = List.of();
    for (Matcher span = CODE.matcher(cell); span.find(); ) {
      String text = span.group(3).replace("\\|", "|").replace('⏎', '\n');
      if (span.group(1) == null && COMMAND.matcher(text).matches()) {
        words = List.of(text.split(" ", -1));
      } else {
        files.put(Objects.requireNonNullElse(span.group(1), "main.ts"), text);
      }
    }
    for (Map.Entry<String, String> file : files.entrySet()) {
      Path path = folder.resolve(file.getKey());
      Files.createDirectories(path.getParent());
      Files.writeString(path, file.getValue());
    }
    return arguments(words, folder);
  }

  private static List<String> arguments(List<String> words, Path folder) {
    if (words.contains("check") || words.contains("infer")) {
      return List.of(words.get(0), folder.resolve(words.get(1)).toString());
    }
    List<String> arguments = new ArrayList<>(words);
    if (words.contains("translate")) {
      arguments.addAll(List.of("-o", folder.resolve("out").toString(), "-p", "demo"));
    } else {
      arguments.add(0, "check");
    }
    if (Files.exists(folder.resolve(Options.CONFIG_FILE))) {
      arguments.add("--config=" + folder.resolve(Options.CONFIG_FILE));
    }
    arguments.add(folder.toString());
    return arguments;
  }

  @Override
  public String toString() {
    return code + " " + cell;
  }
}
