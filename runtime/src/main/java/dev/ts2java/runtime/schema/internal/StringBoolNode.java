package dev.ts2java.runtime.schema.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A string that stands for a boolean. */
public record StringBoolNode(Map<String, Boolean> meanings, boolean caseSensitive) implements Node {
  public static StringBoolNode of(List<String> truthy, List<String> falsy, boolean caseSensitive) {
    Map<String, Boolean> meanings = new LinkedHashMap<>();
    truthy.forEach(word -> meanings.putIfAbsent(folded(word, caseSensitive), true));
    falsy.forEach(word -> meanings.putIfAbsent(folded(word, caseSensitive), false));
    return new StringBoolNode(meanings, caseSensitive);
  }

  private static String folded(String word, boolean caseSensitive) {
    return caseSensitive ? word : word.toLowerCase(Locale.ROOT);
  }

  @Override
  public @Nullable Object parse(@Nullable Object value, Run run) {
    if (run.checksOutput() && value instanceof Boolean) {
      return value;
    }
    Boolean meaning =
        value instanceof String text ? meanings.get(folded(text, caseSensitive)) : null;
    if (meaning != null) {
      return meaning;
    }
    Fault fault =
        value instanceof String
            ? new Fault(Flaw.OPTION, value, List.copyOf(meanings.keySet()))
            : new Fault(Flaw.TYPE, value, new ScalarNode(ScalarNode.Type.STRING, false));
    run.add(
        Finding.of(fault, value instanceof String ? Severity.ABORT : Severity.STOP, this)
            .halting(true));
    return value;
  }
}
