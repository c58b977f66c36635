package dev.ts2java.translator;

import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.program.ProgramLoader;
import dev.ts2java.translator.verify.Jars;
import java.nio.file.Path;
import java.util.List;

/**
 * Translates TypeScript to Java. What is wrong with the input comes back as diagnostics; an
 * exception is a fault of ts2java's.
 */
public final class Ts2Java {
  private Ts2Java() {}

  /** Reports the syntax errors of files, folders or tsconfig files; imports are not followed. */
  public static Result checkSyntax(List<Path> inputs) {
    Diagnostics diagnostics = new Diagnostics();
    return unwritten(ProgramLoader.checkSyntax(inputs, diagnostics), diagnostics);
  }

  /** The jars that generated code needs to compile and run, apart from Jackson's databind. */
  public static List<Path> classpath() {
    return Jars.ofGeneratedCode();
  }

  private static Result unwritten(int sourceFiles, Diagnostics diagnostics) {
    return new Result(Diagnostic.errorsFirst(diagnostics), sourceFiles, 0, 0);
  }
}
