package dev.ts2java.translator.run;

import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Survey.Kind;
import dev.ts2java.translator.emit.GeneratedCode;
import dev.ts2java.translator.verify.Jars;
import dev.ts2java.translator.verify.Jdk;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** Generated code, compiled in memory and ready to be loaded beside the user's classes. */
final class Compilation extends URLClassLoader {
  private final Map<String, ByteArrayOutputStream> classes = new HashMap<>();

  private Compilation(List<Path> classPath) {
    super(
        classPath.stream().map(Compilation::urlOf).toArray(URL[]::new),
        Compilation.class.getClassLoader());
  }

  private static URL urlOf(Path entry) {
    try {
      return entry.toUri().toURL();
    } catch (MalformedURLException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Null where it does not compile, which is then reported. */
  static @Nullable Compilation of(
      GeneratedCode code, int release, List<Path> classPath, Diagnostics diagnostics) {
    String lack = Jdk.whyUnfitFor(release);
    if (lack != null) {
      diagnostics.report(Problem.CANNOT_RUN.at(null, lack));
      return null;
    }
    JavaCompiler javac = Objects.requireNonNull(ToolProvider.getSystemJavaCompiler());
    Compilation compiled = new Compilation(classPath);
    DiagnosticCollector<JavaFileObject> findings = new DiagnosticCollector<>();
    String libraries =
        Stream.concat(Jars.ofGeneratedCode().stream(), classPath.stream())
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator));
    List<String> flags =
        List.of("--release", String.valueOf(release), "-proc:none", "-g", "-cp", libraries);
    List<Input> inputs = code.sources().stream().map(Input::new).toList();
    try (JavaFileManager files =
        compiled
        .new Output(javac.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8))) {
      if (javac.getTask(null, files, findings, flags, null, inputs).call()) {
        return compiled;
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    for (javax.tools.Diagnostic<? extends JavaFileObject> it : findings.getDiagnostics()) {
      if (it.getKind() == javax.tools.Diagnostic.Kind.ERROR) {
        Span origin =
            it.getSource() instanceof Input input
                ? input.source.origins().get(GeneratedCode.Source.line(it.getLineNumber()))
                : null;
        JavaFileObject file = it.getSource();
        String what =
            file == null || file instanceof Input
                ? "the Java for this"
                : file.getName() + ":" + it.getLineNumber();
        Diagnostic failure =
            Problem.CANNOT_RUN.at(
                origin,
                what + " does not compile: " + it.getMessage(Locale.ROOT).replaceAll("\\s+", " "));
        diagnostics.report(
            classPath.isEmpty() || !(file instanceof Input)
                ? failure
                : failure.withHelp(
                    "A bound class has to be on --class-path, with a public static method of the signature that the declaration maps to."));
      }
    }
    return null;
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    ByteArrayOutputStream written = classes.get(name);
    if (written == null) {
      return super.findClass(name);
    }
    return defineClass(name, written.toByteArray(), 0, written.size());
  }

  private static final class Input extends SimpleJavaFileObject {
    final GeneratedCode.Source source;

    Input(GeneratedCode.Source source) {
      super(Path.of(source.path()).toUri(), Kind.SOURCE);
      this.source = source;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return source.text();
    }
  }

  private final class Output extends ForwardingJavaFileManager<JavaFileManager> {
    Output(JavaFileManager files) {
      super(files);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
        Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
      return new SimpleJavaFileObject(URI.create("memory:///class"), kind) {
        @Override
        public OutputStream openOutputStream() {
          return classes.computeIfAbsent(name, key -> new ByteArrayOutputStream());
        }
      };
    }
  }
}
