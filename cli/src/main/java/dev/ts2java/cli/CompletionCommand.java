package dev.ts2java.cli;

import java.util.function.IntSupplier;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "completion",
    description = "Prints a script for Bash and Zsh that completes commands and flags.",
    footer = {"", "To use it: source <(ts2java completion)"})
final class CompletionCommand implements IntSupplier {
  private final Console console;

  @Spec private CommandSpec command = CommandSpec.create();

  CompletionCommand(Console console) {
    this.console = console;
  }

  @Override
  public int getAsInt() {
    console.out().print(AutoComplete.bash("ts2java", command.root().commandLine()));
    return ExitStatus.DONE;
  }
}
