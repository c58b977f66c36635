package dev.ts2java.cli;

import dev.ts2java.translator.Result;
import dev.ts2java.translator.Ts2Java;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Reports errors in TypeScript files, and writes no Java.")
final class CheckCommand implements IntSupplier {
  enum Format {
    TEXT,
    JSON
  }

  private final Console console;

  @Parameters(
      paramLabel = "INPUT",
      arity = "1..*",
      description = "A TypeScript file, a folder or a tsconfig.json.")
  private List<Path> inputs = new ArrayList<>();

  @Option(
      names = "--syntax-only",
      description = "Parse the inputs, and follow no imports. Required.")
  private boolean syntaxOnly;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "'text' (the default) or 'json'.")
  private Format format = Format.TEXT;

  CheckCommand(Console console) {
    this.console = console;
  }

  @Override
  public int getAsInt() {
    if (!syntaxOnly) {
      throw new UsageException("'check' checks only syntax, not types. Add --syntax-only.");
    }
    Result result = Ts2Java.checkSyntax(inputs);
    switch (format) {
      case TEXT -> TextReport.print(result.diagnostics(), console.out());
      case JSON -> JsonReport.print(result.diagnostics(), console.out());
    }
    console.out().flush();
    console.err().println(Summary.ofCheck(result));
    return ExitStatus.of(result);
  }
}
