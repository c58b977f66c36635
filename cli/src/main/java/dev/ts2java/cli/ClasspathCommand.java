package dev.ts2java.cli;

import static java.util.stream.Collectors.joining;

import dev.ts2java.translator.Ts2Java;
import java.io.File;
import java.nio.file.Path;
import java.util.function.IntSupplier;
import picocli.CommandLine.Command;

@Command(name = "classpath", description = "Prints the jars that generated code needs.")
final class ClasspathCommand implements IntSupplier {
  private final Console console;

  ClasspathCommand(Console console) {
    this.console = console;
  }

  @Override
  public int getAsInt() {
    console
        .out()
        .println(
            Ts2Java.classpath().stream().map(Path::toString).collect(joining(File.pathSeparator)));
    return ExitStatus.DONE;
  }
}
