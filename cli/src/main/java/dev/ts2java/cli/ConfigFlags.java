package dev.ts2java.cli;

import static dev.ts2java.translator.Option.ENCODING;

import dev.ts2java.translator.Options;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose the config file, for the commands that translate. */
final class ConfigFlags {
  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "Read options from this file, in place of ./" + Options.CONFIG_FILE + ".")
  private @Nullable Path config;

  @Option(names = "--no-config", description = "Do not read ./" + Options.CONFIG_FILE + ".")
  private boolean noConfig;

  /** The inputs or, where the config file names them, that file. */
  List<Path> orFile(List<Path> inputs) {
    return inputs.isEmpty()
        ? List.of(config == null ? Path.of(Options.CONFIG_FILE) : config)
        : inputs;
  }

  /** Sets what the config file says, and over that the inputs and the flags. */
  Options build(Options.Builder options, OptionFlags flags, List<Path> inputs) {
    flags.applyTo(options, ENCODING);
    Path usual = Path.of(Options.CONFIG_FILE);
    if (config != null || (!noConfig && Files.exists(usual))) {
      options.configFile(config == null ? usual : config);
    }
    if (!inputs.isEmpty()) {
      options.inputs(inputs);
    }
    try {
      flags.applyTo(options);
      return options.build();
    } catch (IllegalArgumentException wrong) {
      throw new UsageException(String.valueOf(wrong.getMessage()), wrong);
    }
  }
}
