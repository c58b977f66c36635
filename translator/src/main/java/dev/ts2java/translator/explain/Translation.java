package dev.ts2java.translator.explain;

import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.frontend.ir.Survey;
import dev.ts2java.translator.emit.GeneratedCode;
import dev.ts2java.translator.java.Decisions;
import dev.ts2java.translator.plan.Plan;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A translation that has gone on past its errors.
 *
 * @param errors those that would stop it otherwise
 * @param stubs the functions and statements that only throw
 */
public record Translation(
    Survey survey,
    Model model,
    Plan plan,
    Decisions decisions,
    GeneratedCode code,
    List<Diagnostic> errors,
    List<Span> stubs) {
  /** The first error inside some code. */
  @Nullable Diagnostic errorIn(Span place) {
    return errors.stream()
        .filter(it -> it.span() != null && place.contains(it.span()))
        .min(Diagnostic.BY_PLACE)
        .orElse(null);
  }

  /** The function or statement around some code that only throws, if there is one. */
  @Nullable Span stubAround(Span place) {
    return stubs.stream().filter(it -> it.contains(place)).findFirst().orElse(null);
  }

  /** An error that is about a whole declaration, and so about each place in it. */
  @Nullable Diagnostic errorAround(Span place) {
    return errors.stream()
        .filter(it -> it.span() != null && it.span().contains(place))
        .findFirst()
        .orElse(null);
  }
}
