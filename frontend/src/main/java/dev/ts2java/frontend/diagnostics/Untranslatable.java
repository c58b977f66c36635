package dev.ts2java.frontend.diagnostics;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/** Abandons the translation of one statement or declaration; the others are still looked at. */
public final class Untranslatable extends Abandoned {
  private static final long serialVersionUID = 1;

  private final String what;
  private final String wayOut;

  /** Only {@link Refusal} words one. */
  Untranslatable(String what, String wayOut) {
    super(what);
    this.wayOut = wayOut;
    this.what = what;
  }

  /** For the use of something that has been refused itself. */
  public static Untranslatable again() {
    return new Untranslatable("", "");
  }

  /** The error, at this place unless a construct has the blame. */
  public Diagnostic said(Span otherwise) {
    Span place = Objects.requireNonNullElse(blamed(), otherwise);
    return what.isEmpty()
        ? Problem.NEEDS_UNTRANSLATED.at(place)
        : Problem.UNTRANSLATABLE.at(place, what, wayOut);
  }

  /** Runs work on a construct, and reports what it cannot translate; the result is then empty. */
  public static <T> Optional<T> reporting(Span place, Diagnostics diagnostics, Supplier<T> work) {
    try {
      return Optional.of(at(place, work));
    } catch (Untranslatable refusal) {
      diagnostics.report(refusal.said(place));
      return Optional.empty();
    } catch (Abandoned | FaultAt placed) {
      throw placed;
    } catch (RuntimeException fault) {
      throw new FaultAt(place, fault);
    }
  }
}
