package dev.ts2java.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;

/** Runs the command line on the process's own streams. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    Console console =
        new Console(
            new PrintWriter(System.out, false, UTF_8),
            new PrintWriter(System.err, false, UTF_8),
            // Java cannot tell whether standard error is a terminal, so the launcher says.
            Boolean.getBoolean("ts2java.terminal"),
            !System.getenv().getOrDefault("TS2JAVA_DEBUG", "").isEmpty());
    System.exit(Cli.run(console, arguments));
  }
}
