package dev.ts2java.cli;

import static dev.ts2java.translator.Option.OUTPUT_DIRECTORY;
import static dev.ts2java.translator.Option.PACKAGE_NAME;

import dev.ts2java.translator.ConfigFileException;
import dev.ts2java.translator.Options;
import dev.ts2java.translator.Result;
import dev.ts2java.translator.Ts2Java;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "translate",
    description = "Writes the Java for TypeScript files.",
    customSynopsis = "ts2java translate [OPTIONS] -o DIR -p PACKAGE INPUT...")
final class TranslateCommand implements IntSupplier {
  private static final String ERASE_LINE = "\r\033[K";

  private final Console console;

  @Parameters(
      paramLabel = "INPUT",
      arity = "0..*",
      description = "A TypeScript file, a folder or a tsconfig.json.")
  private List<Path> inputs = new ArrayList<>();

  @Mixin private final ConfigFlags config = new ConfigFlags();

  @Option(names = "--watch", description = "Translate again after each change, until stopped.")
  private boolean watch;

  @Option(names = "--format", paramLabel = "FORMAT", description = Format.DESCRIPTION)
  private Format format = Format.TEXT;

  private final OptionFlags flags = OptionFlags.all();
  private @Nullable Options latest;
  private boolean showsProgress;

  TranslateCommand(Console console) {
    this.console = console;
  }

  TranslateCommand(Console console, PlainTranslation arguments) {
    this(console);
    inputs = arguments.inputs();
    flags.give(OUTPUT_DIRECTORY, arguments.output());
    flags.give(PACKAGE_NAME, arguments.packageName());
  }

  CommandLine line() {
    return flags.addedTo(this);
  }

  @Override
  public int getAsInt() {
    try {
      return watch ? watch() : once();
    } catch (ConfigFileException faulty) {
      format.print(faulty.diagnostics(), config.orFile(inputs), console.textOnErr(), console.out());
      return ExitStatus.WRONG_USAGE;
    } finally {
      endProgress();
    }
  }

  private int once() {
    Result result = Ts2Java.translate(options());
    report(result);
    return ExitStatus.of(result);
  }

  private int watch() {
    try {
      Ts2Java.watch(
          this::options,
          result -> {
            report(result);
            console.err().println("Watching for changes.");
            console.err().flush();
          });
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
    return ExitStatus.DONE;
  }

  private void report(Result result) {
    endProgress();
    format.print(result.diagnostics(), config.orFile(inputs), console.textOnErr(), console.out());
    console.err().println(Summary.ofTranslation(result, latest));
  }

  private void endProgress() {
    if (showsProgress) {
      console.err().print(ERASE_LINE);
      showsProgress = false;
    }
  }

  private Options options() {
    if (inputs.contains(CheckCommand.STANDARD_INPUT)) {
      throw new UsageException(
          "Only 'check' reads standard input. To translate it, save it as a .ts file.");
    }
    Options.Builder options = Options.builder().progress(this::showProgress);
    console.cacheFolder().ifPresent(options::cacheFolder);
    latest = config.build(options, flags, inputs);
    return latest;
  }

  private void showProgress(int files, int total) {
    if (console.errIsTerminal()) {
      showsProgress = true;
      console.err().print(ERASE_LINE + "Verifying: " + files + " of " + total + " files");
      console.err().flush();
    }
  }
}
