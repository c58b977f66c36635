package dev.ts2java.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Map;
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
    return of("", terminal, debug ? Map.of("TS2JAVA_DEBUG", "1") : Map.of(), command);
  }

  /** Runs a command that has this text on standard input. */
  static Run on(String input, String... arguments) {
    return of(input, false, Map.of(), console -> Cli.run(console, arguments));
  }

  static Run of(
      String input,
      boolean terminal,
      Map<String, String> variables,
      ToIntFunction<Console> command) {
    InputStream in = new ByteArrayInputStream(input.getBytes(UTF_8));
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        command.applyAsInt(
            new Console(
                in, new PrintWriter(out), new PrintWriter(err), terminal, terminal, variables));
    return new Run(status, out.toString(), err.toString());
  }

  /** A script in which {@code "$@"} starts the tool, with these arguments, as a process. */
  static ProcessBuilder inShell(String script, String... arguments) {
    return new ProcessBuilder(
        Stream.concat(
                Stream.of(
                    "sh",
                    "-c",
                    script,
                    "sh",
                    System.getProperty("java.home") + "/bin/java",
                    "-XX:TieredStopAtLevel=1",
                    "-XX:+UseSerialGC",
                    "-XX:-UsePerfData",
                    "-cp",
                    System.getProperty("java.class.path"),
                    Main.class.getName()),
                Stream.of(arguments))
            .toList());
  }

  Run relativeTo(Path folder) {
    String home = folder.toString();
    return new Run(status, out.replace(home, "~"), err.replace(home, "~"));
  }
}
