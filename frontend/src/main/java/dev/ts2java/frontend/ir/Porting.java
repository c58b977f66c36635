package dev.ts2java.frontend.ir;

import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What stands in for code that is not translated.
 *
 * @param bindings for a name that has no TypeScript source, the static Java method that does its
 *     work
 * @param faults the errors of earlier attempts; the function or statement around each only throws
 * @param lessons what earlier attempts have found that this one can get round: the types that no
 *     class can stand for, and the refusals in installed packages
 * @param keepsGoing whether a rule of a schema that cannot be read is left out, with a warning
 * @param blocking whether an async function becomes a plain method, and {@code await} a call
 */
public record Porting(
    Map<String, String> bindings,
    List<Diagnostic> faults,
    List<Diagnostic> lessons,
    boolean keepsGoing,
    boolean blocking) {
  public static final Porting NONE = of(Map.of(), false);

  /** For a first attempt. */
  public static Porting of(Map<String, String> bindings, boolean blocking) {
    return new Porting(bindings, List.of(), List.of(), false, blocking);
  }

  /** The refusals that may be left to throw, where the program need not reach them. */
  public List<Diagnostic> excusable() {
    return lessons.isEmpty()
        ? lessons
        : lessons.stream().filter(it -> it.problem() == Problem.UNTRANSLATABLE).toList();
  }

  /** The places of the lessons of one kind. */
  public Set<Span> placesOf(Problem kind) {
    return lessons.stream()
        .filter(it -> it.problem() == kind)
        .flatMap(it -> Stream.ofNullable(it.span()))
        .collect(Collectors.toSet());
  }

  /** What the code that stands in for a fault at a place says when it throws. */
  public static String textOf(Diagnostic fault, Span at) {
    return at.file().name() + ":" + at.line() + ":" + at.column() + ": " + fault.message();
  }

  /** What the code at a place should say when it throws; null where it has no fault. */
  public @Nullable String faultIn(Span place) {
    for (Diagnostic fault : faults) {
      Span at = fault.span();
      if (at != null
          && at.file() == place.file()
          && at.start() >= place.start()
          && at.end() <= place.end()) {
        return textOf(fault, at);
      }
    }
    return null;
  }
}
