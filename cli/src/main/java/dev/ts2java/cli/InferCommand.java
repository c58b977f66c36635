package dev.ts2java.cli;

import dev.ts2java.translator.InferOptions;
import dev.ts2java.translator.Inference;
import dev.ts2java.translator.Option;
import dev.ts2java.translator.Options;
import dev.ts2java.translator.Result;
import dev.ts2java.translator.Ts2Java;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntSupplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "infer",
    description = "Prints TypeScript for JSON samples, and with -o and -p writes Java too.",
    customSynopsis = "ts2java infer [OPTIONS] SAMPLE... --name NAME [-o DIR -p PACKAGE]")
final class InferCommand implements IntSupplier {
  private static final Set<Option> OFFERED =
      EnumSet.of(
          Option.OUTPUT_DIRECTORY,
          Option.PACKAGE_NAME,
          Option.VERIFY,
          Option.OPTIONALS,
          Option.MAPPINGS,
          Option.RENAMES,
          Option.GETTERS,
          Option.UNKNOWN_PROPERTIES,
          Option.LENIENT,
          Option.ENCODING,
          Option.OFF,
          Option.ERROR);

  private final Console console;

  @Parameters(
      paramLabel = "SAMPLE",
      arity = "1..*",
      description = "A file of JSON or JSON Lines, a folder of them, or - for standard input.")
  private List<Path> samples = new ArrayList<>();

  @CommandLine.Option(
      names = "--name",
      paramLabel = "NAME",
      description = "The name of the type of a sample; Root by default.")
  private String name = "Root";

  private final OptionFlags flags = OptionFlags.of(OFFERED);

  InferCommand(Console console) {
    this.console = console;
  }

  CommandLine line() {
    return flags.addedTo(this);
  }

  @Override
  public int getAsInt() {
    InferOptions.Builder options;
    Options translation;
    try {
      options = options();
      // What is wrong with these is told before a long read.
      translation = flags.given().stream().allMatch(Option::isRule) ? null : translation();
    } catch (IllegalArgumentException wrong) {
      throw new UsageException(String.valueOf(wrong.getMessage()), wrong);
    }
    Inference inference;
    try (ProgressBar bar = new ProgressBar(console)) {
      inference = Ts2Java.infer(options.progress(bar::show).build());
    }
    inference.typeScript().ifPresent(console.out()::print);
    console.out().flush();
    console.textOnErr().print(inference.diagnostics());
    if (inference.typeScript().isEmpty()) {
      return ExitStatus.ERRORS;
    }
    return translation == null ? ExitStatus.DONE : translate(inference, translation);
  }

  private InferOptions.Builder options() {
    List<Path> files =
        samples.stream().filter(it -> !it.equals(CheckCommand.STANDARD_INPUT)).toList();
    InferOptions.Builder options = InferOptions.builder(files, name).rules(flags.rules());
    return files.size() < samples.size() ? options.standardInput(console.in()) : options;
  }

  private Options translation() {
    if (!flags.given().containsAll(List.of(Option.OUTPUT_DIRECTORY, Option.PACKAGE_NAME))) {
      throw new UsageException(
          "To write Java, pass both -o DIR and -p PACKAGE. Without them, the TypeScript is printed.");
    }
    return flagged().inputs(samples).build();
  }

  private int translate(Inference inference, Options checked) {
    Result result = inference.translate(flagged());
    console.textOnErr().print(result.diagnostics());
    console.err().println(Summary.ofTranslation(result, checked));
    return ExitStatus.of(result);
  }

  private Options.Builder flagged() {
    Options.Builder options = Options.builder();
    flags.applyTo(options);
    return options;
  }
}
