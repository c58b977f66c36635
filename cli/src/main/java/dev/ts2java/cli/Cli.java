package dev.ts2java.cli;

import dev.ts2java.translator.Option;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reads the arguments, runs the command, and turns whatever happens into an exit status. */
@Command(
    name = "ts2java",
    description = "Translates TypeScript to Java that the Checker Framework verifies.",
    synopsisSubcommandLabel = "COMMAND",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    footer = {
      "",
      "@FILE reads arguments from a file, one a line.",
      "Exit status: 0 done, 1 errors, 2 wrong usage, 3 a fault in ts2java."
    })
public final class Cli {
  private Cli() {}

  /** Runs one command in this process, and returns its exit status. */
  public static int run(Console console, String... arguments) {
    return guarded(console, () -> dispatch(console, arguments));
  }

  static int guarded(Console console, IntSupplier command) {
    try {
      return command.getAsInt();
    } catch (UsageException wrong) {
      console.err().println("ts2java: " + wrong.getMessage());
      return ExitStatus.WRONG_USAGE;
    } catch (ParameterException wrong) {
      explain(wrong, console);
      console
          .err()
          .println("Try '" + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
      return ExitStatus.WRONG_USAGE;
    } catch (RuntimeException | Error fault) {
      reportFault(console, fault);
      return ExitStatus.OUR_FAULT;
    } finally {
      console.out().flush();
      console.err().flush();
    }
  }

  private static int dispatch(Console console, String... arguments) {
    String[] expanded = ArgumentFiles.expand(arguments).toArray(String[]::new);
    PlainTranslation plain = PlainTranslation.of(List.of(expanded));
    if (plain != null) {
      return new TranslateCommand(console, plain).getAsInt();
    }
    CommandLine line =
        withCommands(console, expanded.length == 0 ? "" : expanded[0])
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
            .setOut(console.out())
            .setErr(console.err());
    ParseResult parsed = line.parseArgs(expanded);
    if (CommandLine.printHelpIfRequested(parsed)) {
      return ExitStatus.DONE;
    }
    if (!parsed.hasSubcommand()) {
      line.usage(console.err());
      return ExitStatus.WRONG_USAGE;
    }
    return ((IntSupplier) parsed.subcommand().commandSpec().userObject()).getAsInt();
  }

  /** Each command takes time to set up, so one that is named stands alone. */
  private static CommandLine withCommands(Console console, String first) {
    Map<String, Supplier<CommandLine>> commands = new LinkedHashMap<>();
    commands.put("translate", () -> new TranslateCommand(console).line());
    commands.put("check", () -> new CheckCommand(console).line());
    commands.put("explain", () -> new ExplainCommand(console).line());
    commands.put("diff", () -> new DiffCommand(console).line());
    commands.put("run", () -> new RunCommand(console).line());
    commands.put("infer", () -> new InferCommand(console).line());
    if (commands.containsKey(first)) {
      commands.keySet().retainAll(List.of(first));
    } else {
      commands.put("classpath", () -> new CommandLine(new ClasspathCommand(console)));
      commands.put("completion", () -> new CommandLine(new CompletionCommand(console)));
    }
    CommandLine line = new CommandLine(new Cli());
    commands.values().forEach(command -> line.addSubcommand(command.get()));
    return line;
  }

  private static void explain(ParameterException wrong, Console console) {
    if (wrong instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
      String name = unmatched.getUnmatched().get(0).replaceFirst("(?s)=.*", "");
      List<String> known =
          wrong.getCommandLine().getCommandSpec().options().stream()
              .flatMap(it -> Stream.of(it.names()))
              .toList();
      console.err().println("ts2java: " + Option.unknown(name, known));
    } else {
      console.err().println("ts2java: " + wrong.getMessage());
      UnmatchedArgumentException.printSuggestions(wrong, console.err());
    }
  }

  private static void reportFault(Console console, Throwable fault) {
    if (fault instanceof OutOfMemoryError) {
      console.err().println("ts2java: out of memory. Give Java more, as with TS2JAVA_OPTS=-Xmx4g.");
    } else {
      console.err().println("ts2java: internal error: " + fault);
      console
          .err()
          .println(
              "This is a fault in ts2java. Please report it, with the input and the stack trace that"
                  + " TS2JAVA_DEBUG=1 prints.");
    }
    if (console.debug()) {
      fault.printStackTrace(console.err());
    }
  }
}
