package dev.ts2java.cli;

import java.io.File;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Expands {@code @FILE}. Picocli's own way would split a bare line at its spaces. */
final class ArgumentFiles {
  private ArgumentFiles() {}

  static List<String> expand(String... arguments) {
    List<String> expanded = new ArrayList<>();
    for (String argument : arguments) {
      // A path may itself start with '@', as the folder of a scoped package does.
      if (argument.startsWith("@") && !new File(argument).exists()) {
        read(argument.substring(1))
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty())
            .forEach(line -> expanded.add(unquoted(line)));
      } else {
        expanded.add(argument);
      }
    }
    return expanded;
  }

  private static String read(String name) {
    try {
      String text = Files.readString(Path.of(name));
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (CharacterCodingException invalid) {
      throw new UsageException("The argument file '" + name + "' is not UTF-8.", invalid);
    } catch (IOException | InvalidPathException failure) {
      throw new UsageException("Cannot read the argument file '" + name + "'.", failure);
    }
  }

  /** Only a quote and a backslash are escaped, so a Windows path may keep its single ones. */
  private static String unquoted(String line) {
    return line.length() > 1 && line.startsWith("\"") && line.endsWith("\"")
        ? line.substring(1, line.length() - 1).replaceAll("\\\\([\\\\\"])", "$1")
        : line;
  }
}
