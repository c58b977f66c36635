package dev.ts2java.conformance.generator;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ts2java.conformance.generator.Finding.Stage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs a compiled program in this process, and compares what it prints. */
final class Execution {
  private static final int SECONDS = 20;

  private Execution() {}

  static Optional<Finding> compare(Path classes, int index, String expected) throws IOException {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream original = System.out;
    System.setOut(new PrintStream(printed, true, UTF_8));
    URL[] path = {classes.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, Execution.class.getClassLoader())) {
      run(loader, JavaBatch.packageOf(index) + ".Main");
      return difference(expected, printed.toString(UTF_8));
    } catch (ExecutionException failure) {
      Throwable thrown = failure;
      while (thrown.getCause() != null) {
        thrown = thrown.getCause();
      }
      String detail = thrown + " " + List.of(thrown.getStackTrace()).stream().limit(4).toList();
      return Optional.of(new Finding(Stage.RUN, thrown.getClass().getSimpleName(), detail));
    } catch (TimeoutException | InterruptedException stuck) {
      throw new AssertionError(JavaBatch.packageOf(index) + " does not end in " + classes, stuck);
    } finally {
      System.setOut(original);
    }
  }

  private static void run(ClassLoader loader, String name)
      throws ExecutionException, TimeoutException, InterruptedException {
    FutureTask<Object> main =
        new FutureTask<>(
            () ->
                loader
                    .loadClass(name)
                    .getMethod("main", String[].class)
                    .invoke(null, (Object) new String[0]));
    Thread thread = new Thread(main);
    thread.setDaemon(true);
    thread.start();
    main.get(SECONDS, TimeUnit.SECONDS);
  }

  private static Optional<Finding> difference(String expected, String actual) {
    if (expected.equals(actual)) {
      return Optional.empty();
    }
    List<String> node = (expected + "(the end)").lines().toList();
    List<String> java = (actual + "(the end)").lines().toList();
    int line = 0;
    while (node.get(line).equals(java.get(line))) {
      line++;
    }
    String detail =
        "Line %d is `%s` under Node and `%s` in Java."
            .formatted(line + 1, node.get(line), java.get(line));
    return Optional.of(new Finding(Stage.RUN, "output", detail));
  }
}
