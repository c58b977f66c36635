package dev.ts2java.cli;

import dev.ts2java.translator.Result;
import dev.ts2java.translator.Ts2Java;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntSupplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "run",
    description = "Translates a TypeScript program, compiles it and runs it.",
    customSynopsis = "ts2java run [OPTIONS] FILE")
final class RunCommand implements IntSupplier {
  private final Console console;

  @Parameters(paramLabel = "FILE", description = "The TypeScript file to start with.")
  private Path file = Path.of("");

  @Option(names = "--verify", description = "Run the Nullness Checker on the Java first.")
  private boolean verify;

  private final OptionFlags flags = OptionFlags.ofRules();

  RunCommand(Console console) {
    this.console = console;
  }

  CommandLine line() {
    return flags.addedTo(this);
  }

  @Override
  public int getAsInt() {
    if (Files.isDirectory(file)
        || file.equals(CheckCommand.STANDARD_INPUT)
        || file.toString().matches("(?s).*\\.(json|d\\.[cm]?ts)")) {
      throw new UsageException("'run' takes the one .ts file that the program starts with.");
    }
    Result result = Ts2Java.run(file, flags.rules(), verify);
    Format.TEXT.print(result.diagnostics(), console.textOnErr(), console.out());
    return ExitStatus.of(result);
  }
}
