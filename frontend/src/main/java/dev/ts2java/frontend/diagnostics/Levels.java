package dev.ts2java.frontend.diagnostics;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The severities that the user has chosen, by code. Immutable. */
public final class Levels {
  /** Leaves every diagnostic as it is. */
  public static final Levels NONE = new Levels(Map.of());

  public static final Levels DEFAULT = NONE.with(Problem.NON_NULL_ASSERTION.code(), null);

  private final Map<String, Optional<Severity>> chosen;

  private Levels(Map<String, Optional<Severity>> chosen) {
    this.chosen = chosen;
  }

  /**
   * With a code at this severity, or turned off by null.
   *
   * @throws IllegalArgumentException if there is no such code, or this would hide an error
   */
  public Levels with(String written, @Nullable Severity severity) {
    String code = written.toUpperCase(Locale.ROOT);
    List<Problem> problems =
        Stream.of(Problem.values()).filter(it -> it.code().equals(code)).toList();
    if (problems.isEmpty()) {
      throw new IllegalArgumentException(
          "ts2java has no diagnostic '" + written + "'. Did you mean " + nearest(code) + "?");
    }
    if (severity != Severity.ERROR && problems.stream().allMatch(Levels::isFixed)) {
      throw new IllegalArgumentException(
          code + " is an error, and stays one. To excuse one line, put // @ts-ignore above it.");
    }
    Map<String, Optional<Severity>> all = new HashMap<>(chosen);
    all.put(code, Optional.ofNullable(severity));
    return new Levels(Map.copyOf(all));
  }

  /** Whether a code has been given a level. */
  public boolean has(String code) {
    return chosen.containsKey(code);
  }

  /** The diagnostic at its chosen severity; empty if it is turned off. */
  public Optional<Diagnostic> apply(Diagnostic diagnostic) {
    Optional<Severity> level = chosen.get(diagnostic.problem().code());
    return level == null || (diagnostic.isError() && isFixed(diagnostic.problem()))
        ? Optional.of(diagnostic)
        : level.map(diagnostic::withSeverity);
  }

  /** That no error stands under a directive cannot be proved by a checker that knows only some. */
  private static boolean isFixed(Problem problem) {
    return problem.severity() == Severity.ERROR && problem != Problem.UNUSED_EXPECTATION;
  }

  /** Among equally near codes, one whose level can be changed. */
  private static String nearest(String code) {
    return Stream.of(Problem.values())
        .min(
            Comparator.<Problem>comparingInt(it -> Nearest.distance(code, it.code()))
                .thenComparing(Levels::isFixed))
        .orElseThrow()
        .code();
  }

  /** The same for equal choices. */
  @Override
  public String toString() {
    return new TreeMap<>(chosen).toString();
  }
}
