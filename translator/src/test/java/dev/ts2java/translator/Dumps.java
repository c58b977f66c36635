package dev.ts2java.translator;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ts2java.frontend.diagnostics.Dump;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Translates a few lines of TypeScript with the debug switch on. */
public final class Dumps {
  private Dumps() {}

  /** All that the switch prints. */
  public static String printed(String pass, String source, Path folder) {
    PrintStream original = System.err;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setProperty(Dump.PROPERTY, pass);
    System.setErr(new PrintStream(printed, true, UTF_8));
    try {
      Path file = Files.writeString(folder.resolve("main.ts"), source);
      Result result =
          Ts2Java.translate(
              Options.builder(List.of(file), Files.createTempDirectory(folder, "out"), "p")
                  .build());
      if (!result.succeeded()) {
        throw new AssertionError(result.diagnostics());
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } finally {
      System.setErr(original);
      System.clearProperty(Dump.PROPERTY);
    }
    return printed.toString(UTF_8);
  }

  /** The last method of the module's class, after a pass over the Java tree. */
  public static String lastMethod(String pass, String source, Path folder) {
    String all = printed(pass, source, folder);
    String module = all.substring(all.indexOf("public final class Main {"));
    String members = module.substring(0, module.indexOf("\n}\n"));
    return members.substring(members.lastIndexOf("\n\n") + 2).stripIndent() + "\n";
  }
}
