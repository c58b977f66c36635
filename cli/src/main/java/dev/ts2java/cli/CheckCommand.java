package dev.ts2java.cli;

import dev.ts2java.translator.CheckOptions;
import dev.ts2java.translator.Result;
import dev.ts2java.translator.Ts2Java;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Reports errors in TypeScript files, and writes no Java.",
    customSynopsis = "ts2java check [OPTIONS] INPUT...")
final class CheckCommand implements IntSupplier {
  static final Path STANDARD_INPUT = Path.of("-");

  private final Console console;

  @Parameters(
      paramLabel = "INPUT",
      arity = "1..*",
      description = "A TypeScript file, a folder, a tsconfig.json, or - for standard input.")
  private List<Path> inputs = new ArrayList<>();

  @Option(names = "--syntax-only", description = "Parse the inputs, and follow no imports.")
  private boolean syntaxOnly;

  @Option(names = "--format", paramLabel = "FORMAT", description = Format.DESCRIPTION)
  private Format format = Format.TEXT;

  private final OptionFlags flags = OptionFlags.ofRules();

  CheckCommand(Console console) {
    this.console = console;
  }

  CommandLine line() {
    return flags.addedTo(this);
  }

  @Override
  public int getAsInt() {
    List<Path> files = inputs.stream().filter(it -> !it.equals(STANDARD_INPUT)).toList();
    CheckOptions.Builder options =
        CheckOptions.builder(files).rules(flags.rules()).syntaxOnly(syntaxOnly);
    if (inputs.contains(STANDARD_INPUT)) {
      options.standardInput(console.readAll(), Places.HERE);
    }
    Result result = Ts2Java.check(options.build());
    format.print(result.diagnostics(), inputs, console.textOnOut(), console.out());
    console.err().println(Summary.ofCheck(result, syntaxOnly));
    return ExitStatus.of(result);
  }
}
