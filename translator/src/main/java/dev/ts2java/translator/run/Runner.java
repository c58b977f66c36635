package dev.ts2java.translator.run;

import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.translator.emit.GeneratedCode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a translated program in this process, and reports an uncaught error at its TypeScript lines.
 */
public final class Runner {
  /** How many callers of the failing statement are shown. */
  private static final int CALLERS = 5;

  private Runner() {}

  /** Starts the module of a file; one without statements does nothing. */
  public static void run(
      GeneratedCode code, int release, Path file, List<Path> classPath, Diagnostics diagnostics) {
    Compilation compiled = Compilation.of(code, release, classPath, diagnostics);
    if (compiled == null) {
      return;
    }
    try (compiled) {
      for (GeneratedCode.ModuleEntry module : code.modules()) {
        Class<?> type =
            module.source().equals(file)
                ? Class.forName(module.java(), true, compiled)
                : Object.class;
        for (Method main : type.getMethods()) {
          if (main.getName().equals("main")
              && List.of(main.getParameterTypes()).equals(List.of(String[].class))) {
            main.invoke(null, (Object) new String[0]);
          }
        }
      }
    } catch (InvocationTargetException | ExceptionInInitializerError thrown) {
      diagnostics.report(uncaught(Objects.requireNonNullElse(thrown.getCause(), thrown), code));
    } catch (ReflectiveOperationException missing) {
      throw new LinkageError("generated code cannot be started", missing);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static Diagnostic uncaught(Throwable error, GeneratedCode code) {
    List<Span> places =
        Stream.of(error.getStackTrace())
            .flatMap(it -> Stream.ofNullable(originOf(it, code)))
            .distinct()
            .limit(CALLERS + 1)
            .toList();
    String text =
        error instanceof StackOverflowError
            ? "RangeError: Maximum call stack size exceeded"
            : error instanceof NullPointerException
                ? "TypeError: a value is null or undefined: " + error.getMessage()
                : error.toString();
    Diagnostic diagnostic = Problem.UNCAUGHT.at(places.isEmpty() ? null : places.get(0), text);
    for (Span caller : places.stream().skip(1).toList()) {
      diagnostic = diagnostic.withNote(caller, "Called from here.");
    }
    return diagnostic;
  }

  private static @Nullable Span originOf(StackTraceElement frame, GeneratedCode code) {
    String path = frame.getClassName().replaceFirst("\\$.*", "").replace('.', '/') + ".java";
    return code.sources().stream()
        .filter(it -> it.path().equals(path))
        .findFirst()
        .map(it -> it.origins().get(GeneratedCode.Source.line(frame.getLineNumber())))
        .orElse(null);
  }
}
