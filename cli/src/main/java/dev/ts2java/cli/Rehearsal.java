package dev.ts2java.cli;

import dev.ts2java.translator.Ts2Java;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Does what most runs do, so that the launcher can have Java archive the classes that this loads.
 * Its argument is an empty folder.
 */
final class Rehearsal {
  private static final List<String> FILES =
      List.of("tsconfig.json", "model.ts", "logic.ts", "schemas.ts");

  private Rehearsal() {}

  public static void main(String[] arguments) throws IOException {
    Main.console(); // For the classes that this loads.
    Ts2Java.prepare();
    System.exit(run(Path.of(arguments[0])));
  }

  /** The worst exit status. */
  static int run(Path folder) throws IOException {
    for (String name : FILES) {
      copy(name, folder.resolve(name));
    }
    Path zod = Files.createDirectories(folder.resolve("node_modules/zod"));
    copy("zod.d.ts", zod.resolve("index.d.ts"));
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Map<String, String> environment = Map.of("TS2JAVA_CACHE", folder.resolve("cache").toString());
    Console console =
        new Console(InputStream.nullInputStream(), nowhere, nowhere, false, false, environment);
    String out = folder.resolve("out").toString();
    int status =
        Math.max(
            Cli.run(console, "check", folder.toString()),
            Cli.run(console, "translate", folder.toString(), "-o", out, "--package=p"));
    for (Path input : List.of(folder.resolve("model.ts"), folder, folder)) {
      status =
          Math.max(status, Cli.run(console, "translate", input.toString(), "-o", out, "-p", "p"));
    }
    return status;
  }

  private static void copy(String resource, Path file) throws IOException {
    try (InputStream in = Rehearsal.class.getResourceAsStream("rehearsal/" + resource)) {
      Files.copy(Objects.requireNonNull(in), file);
    }
  }
}
