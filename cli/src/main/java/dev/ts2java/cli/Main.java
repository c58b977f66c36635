package dev.ts2java.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ts2java.translator.Ts2Java;
import java.io.PrintWriter;

/** Runs the command line on the process's own streams. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    Ts2Java.prepare();
    System.exit(Cli.run(console(), arguments));
  }

  static Console console() {
    return new Console(
        System.in,
        new PrintWriter(System.out, false, UTF_8),
        new PrintWriter(System.err, false, UTF_8),
        // Java cannot tell which of its streams are terminals, so the launcher says.
        Boolean.getBoolean("ts2java.terminal.out"),
        Boolean.getBoolean("ts2java.terminal.err"),
        System.getenv());
  }
}
