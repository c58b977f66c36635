package dev.ts2java.conformance.oracle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Compiles and runs C#. It calls the SDK's compiler itself, since a project would restore packages
 * from the network.
 */
record DotNet(String program, Path compiler, Path libraries) {
  private static final Pattern SDK = Pattern.compile("(?m)^(10\\.\\S+) \\[(.+)]$");
  private static final Pattern RUNTIME =
      Pattern.compile("(?m)^Microsoft\\.NETCore\\.App (10\\.\\S+) \\[(.+)]$");
  private static final Pattern WARNING = Pattern.compile("warning (CS\\d+)");
  private static final String MISSING =
      "Install the .NET SDK 10, or set DOTNET_ROOT to its folder.";

  /** The imports of a new project, and a crash that is one word and no core dump. */
  private static final String PRELUDE =
      """
      global using System;
      global using System.Collections.Generic;

      static class Prelude {
        [System.Runtime.CompilerServices.ModuleInitializer]
        internal static void Start() => AppDomain.CurrentDomain.UnhandledException += (_, crash) => {
          Console.Write(crash.ExceptionObject.GetType().Name);
          Environment.Exit(1);
        };
      }
      """;

  private static final String RUNTIME_CONFIG =
      """
      {"runtimeOptions": {"framework": {"name": "Microsoft.NETCore.App", "version": "10.0.0"}}}
      """;

  private record Ended(int status, String said) {}

  static DotNet find() throws InterruptedException {
    String root = System.getenv("DOTNET_ROOT");
    String program = root == null ? "dotnet" : Path.of(root, "dotnet").toString();
    try {
      return new DotNet(
          program,
          installed(SDK, program, "--list-sdks").resolve("Roslyn/bincore/csc.dll"),
          installed(RUNTIME, program, "--list-runtimes"));
    } catch (IOException failure) {
      throw new AssertionError(MISSING, failure);
    }
  }

  /** The warnings of a program of top-level statements, and how it ends. It must compile. */
  String outcome(String source, Path folder) throws IOException, InterruptedException {
    String assembly = folder.resolve("Main.dll").toString();
    List<String> command = new ArrayList<>(List.of(program, compiler.toString()));
    command.addAll(List.of("-nologo", "-noconfig", "-nullable:enable", "-out:" + assembly));
    Stream.of("Private.CoreLib", "Runtime", "Console", "Collections")
        .forEach(name -> command.add("-r:" + libraries.resolve("System." + name + ".dll")));
    command.add(Files.writeString(folder.resolve("Main.cs"), source).toString());
    command.add(Files.writeString(folder.resolve("Prelude.cs"), PRELUDE).toString());
    Ended compiled = run(command);
    assertThat(compiled.status()).as(compiled.said()).isZero();
    String warnings =
        WARNING.matcher(compiled.said()).results().map(it -> it.group(1)).collect(joining("`, `"));

    Files.writeString(folder.resolve("Main.runtimeconfig.json"), RUNTIME_CONFIG);
    Ended ran = run(List.of(program, assembly));
    return (warnings.isEmpty() ? "" : "warns `" + warnings + "`; ")
        + (ran.status() == 0 ? "prints" : "throws")
        + " `"
        + ran.said().strip()
        + "`";
  }

  private static Path installed(Pattern line, String program, String option)
      throws IOException, InterruptedException {
    Matcher found = line.matcher(run(List.of(program, option)).said());
    assertThat(found.find()).as(MISSING).isTrue();
    return Path.of(found.group(2), found.group(1));
  }

  private static Ended run(List<String> command) throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    // Messages are in English then, and ICU need not be installed.
    builder.environment().put("DOTNET_SYSTEM_GLOBALIZATION_INVARIANT", "1");
    Process process = builder.start();
    String said = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Ended(process.waitFor(), said);
  }
}
