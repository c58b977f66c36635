package dev.ts2java.frontend.passes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.frontend.Frontend;
import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Dump;
import dev.ts2java.frontend.ir.Porting;
import dev.ts2java.frontend.lower.Selection;
import dev.ts2java.frontend.program.Fragment;
import dev.ts2java.frontend.program.ProgramLoader;
import dev.ts2java.frontend.program.Request;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Lowers a few lines of TypeScript with the debug switch on. */
final class Dumps {
  private Dumps() {}

  /** The IR after one pass, without its heading. */
  static String after(String pass, String source) {
    String heading = "=== after " + pass + "\n";
    String printed = printed(pass, source);
    assertThat(printed).startsWith(heading);
    return printed.substring(heading.length());
  }

  /** All that goes to standard error with this value of the switch. */
  static String printed(String value, String source) {
    Diagnostics diagnostics = new Diagnostics();
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream original = System.err;
    System.setProperty(Dump.PROPERTY, value);
    System.setErr(new PrintStream(printed, true, UTF_8));
    try {
      Frontend.model(
          ProgramLoader.load(
              new Request(List.of(), new Fragment(source.getBytes(UTF_8), Path.of("")), Map.of()),
              diagnostics),
          false,
          Selection.ALL,
          Porting.NONE,
          diagnostics);
    } finally {
      System.setErr(original);
      System.clearProperty(Dump.PROPERTY);
    }
    assertThat(diagnostics.all()).noneMatch(Diagnostic::isError);
    return printed.toString(UTF_8);
  }
}
