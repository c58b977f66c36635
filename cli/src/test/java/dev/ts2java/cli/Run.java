package dev.ts2java.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** All that a run shows. */
record Run(int status, String out, String err) {
  /** Runs a command in which {@code ~} stands for the folder, as it does in the result. */
  static Run in(Path folder, String... arguments) {
    String[] expanded =
        Stream.of(arguments).map(it -> it.replace("~", folder.toString())).toArray(String[]::new);
    return of(false, false, console -> Cli.run(console, expanded)).relativeTo(folder);
  }

  static Run of(boolean terminal, boolean debug, ToIntFunction<Console> command) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        command.applyAsInt(
            new Console(new PrintWriter(out), new PrintWriter(err), terminal, debug));
    return new Run(status, out.toString(), err.toString());
  }

  Run relativeTo(Path folder) {
    String home = folder.toString();
    return new Run(status, out.replace(home, "~"), err.replace(home, "~"));
  }
}
