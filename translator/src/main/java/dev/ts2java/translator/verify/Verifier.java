package dev.ts2java.translator.verify;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.translator.cache.CacheFile;
import dev.ts2java.translator.emit.GeneratedCode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Has javac and the Nullness Checker verify generated code, and reports what they find. */
public final class Verifier {
  /**
   * What to verify, and how.
   *
   * @param foreignClasses those of the user's that the code names, which need not be compiled yet
   * @param nullness whether the Checker runs, or javac alone
   * @param release the Java to compile for
   * @param cache where the last verification is noted, so that what it still proves is not repeated
   */
  public record Request(
      GeneratedCode code,
      Collection<String> foreignClasses,
      boolean nullness,
      int release,
      @Nullable CacheFile cache) {
    public Request(GeneratedCode code) {
      this(code, List.of(), true, 17, null);
    }
  }

  private final Request request;
  private final IntConsumer progress;
  private final Diagnostics diagnostics;
  private final Map<String, Map<String, Span>> originsByPath = new HashMap<>();
  private @Nullable Ledger ledger;
  private int checked;

  private Verifier(Request request, IntConsumer progress, Diagnostics diagnostics) {
    this.request = request;
    this.progress = progress;
    this.diagnostics = diagnostics;
    request.code().sources().forEach(it -> originsByPath.put(it.path(), it.origins()));
  }

  /** Reports each finding; {@code progress} hears how many files need no more checking. */
  public static void verify(Request request, IntConsumer progress, Diagnostics diagnostics) {
    Runtime jvm = Runtime.getRuntime();
    verify(
        request,
        due -> Share.of(due, jvm.availableProcessors(), jvm.maxMemory()),
        progress,
        diagnostics);
  }

  static void verify(
      Request request,
      Function<List<GeneratedCode.Source>, List<Share>> sharing,
      IntConsumer progress,
      Diagnostics diagnostics) {
    String lack = Jdk.whyUnfitFor(request.release());
    if (lack != null) {
      diagnostics.report(Problem.CANNOT_VERIFY.at(null, lack));
    } else if (Jars.ofChecker().isEmpty()) {
      diagnostics.report(
          Problem.CANNOT_VERIFY.at(null, "org.checkerframework:checker is not on the class path."));
    } else if (!request.code().sources().isEmpty()) {
      try {
        new Verifier(request, progress, diagnostics).verify(sharing);
      } catch (IOException failure) {
        diagnostics.report(Problem.CANNOT_VERIFY.at(null, String.valueOf(failure.getMessage())));
      }
    }
  }

  private void verify(Function<List<GeneratedCode.Source>, List<Share>> sharing)
      throws IOException {
    List<GeneratedCode.Source> sources = new ArrayList<>(request.code().sources());
    sources.addAll(StandIns.of(request.foreignClasses(), request.code().bound()));
    CacheFile cache = request.cache();
    String heading = cache == null ? "" : heading(request.nullness(), request.release());
    Ledger known = cache == null ? null : Ledger.read(cache, heading);
    ledger = known;
    Set<String> paths =
        known == null
            ? sources.stream().map(GeneratedCode.Source::path).collect(toSet())
            : known.update(sources);
    List<GeneratedCode.Source> due =
        sources.stream().filter(it -> paths.contains(it.path())).toList();
    advance(sources.size() - due.size());
    ChildJvms children =
        new ChildJvms(sources, request.nullness(), request.release(), () -> advance(1));
    boolean passed = due.isEmpty() || conclude(children.run(sharing.apply(due)));
    if (passed && cache != null && known != null) {
      cache.write(heading, known::write);
    }
  }

  /** All but the code that a verdict depends on. */
  static String heading(boolean nullness, int release) {
    return nullness + " " + release + " " + Jars.ofChecker() + " " + Jars.identity();
  }

  private synchronized void advance(int files) {
    checked += files;
    progress.accept(Math.min(checked, request.code().sources().size()));
  }

  /** Whether every child has passed its files. Findings come by file, whoever has found them. */
  private boolean conclude(List<List<String>> saidByEach) {
    saidByEach.stream()
        .flatMap(List::stream)
        .filter(line -> Wire.ERROR.tags(line) || Wire.WARNING.tags(line) || Wire.USES.tags(line))
        .distinct()
        .sorted(Comparator.comparing(line -> Wire.fields(line).get(0)))
        .forEach(this::receive);
    String success = Wire.DONE.line(List.of("true"));
    List<List<String>> failed = saidByEach.stream().filter(it -> !it.contains(success)).toList();
    failed.stream()
        .filter(said -> said.stream().noneMatch(Wire.DONE::tags) || !diagnostics.hasErrors())
        .findFirst()
        .ifPresent(said -> diagnostics.report(Problem.CANNOT_VERIFY.at(null, whyStopped(said))));
    return failed.isEmpty();
  }

  private void receive(String line) {
    List<String> fields = Wire.fields(line);
    if (Wire.ERROR.tags(line)) {
      report(Problem.VERIFICATION_FINDING, fields);
    } else if (Wire.WARNING.tags(line)) {
      report(Problem.VERIFICATION_WARNING, fields);
    } else if (ledger != null) {
      ledger.uses(fields.get(0), fields.subList(1, fields.size()));
    }
  }

  private void report(Problem problem, List<String> fields) {
    String path = fields.get(0);
    if (ledger != null) {
      ledger.doubt(path);
    }
    Map<String, Span> origins = originsByPath.getOrDefault(path, Map.of());
    Span origin =
        Stream.concat(
                Stream.of(GeneratedCode.Source.line(Long.parseLong(fields.get(1)))),
                fields.stream().skip(3))
            .map(origins::get)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    String message =
        fields.get(2).lines().map(String::strip).collect(joining("; ")).replaceAll(" +", " ");
    diagnostics.report(problem.at(origin, path + ":" + fields.get(1), message));
  }

  private static String whyStopped(List<String> said) {
    List<String> untagged =
        said.stream()
            .filter(line -> !Wire.isTagged(line) && !line.isBlank() && !line.startsWith("\t"))
            .toList();
    if (untagged.stream().anyMatch(line -> line.contains("OutOfMemoryError"))) {
      return "javac ran out of memory. Give Java more, as with TS2JAVA_OPTS=-Xmx4g.";
    }
    return "javac stopped early"
        + untagged.stream().limit(5).map(line -> "; " + line.strip()).collect(joining());
  }
}
