package dev.ts2java.translator.emit;

import dev.ts2java.translator.emit.GeneratedCode.Source;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Keeps javac from warning of code that uses a deprecated member of another file, which nobody who
 * compiles generated code can change. It goes by names, so it may excuse a file that has no need.
 */
public final class Deprecations {
  private static final String EXCUSE = "@SuppressWarnings(\"deprecation\")\n";

  /** The annotation, any others on lines of their own, and the member up to its name. */
  private static final Pattern DECLARED =
      Pattern.compile(
          "(?m)^ +@Deprecated\n(?: +@.*\n)*+[^=;(]*?(\\p{javaJavaIdentifierPart}++) ?[(=;,]");

  private static final Pattern TOP_LEVEL_CLASS =
      Pattern.compile("(?m)^(public|final|abstract|sealed|class|interface|enum|record) ");

  private Deprecations() {}

  /** The same files, of which only those with code can have such a use. */
  public static List<Source> excused(List<Source> sources, Set<String> withCode) {
    Map<String, Set<String>> declared =
        sources.stream()
            .filter(it -> it.text().contains("@Deprecated"))
            .collect(Collectors.toMap(Source::path, Deprecations::namesIn));
    return sources.stream()
        .map(
            it ->
                withCode.contains(it.path()) && uses(it.text(), outside(it, declared))
                    ? excused(it)
                    : it)
        .toList();
  }

  private static Set<String> outside(Source source, Map<String, Set<String>> declared) {
    return declared.entrySet().stream()
        .filter(it -> !it.getKey().equals(source.path()))
        .flatMap(it -> it.getValue().stream())
        .collect(Collectors.toSet());
  }

  private static Source excused(Source source) {
    Matcher top = TOP_LEVEL_CLASS.matcher(source.text());
    return source.text().contains("\n" + EXCUSE) || !top.find()
        ? source
        : new Source(
            source.path(),
            new StringBuilder(source.text()).insert(top.start(), EXCUSE).toString(),
            source.origins());
  }

  private static Set<String> namesIn(Source source) {
    return Set.copyOf(DECLARED.matcher(source.text()).results().map(it -> it.group(1)).toList());
  }

  private static boolean uses(String text, Set<String> names) {
    String any = "(" + String.join("|", names).replace("$", "\\$") + ")";
    return !names.isEmpty()
        && Pattern.compile("(?<!this)(\\.|::|>|new )" + any + "\\b|[ (!]" + any + "\\(")
            .matcher(text)
            .find();
  }
}
