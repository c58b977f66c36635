package dev.ts2java.frontend.program;

import dev.ts2java.frontend.source.CheckSwitch;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What to load.
 *
 * @param inputs files, folders or tsconfig files
 * @param fragment one more input, which is in no file
 * @param switches those that take the place of what a tsconfig.json sets
 */
public record Request(
    List<Path> inputs, @Nullable Fragment fragment, Map<CheckSwitch, Boolean> switches) {
  public Request(List<Path> inputs) {
    this(inputs, null, Map.of());
  }
}
