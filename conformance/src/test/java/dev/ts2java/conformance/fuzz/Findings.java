package dev.ts2java.conformance.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ts2java.frontend.diagnostics.FaultAt;
import dev.ts2java.frontend.syntax.tree.Node;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Writes down the text that a target fails on, once for each kind of failure, and goes on. */
public final class Findings {
  /** Those that are fixed, and replayed by the tests. */
  static final Path KEPT = Path.of("src", "test", "findings");

  private static final Path FOUND = Path.of("target", "fuzz", "findings");

  private Findings() {}

  /** Shrinks each file to what still fails in the same way, and prints it with its failure. */
  public static void main(String[] files) throws IOException {
    Consumer<String> target =
        text -> {
          ParserTarget.check(text);
          PipelineTarget.check(text);
        };
    for (String file : files) {
      String text = Files.readString(Path.of(file));
      Throwable failure = failureOf(text, target);
      if (failure == null) {
        System.out.println("== " + file + " passes");
        continue;
      }
      String small = shrunk(text, kindOf(failure), target);
      Files.writeString(Path.of(file), small);
      System.out.println("== " + file + "\n" + small + traceOf(failureOf(small, target)));
    }
  }

  static void attempt(String text, Consumer<String> target) {
    Throwable failure = failureOf(text, target);
    if (failure == null) {
      return;
    }
    Path file = FOUND.resolve(kindOf(failure) + ".ts");
    try {
      byte[] bytes = text.getBytes(UTF_8);
      if (!Files.exists(file) || Files.size(file) > bytes.length) {
        Files.createDirectories(FOUND);
        Files.write(file, bytes);
        Files.writeString(FOUND.resolve(kindOf(failure) + ".txt"), traceOf(failure));
        System.err.println("Finding: " + file);
      }
    } catch (IOException unwritten) {
      throw new UncheckedIOException(unwritten);
    }
  }

  /** Null where the target passes. */
  private static Throwable failureOf(String text, Consumer<String> target) {
    try {
      target.accept(text);
      return null;
    } catch (RuntimeException | Error failure) {
      return failure instanceof FaultAt ? failure.getCause() : failure;
    }
  }

  private static String kindOf(Throwable failure) {
    String kind =
        failure instanceof AssertionError && failure.getMessage() != null
            ? failure.getMessage()
            : Stream.of(failure.getStackTrace())
                .filter(it -> it.getClassName().startsWith("dev.ts2java."))
                .map(it -> it.getFileName().replace("java", "") + it.getMethodName())
                // A stack may overflow at any frame of a cycle.
                .limit(failure instanceof StackOverflowError ? 500 : 1)
                .skip(failure instanceof StackOverflowError ? 100 : 0)
                .min(String::compareTo)
                .map(it -> failure.getClass().getSimpleName() + "-" + it)
                .orElse(failure.getClass().getSimpleName());
    return kind.replaceAll("[^\\w.]+", "-");
  }

  private static String traceOf(Throwable failure) {
    StringWriter trace = new StringWriter();
    failure.printStackTrace(new PrintWriter(trace));
    return trace.toString();
  }

  /** Leaves out one node after another, the outer ones first. */
  private static String shrunk(String text, String kind, Consumer<String> target) {
    String small = text;
    List<Node> nodes = Parts.of(text);
    for (int i = 0; i < nodes.size(); i++) {
      String smaller = Parts.replacing(nodes.get(i), "");
      Throwable failure = smaller.equals(small) ? null : failureOf(smaller, target);
      if (failure != null && kindOf(failure).equals(kind)) {
        small = smaller;
        nodes = Parts.of(small);
        i--;
      }
    }
    return small.replaceAll("\\n\\s*\\n", "\n");
  }
}
