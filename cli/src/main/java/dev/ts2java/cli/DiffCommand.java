package dev.ts2java.cli;

import static dev.ts2java.translator.Option.CHECK;
import static dev.ts2java.translator.Option.INPUTS;
import static dev.ts2java.translator.Option.OUTPUT_DIRECTORY;
import static dev.ts2java.translator.Option.PACKAGE_NAME;
import static dev.ts2java.translator.Option.VERIFY;

import dev.ts2java.translator.ConfigFileException;
import dev.ts2java.translator.Diff;
import dev.ts2java.translator.DiffReport;
import dev.ts2java.translator.FailOn;
import dev.ts2java.translator.Options;
import dev.ts2java.translator.Ts2Java;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "diff",
    description = "Compares two versions of a model, and says whom each change breaks.",
    customSynopsis = {
      "ts2java diff [OPTIONS] OLD NEW",
      "   or: ts2java diff [OPTIONS] --against GIT-REF [INPUT...]"
    })
final class DiffCommand implements IntSupplier {
  private static final String PACKAGE = "model";

  /** What a shell offers after {@code --fail-on}. */
  static final class Reasons implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return FailOn.WORDS.iterator();
    }
  }

  private final Console console;

  @Parameters(
      paramLabel = "INPUT",
      arity = "0..*",
      description = "A TypeScript file, a folder or a tsconfig.json.")
  private List<Path> inputs = new ArrayList<>();

  @Option(
      names = "--against",
      paramLabel = "GIT-REF",
      description = "Take the old version of the inputs from this branch, tag or commit.")
  private @Nullable String against;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "'text' (the default), 'json', 'markdown' or 'github'.")
  private DiffReport.Format format = DiffReport.Format.TEXT;

  @Option(
      names = "--fail-on",
      paramLabel = "WHAT",
      split = ",",
      completionCandidates = Reasons.class,
      description =
          "What exits with 1: 'old-readers', 'old-writers', 'java', 'undecided' or 'none'. The first three by default.")
  private List<String> failOn = new ArrayList<>();

  @Mixin private final ConfigFlags config = new ConfigFlags();

  /** Those that decide what the Java is, and not what is done with it. */
  private final OptionFlags flags =
      OptionFlags.of(EnumSet.complementOf(EnumSet.of(INPUTS, OUTPUT_DIRECTORY, VERIFY, CHECK)));

  DiffCommand(Console console) {
    this.console = console;
  }

  CommandLine line() {
    return flags.addedTo(this);
  }

  @Override
  public int getAsInt() {
    FailOn fails = failure();
    try {
      Diff diff = compare();
      if (format == DiffReport.Format.GITHUB && !diff.succeeded()) {
        diff.diagnostics().forEach(it -> console.out().println(it.gitHubAnnotation()));
      }
      console.textOnErr().print(diff.diagnostics());
      if (!diff.succeeded()) {
        console.err().println("Nothing was compared.");
        return ExitStatus.ERRORS;
      }
      DiffReport report = new DiffReport(diff.changes(), fails);
      report.print(format, console.out());
      console.err().println(report.summary());
      return report.fails() ? ExitStatus.ERRORS : ExitStatus.DONE;
    } catch (ConfigFileException faulty) {
      console.textOnErr().print(faulty.diagnostics());
      return ExitStatus.WRONG_USAGE;
    }
  }

  private FailOn failure() {
    try {
      return FailOn.parse("--fail-on", failOn);
    } catch (IllegalArgumentException wrong) {
      throw new UsageException(String.valueOf(wrong.getMessage()), wrong);
    }
  }

  private Diff compare() {
    String ref = against;
    if (inputs.contains(CheckCommand.STANDARD_INPUT)) {
      throw new UsageException("diff does not read standard input. Name a file.");
    } else if (ref != null) {
      return Ts2Java.diffAgainst(ref, options(inputs));
    } else if (inputs.size() != 2) {
      throw new UsageException(
          "diff takes two inputs, OLD and NEW, or else --against GIT-REF. For several files, name their folder.");
    }
    return Ts2Java.diff(options(inputs.subList(0, 1)), options(inputs.subList(1, 2)));
  }

  private Options options(List<Path> version) {
    return config.build(
        Options.builder().outputFolder(Places.HERE).set(PACKAGE_NAME, PACKAGE), flags, version);
  }
}
