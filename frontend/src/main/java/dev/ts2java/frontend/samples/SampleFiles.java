package dev.ts2java.frontend.samples;

import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.FileFailure;
import dev.ts2java.frontend.diagnostics.Problem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the files that the inputs stand for. */
final class SampleFiles {
  private static final Pattern IN_FOLDER =
      Pattern.compile("(?is)(?!ts2java(\\.config)?\\.json$).*\\.(json|jsonl|ndjson)");

  private SampleFiles() {}

  /** Absolute paths, each once. A file that is named may have any extension, or be a pipe. */
  static List<Path> of(List<Path> inputs, Diagnostics diagnostics) {
    Set<Path> files = new LinkedHashSet<>();
    for (Path input : inputs) {
      Path path = input.toAbsolutePath().normalize();
      if (Files.isDirectory(path)) {
        List<Path> found = new ArrayList<>();
        addAll(path, found, new HashSet<>(), diagnostics);
        if (found.isEmpty()) {
          diagnostics.report(
              Problem.NO_SAMPLES.at(null, "'" + input + "' has no .json, .jsonl or .ndjson file"));
        }
        files.addAll(found);
      } else if (Files.exists(path)) {
        files.add(path);
      } else {
        diagnostics.report(Problem.FILE_NOT_FOUND.at(null, input));
      }
    }
    return List.copyOf(files);
  }

  private static void addAll(
      Path folder, List<Path> found, Set<Path> visited, Diagnostics diagnostics) {
    try (Stream<Path> listing = Files.list(folder)) {
      if (!visited.add(folder.toRealPath())) {
        return;
      }
      for (Path entry : listing.sorted(Comparator.comparing(Path::toString)).toList()) {
        String name = String.valueOf(entry.getFileName());
        if (name.startsWith(".") || name.equals("node_modules")) {
          continue;
        }
        if (Files.isDirectory(entry)) {
          addAll(entry, found, visited, diagnostics);
        } else if (IN_FOLDER.matcher(name).matches()) {
          found.add(entry);
        }
      }
    } catch (IOException failure) {
      diagnostics.report(Problem.CANNOT_LIST.at(null, folder, FileFailure.reason(failure)));
    } catch (UncheckedIOException failure) {
      diagnostics.report(
          Problem.CANNOT_LIST.at(null, folder, String.valueOf(failure.getMessage())));
    }
  }
}
