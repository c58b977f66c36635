package dev.ts2java.conformance.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.util.JavacTask;
import dev.ts2java.translator.Ts2Java;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Asks javac about generated Java. It keeps its jars open and writes nothing, to be quick. */
final class Javac {
  private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();
  private static final StandardJavaFileManager FILES =
      COMPILER.getStandardFileManager(null, Locale.ROOT, UTF_8);

  private Javac() {}

  /** Fails with the first error of syntax or, if asked, with the first of any kind. */
  static void check(Path folder, boolean types) throws IOException {
    FILES.setLocationFromPaths(StandardLocation.CLASS_PATH, Ts2Java.classpath());
    DiagnosticCollector<JavaFileObject> said = new DiagnosticCollector<>();
    try (Stream<Path> files = Files.walk(folder)) {
      var sources =
          FILES.getJavaFileObjectsFromPaths(
              files.filter(it -> it.toString().endsWith(".java")).sorted().toList());
      JavacTask task =
          (JavacTask) COMPILER.getTask(null, FILES, said, List.of("-proc:none"), null, sources);
      task.parse();
      if (types && said.getDiagnostics().isEmpty()) {
        task.analyze();
      }
    }
    for (Diagnostic<? extends JavaFileObject> it : said.getDiagnostics()) {
      if (it.getKind() == Diagnostic.Kind.ERROR) {
        throw new AssertionError(it.getCode(), new IllegalStateException(it.toString()));
      }
    }
  }
}
