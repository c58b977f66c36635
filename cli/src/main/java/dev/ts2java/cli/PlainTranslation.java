package dev.ts2java.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The arguments of a {@code translate} that has at most inputs, {@code -o} and {@code -p}. Most
 * builds run just that, and to set up picocli would take a fifth of a short run.
 */
record PlainTranslation(List<Path> inputs, @Nullable Path output, @Nullable String packageName) {
  /** Null for any other arguments, and for wrong ones, which are picocli's to explain. */
  static @Nullable PlainTranslation of(List<String> arguments) {
    if (arguments.isEmpty() || !arguments.get(0).equals("translate")) {
      return null;
    }
    List<Path> inputs = new ArrayList<>();
    Path output = null;
    String packageName = null;
    try {
      for (int i = 1; i < arguments.size(); i++) {
        String argument = arguments.get(i);
        boolean hasValue = i + 1 < arguments.size() && isValue(arguments.get(i + 1));
        if (isValue(argument)) {
          inputs.add(Path.of(argument));
        } else if (hasValue && output == null && argument.equals("-o")) {
          output = Path.of(arguments.get(++i));
        } else if (hasValue && packageName == null && argument.equals("-p")) {
          packageName = arguments.get(++i);
        } else {
          return null;
        }
      }
    } catch (InvalidPathException wrong) {
      return null;
    }
    return new PlainTranslation(inputs, output, packageName);
  }

  private static boolean isValue(String argument) {
    return !argument.isEmpty() && !argument.startsWith("-");
  }
}
