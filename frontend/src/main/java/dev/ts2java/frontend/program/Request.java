package dev.ts2java.frontend.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ts2java.frontend.source.CheckSwitch;
import dev.ts2java.frontend.source.Disk;
import java.nio.charset.Charset;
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
 * @param encoding that of the files which are not Unicode
 * @param observer hears of every path that the outcome depends on
 */
public record Request(
    List<Path> inputs,
    @Nullable Fragment fragment,
    Map<CheckSwitch, Boolean> switches,
    Charset encoding,
    Disk.Observer observer) {
  public Request(
      List<Path> inputs, @Nullable Fragment fragment, Map<CheckSwitch, Boolean> switches) {
    this(inputs, fragment, switches, UTF_8, Disk.Observer.NONE);
  }

  public Request(List<Path> inputs) {
    this(inputs, null, Map.of());
  }
}
