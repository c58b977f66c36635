package dev.ts2java.frontend.report;

import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Levels;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Sums up, for each installed package, what is said about how plain its Java is. The way out of
 * each such remark is a change to the package's source, which its user cannot make.
 */
final class InstalledRemarks {
  private static final Set<String> CODES =
      Set.of("TJ3202", "TJ3206", "TJ3207", "TJ3210", "TJ3211", "TJ3212", "TJ3214", "TJ3220");

  private static final Pattern PACKAGE = Pattern.compile(".*/node_modules/((?:@[^/]+/)?[^/]+)/.*");

  private InstalledRemarks() {}

  /** A code that has been given a level stays as it is, and so does a package that is an input. */
  static List<Diagnostic> summedUp(List<Diagnostic> all, Set<SourceFile> inputs, Levels levels) {
    Set<String> chosen =
        inputs.stream().map(InstalledRemarks::packageOf).collect(Collectors.toSet());
    List<Diagnostic> shown = new ArrayList<>();
    Map<String, Map<String, Integer>> counts = new TreeMap<>();
    for (Diagnostic it : all) {
      Span place = it.span();
      String code = it.problem().code();
      String home = place == null || !CODES.contains(code) ? "" : packageOf(place.file());
      if (home.isEmpty() || chosen.contains(home) || levels.has(code)) {
        shown.add(it);
      } else {
        counts.computeIfAbsent(home, key -> new TreeMap<>()).merge(code, 1, Integer::sum);
      }
    }
    counts.forEach(
        (home, byCode) ->
            shown.add(
                Problem.INSTALLED_REMARKS.at(
                    null,
                    home,
                    byCode.entrySet().stream()
                        .map(it -> it.getValue() + " of " + it.getKey())
                        .collect(Collectors.joining(", ")),
                    String.join(",", byCode.keySet()))));
    return shown;
  }

  /** Empty for a file that is not installed. */
  private static String packageOf(SourceFile file) {
    Matcher path = PACKAGE.matcher(file.path().toString().replace('\\', '/'));
    return file.isLibrary() && path.matches() ? Objects.requireNonNull(path.group(1)) : "";
  }
}
