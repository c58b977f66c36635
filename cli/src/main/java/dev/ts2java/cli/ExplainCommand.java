package dev.ts2java.cli;

import static dev.ts2java.translator.Option.CHECK;
import static dev.ts2java.translator.Option.INPUTS;
import static dev.ts2java.translator.Option.KEEP_GOING;
import static dev.ts2java.translator.Option.OUTPUT_DIRECTORY;
import static dev.ts2java.translator.Option.PACKAGE_NAME;
import static dev.ts2java.translator.Option.VERIFY;

import dev.ts2java.translator.ConfigFileException;
import dev.ts2java.translator.ExplainOptions;
import dev.ts2java.translator.Options;
import dev.ts2java.translator.Result;
import dev.ts2java.translator.Ts2Java;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "explain",
    description = "Says what becomes of each null, in Java, Kotlin and C#.",
    customSynopsis = "ts2java explain [OPTIONS] INPUT...")
final class ExplainCommand implements IntSupplier {
  private static final String PACKAGE = "model";

  private final Console console;

  @Parameters(
      paramLabel = "INPUT",
      arity = "0..*",
      description = "A TypeScript file, a folder, a tsconfig.json, or - for standard input.")
  private List<Path> inputs = new ArrayList<>();

  @Option(
      names = "--symbol",
      paramLabel = "NAME",
      description = "Explain only this, such as User, User.phone or greet. May be repeated.")
  private List<String> symbols = new ArrayList<>();

  @Option(
      names = "--compare-strict",
      description = "List what differs with strictNullChecks off and on, by file.")
  private boolean compareStrict;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "'text' (the default), 'markdown', 'json' or 'html'.")
  private ExplainOptions.Format format = ExplainOptions.Format.TEXT;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to this file, in place of standard output.")
  private @Nullable Path output;

  @Mixin private final ConfigFlags config = new ConfigFlags();

  /** Those that decide what the Java is, and not what is done with it. */
  private final OptionFlags flags =
      OptionFlags.of(
          EnumSet.complementOf(EnumSet.of(INPUTS, OUTPUT_DIRECTORY, VERIFY, CHECK, KEEP_GOING)));

  ExplainCommand(Console console) {
    this.console = console;
  }

  CommandLine line() {
    return flags.addedTo(this);
  }

  @Override
  public int getAsInt() {
    try {
      Result result = Ts2Java.explain(options(), this::write);
      console.textOnErr().print(result.diagnostics());
      return ExitStatus.of(result);
    } catch (ConfigFileException faulty) {
      console.textOnErr().print(faulty.diagnostics());
      return ExitStatus.WRONG_USAGE;
    } catch (UncheckedIOException failure) {
      console.err().println("ts2java: " + failure.getMessage());
      return ExitStatus.ERRORS;
    }
  }

  private ExplainOptions options() {
    Options.Builder translation =
        Options.builder().outputFolder(Places.HERE).set(PACKAGE_NAME, PACKAGE);
    ExplainOptions.Builder options =
        ExplainOptions.builder(config.build(translation, flags, inputs))
            .compareStrict(compareStrict)
            .format(format);
    symbols.forEach(options::symbol);
    if (inputs.contains(CheckCommand.STANDARD_INPUT)) {
      options.standardInput(console.readAll(), Places.HERE);
    }
    return options.build();
  }

  private void write(String explanation) {
    if (output == null) {
      console.out().print(explanation);
      return;
    } else if (output.toString().matches("(?is).*\\.[cm]?tsx?")) {
      throw new UsageException(
          "-o names the file for the explanation, and '" + output + "' is TypeScript.");
    }
    try {
      Path folder = output.toAbsolutePath().getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Files.write(output, explanation.getBytes(StandardCharsets.UTF_8));
    } catch (IOException failure) {
      String reason =
          failure instanceof AccessDeniedException
              ? "Permission denied"
              : failure instanceof FileSystemException it ? it.getReason() : failure.getMessage();
      throw new UncheckedIOException(
          "Cannot write '"
              + output
              + "': "
              + Objects.requireNonNullElse(reason, "A file is in the way")
              + ".",
          failure);
    }
    console.err().println("Wrote " + output + ".");
  }
}
