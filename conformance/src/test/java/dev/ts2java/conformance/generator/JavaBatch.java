package dev.ts2java.conformance.generator;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ts2java.conformance.cases.NullnessChecker;
import dev.ts2java.conformance.cases.OutputRelease;
import dev.ts2java.conformance.generator.Finding.Stage;
import dev.ts2java.translator.Ts2Java;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Gives the Java of many programs to one run of javac, or of the Nullness Checker. */
final class JavaBatch {
  private static final Pattern PACKAGE = Pattern.compile("\\bprogram(\\d+)\\b");
  private static final List<String> OPTIONS = List.of("-proc:none", OutputRelease.LINT);

  private final JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
  private final StandardJavaFileManager files =
      javac.getStandardFileManager(null, Locale.ROOT, UTF_8);
  private final Path classes;

  JavaBatch(Path classes) {
    this.classes = classes;
  }

  static String packageOf(int index) {
    return "program" + index;
  }

  /** An error keeps javac from writing classes, so it runs again without the faulty programs. */
  Map<Integer, Finding> compile(Map<Integer, List<Path>> sources) throws IOException {
    files.setLocationFromPaths(StandardLocation.CLASS_PATH, Ts2Java.classpath());
    files.setLocationFromPaths(
        StandardLocation.CLASS_OUTPUT, List.of(Files.createDirectories(classes)));
    Map<Integer, Finding> findings = new TreeMap<>();
    Map<Integer, List<Path>> left = new TreeMap<>(sources);
    boolean written = false;
    while (!written && !left.isEmpty()) {
      DiagnosticCollector<JavaFileObject> said = new DiagnosticCollector<>();
      var units =
          files.getJavaFileObjectsFromPaths(left.values().stream().flatMap(List::stream).toList());
      written = javac.getTask(null, files, said, OPTIONS, null, units).call();
      for (Diagnostic<? extends JavaFileObject> it : said.getDiagnostics()) {
        if (it.getSource() != null) {
          Finding finding = new Finding(Stage.JAVAC, it.getCode(), it.toString());
          findings.putIfAbsent(indexIn(it.getSource().getName()), finding);
        }
      }
      if (!left.keySet().removeAll(findings.keySet()) && !written) {
        throw new AssertionError("javac blames no program: " + said.getDiagnostics());
      }
    }
    return findings;
  }

  static Map<Integer, Finding> verify(Map<Integer, List<Path>> sources) throws IOException {
    Map<String, String> texts = new TreeMap<>();
    for (Map.Entry<Integer, List<Path>> program : sources.entrySet()) {
      for (Path file : program.getValue()) {
        texts.put(packageOf(program.getKey()) + "/" + file.getFileName(), Files.readString(file));
      }
    }
    Map<Integer, Finding> findings = new TreeMap<>();
    for (String message : NullnessChecker.findings(texts)) {
      String cause = message.replaceFirst("(?s).*?\\[([a-z.:]+)].*", "$1");
      findings.putIfAbsent(indexIn(message), new Finding(Stage.CHECKER, cause, message));
    }
    return findings;
  }

  private static int indexIn(String text) {
    Matcher name = PACKAGE.matcher(text);
    if (!name.find()) {
      throw new AssertionError("This names no program: " + text);
    }
    return Integer.parseInt(name.group(1));
  }
}
