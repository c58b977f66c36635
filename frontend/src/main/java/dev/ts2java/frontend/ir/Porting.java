package dev.ts2java.frontend.ir;

import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Span;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What stands in for code that is not translated.
 *
 * @param bindings for a name that has no TypeScript source, the static Java method that does its
 *     work
 * @param faults the errors of earlier attempts; the function or statement around each only throws
 * @param keepsGoing whether a rule of a schema that cannot be read is left out, with a warning
 */
public record Porting(Map<String, String> bindings, List<Diagnostic> faults, boolean keepsGoing) {
  public static final Porting NONE = new Porting(Map.of(), List.of(), false);

  /** What the code at a place should say when it throws; null where it has no fault. */
  public @Nullable String faultIn(Span place) {
    for (Diagnostic fault : faults) {
      Span at = fault.span();
      if (at != null
          && at.file() == place.file()
          && at.start() >= place.start()
          && at.end() <= place.end()) {
        return at.file().name() + ":" + at.line() + ":" + at.column() + ": " + fault.message();
      }
    }
    return null;
  }
}
