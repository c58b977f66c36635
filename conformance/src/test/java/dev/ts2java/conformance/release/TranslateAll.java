package dev.ts2java.conformance.release;

import dev.ts2java.translator.Options;
import dev.ts2java.translator.Result;
import dev.ts2java.translator.Ts2Java;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Translates each program in a folder to a package of its name, in one JVM, for .ci/released. */
final class TranslateAll {
  private TranslateAll() {}

  public static void main(String[] args) throws IOException {
    try (DirectoryStream<Path> programs =
        Files.newDirectoryStream(Path.of(args[0]), Files::isDirectory)) {
      for (Path program : programs) {
        String name = program.getFileName().toString().replace("-", "");
        List<Path> inputs = List.of(program.resolve("main.ts"));
        Result result =
            Ts2Java.translate(Options.builder(inputs, Path.of(args[1], name), name).build());
        if (!result.succeeded()) {
          throw new IllegalStateException(program + ": " + result.diagnostics());
        }
      }
    }
  }
}
