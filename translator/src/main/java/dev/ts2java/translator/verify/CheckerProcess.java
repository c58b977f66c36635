package dev.ts2java.translator.verify;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** The child JVM of {@link Verifier}. Its arguments are javac's options. */
final class CheckerProcess {
  private CheckerProcess() {}

  public static void main(String[] options) throws IOException {
    List<Source> sources =
        new BufferedReader(new InputStreamReader(System.in, US_ASCII))
            .lines()
            .map(Wire::fields)
            .map(fields -> new Source(fields.get(0), fields.get(1)))
            .toList();
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    try (JavaFileManager files =
        new Discarding(javac.getStandardFileManager(found, Locale.ROOT, UTF_8))) {
      JavacTask task =
          (JavacTask) javac.getTask(null, files, found, List.of(options), null, sources);
      task.addTaskListener(new Progress());
      boolean succeeded = task.call();
      report(found.getDiagnostics(), javac, sources);
      send(Wire.DONE, List.of(String.valueOf(succeeded)));
    }
  }

  private static void report(
      List<Diagnostic<? extends JavaFileObject>> found, JavaCompiler javac, List<Source> sources)
      throws IOException {
    Map<URI, Source> byUri = new HashMap<>();
    sources.forEach(source -> byUri.put(source.toUri(), source));
    Map<Source, Outline> outlines = new HashMap<>();
    for (Diagnostic<? extends JavaFileObject> finding : found) {
      Source source = finding.getSource() == null ? null : byUri.get(finding.getSource().toUri());
      boolean error = finding.getKind() == Diagnostic.Kind.ERROR;
      String message = finding.getMessage(Locale.ROOT);
      if (source == null && error) {
        System.out.println(message);
      } else if (source != null && finding.getKind() != Diagnostic.Kind.NOTE) {
        Outline outline = outlines.get(source);
        if (outline == null) {
          outline = Outline.of(source, javac);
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

  private static final class Source extends SimpleJavaFileObject {
    private final String path;
    private final String text;

    Source(String path, String text) {
      super(
          URI.create("source:///" + URLEncoder.encode(path, UTF_8).replace("%2F", "/")),
          Kind.SOURCE);
      this.path = path;
      this.text = text;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }
  }

  /** Class files are made, since only that shows a method to be too large, but go nowhere. */
  private static final class Discarding extends ForwardingJavaFileManager<JavaFileManager> {
    Discarding(JavaFileManager files) {
      super(files);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
        Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
      return new SimpleJavaFileObject(URI.create("discarded:///class"), kind) {
        @Override
        public OutputStream openOutputStream() {
          return OutputStream.nullOutputStream();
        }
      };
    }
  }

  private static final class Progress implements TaskListener {
    private final Set<URI> checked = new HashSet<>();

    @Override
    public void finished(TaskEvent event) {
      if (event.getKind() == TaskEvent.Kind.ANALYZE && checked.add(event.getSourceFile().toUri())) {
        send(Wire.PROGRESS, List.of(String.valueOf(checked.size())));
      }
    }
  }
}
