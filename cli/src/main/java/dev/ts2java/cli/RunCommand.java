package dev.ts2java.cli;

import static dev.ts2java.translator.Option.ASYNC;
import static dev.ts2java.translator.Option.BIND;
import static dev.ts2java.translator.Option.RELEASE;

import dev.ts2java.translator.Options;
import dev.ts2java.translator.Result;
import dev.ts2java.translator.Ts2Java;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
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

  @Option(
      names = "--bind",
      paramLabel = "NAME=CLASS.METHOD",
      description = "Call a static Java method for a name that has no TypeScript source.")
  private Map<String, String> bindings = new LinkedHashMap<>();

  @Option(
      names = "--class-path",
      paramLabel = "PATH",
      description =
          "Jars, and folders of classes or Java sources, that have the bound classes. The default is the current folder.")
  private @Nullable String classPath;

  private final OptionFlags flags = OptionFlags.ofRulesAnd(ASYNC, RELEASE);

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
    if (bindings.entrySet().stream()
        .anyMatch(
            it ->
                it.getKey().isBlank() || it.getValue().isBlank() || it.getValue().endsWith("="))) {
      throw new UsageException("--bind takes NAME=CLASS.METHOD.");
    }
    Result result = Ts2Java.run(options(), classPath());
    console.textOnErr().print(result.diagnostics());
    return ExitStatus.of(result);
  }

  private Options options() {
    Options.Builder options = Options.builder(List.of(file), file, "program").verify(verify);
    try {
      bindings.forEach((name, method) -> options.set(BIND, name + "=" + method));
      flags.applyTo(options);
    } catch (IllegalArgumentException wrong) {
      throw new UsageException(String.valueOf(wrong.getMessage()));
    }
    return options.build();
  }

  private List<Path> classPath() {
    if (classPath == null) {
      return bindings.isEmpty() ? List.of() : List.of(Path.of("."));
    }
    List<Path> entries = new ArrayList<>();
    for (String entry : classPath.split(File.pathSeparator, -1)) {
      if (!new File(entry.isEmpty() ? "." : entry).exists()) {
        throw new UsageException("--class-path names '" + entry + "', which does not exist.");
      }
      entries.add(Path.of(entry.isEmpty() ? "." : entry));
    }
    return entries;
  }
}
