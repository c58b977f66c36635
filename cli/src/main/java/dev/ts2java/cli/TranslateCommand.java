package dev.ts2java.cli;

import dev.ts2java.translator.Options;
import dev.ts2java.translator.Result;
import dev.ts2java.translator.Ts2Java;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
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
      arity = "1..*",
      description = "A TypeScript file, a folder or a tsconfig.json.")
  private List<Path> inputs = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      required = true,
      description = "The source root for the Java files and ts2java.json.")
  private Path output = Path.of("");

  @Option(
      names = {"-p", "--package"},
      paramLabel = "PACKAGE",
      required = true,
      description = "The package of the generated classes.")
  private String packageName = "";

  @Option(names = "--verify", description = "Run javac and the Nullness Checker on the output.")
  private boolean verify;

  @Option(names = "--types-only", description = "Skip functions, variables and statements.")
  private boolean typesOnly;

  @Option(
      names = "--optionals",
      paramLabel = "FORM",
      description = "'optional' for Optional<T> (the default), or 'nullable' for @Nullable T.")
  private Options.Optionals optionals = Options.Optionals.OPTIONAL;

  @Option(names = "--format", paramLabel = "FORMAT", description = Format.DESCRIPTION)
  private Format format = Format.TEXT;

  @Mixin private RuleFlags flags = new RuleFlags();

  TranslateCommand(Console console) {
    this.console = console;
  }

  @Override
  public int getAsInt() {
    Options options = options();
    Result result;
    try {
      result = Ts2Java.translate(options);
    } finally {
      if (verify && console.errIsTerminal()) {
        console.err().print(ERASE_LINE);
      }
    }
    format.print(result.diagnostics(), console.textOnErr(), console.out());
    console.err().println(Summary.ofTranslation(result, output, verify));
    return ExitStatus.of(result);
  }

  private Options options() {
    if (inputs.contains(CheckCommand.STANDARD_INPUT)) {
      throw new UsageException(
          "Only 'check' reads standard input. To translate it, save it as a .ts file.");
    }
    try {
      return Options.builder(inputs, output, packageName)
          .verify(verify)
          .typesOnly(typesOnly)
          .optionals(optionals)
          .rules(flags.rules())
          .progress(this::showProgress)
          .build();
    } catch (IllegalArgumentException wrong) {
      throw new UsageException(String.valueOf(wrong.getMessage()), wrong);
    }
  }

  private void showProgress(int files, int total) {
    if (console.errIsTerminal()) {
      console.err().print(ERASE_LINE + "Verifying: " + files + " of " + total + " files");
      console.err().flush();
    }
  }
}
