package dev.ts2java.translator.verify;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;

/** A child JVM of {@link Verifier}. Its arguments are javac's options. */
final class CheckerProcess {
  private CheckerProcess() {}

  public static void main(String[] options) throws IOException {
    List<SourceText> selected = new ArrayList<>();
    List<SourceText> context = new ArrayList<>();
    BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, US_ASCII));
    for (String line = requests.readLine(); line != null; line = requests.readLine()) {
      List<String> fields = Wire.fields(line);
      (Wire.SOURCE.tags(line) ? selected : context)
          .add(new SourceText(fields.get(0), fields.get(1)));
    }
    // No code names a package-info, so javac is not left to find it.
    List<SourceText> roots =
        Stream.concat(
                selected.stream(), context.stream().filter(it -> Ledger.isPackageInfo(it.path)))
            .toList();
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    try (JavaFileManager files =
        new MemoryFiles(javac.getStandardFileManager(found, Locale.ROOT, UTF_8), context)) {
      JavacTask task = (JavacTask) javac.getTask(null, files, found, List.of(options), null, roots);
      task.addTaskListener(new Progress(task, selected));
      if (!context.isEmpty()) {
        task.addTaskListener(new AnalysedFiles(task, selected));
      }
      boolean succeeded = task.call();
      report(found.getDiagnostics(), byUri(Stream.concat(selected.stream(), context.stream())));
      send(Wire.DONE, List.of(String.valueOf(succeeded)));
    }
  }

  private static Map<URI, SourceText> byUri(Stream<SourceText> sources) {
    return sources.collect(toMap(SourceText::toUri, source -> source));
  }

  private static void report(
      List<Diagnostic<? extends JavaFileObject>> found, Map<URI, SourceText> byUri)
      throws IOException {
    Map<SourceText, Outline> outlines = new HashMap<>();
    for (Diagnostic<? extends JavaFileObject> finding : found) {
      SourceText source =
          finding.getSource() == null ? null : byUri.get(finding.getSource().toUri());
      boolean error = finding.getKind() == Diagnostic.Kind.ERROR;
      String message = finding.getMessage(Locale.ROOT);
      if (source == null && error) {
        System.out.println(message);
      } else if (source != null && finding.getKind() != Diagnostic.Kind.NOTE) {
        Outline outline = outlines.get(source);
        if (outline == null) {
          outline = Outline.of(source);
          outlines.put(source, outline);
        }
        List<String> fields =
            new ArrayList<>(List.of(source.path, String.valueOf(finding.getLineNumber()), message));
        fields.addAll(outline.around(finding.getPosition()));
        send(error ? Wire.ERROR : Wire.WARNING, fields);
      }
    }
  }

  private static void send(Wire tag, List<String> fields) {
    System.out.println(tag.line(fields));
    if (System.out.checkError()) {
      Runtime.getRuntime().halt(1); // The parent is gone, and the check may have minutes to go.
    }
  }

  private static final class Progress implements TaskListener {
    private final Set<URI> checked = new HashSet<>();
    private final JavacTask task;
    private final Map<URI, SourceText> byUri;

    Progress(JavacTask task, List<SourceText> selected) {
      this.task = task;
      this.byUri = byUri(selected.stream());
    }

    @Override
    public void finished(TaskEvent event) {
      SourceText source =
          event.getKind() == TaskEvent.Kind.ANALYZE
              ? byUri.get(event.getSourceFile().toUri())
              : null;
      if (source == null) {
        return;
      }
      Trees trees = Trees.instance(task);
      TreePath type = trees.getPath(event.getTypeElement());
      if (type != null) {
        send(
            Wire.USES,
            Stream.concat(Stream.of(source.path), Uses.of(type, trees).stream()).toList());
      }
      if (checked.add(source.toUri())) {
        send(Wire.PROGRESS, List.of(source.path));
      }
    }
  }
}
