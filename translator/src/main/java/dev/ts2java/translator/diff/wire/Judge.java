package dev.ts2java.translator.diff.wire;

import dev.ts2java.translator.diff.shape.Alternative;
import dev.ts2java.translator.diff.shape.Shape;
import dev.ts2java.translator.diff.shape.Structure;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says whether a difference at one place breaks the reader of a whole document. */
public final class Judge {
  /** With neither a witness nor a proof that it {@code fits}, it is undecided. */
  public record Ruling(boolean fits, @Nullable Witness witness) {
    static final Ruling FITS = new Ruling(true, null);
  }

  private final Inclusion inclusion = new Inclusion();

  /** Of some alternatives that the writer has at the place. */
  public Ruling ofValues(List<Alternative> values, Trail writer, Trail reader) {
    return of(inclusion.of(values, reader.shape()), writer, reader);
  }

  /** Of the writer's leaving the place out. */
  public Ruling ofAbsence(Trail writer, Trail reader) {
    Trail.Outer made = Objects.requireNonNull(writer.outer());
    if (reader.shape().optional()) {
      return Ruling.FITS;
    }
    List<Sample> objects =
        inclusion.samples.around(made.whole(), made.step(), null).stream().toList();
    return objects.isEmpty()
        ? Ruling.FITS
        : search(
            objects, made.trail(), Objects.requireNonNull(reader.outer()).trail(), writer.steps());
  }

  /** Of the checks and the length of an object or an array, whatever its parts are. */
  public Ruling ofWhole(Alternative made, Alternative taken, Trail writer, Trail reader) {
    Alternative loosened = new Alternative(anyParts(taken), taken.checks(), List.of(), true);
    Inclusion.Outcome outcome = inclusion.of(List.of(made), Shape.NOTHING.with(List.of(loosened)));
    return of(outcome, writer, reader);
  }

  /** Of the properties that the reader's member of a union drops. */
  public Ruling ofDropped(Alternative made, Alternative taken, Trail writer, Trail reader) {
    return of(inclusion.ofDropped(made, taken, reader.shape()), writer, reader);
  }

  /** Whether each takes all that the other makes. */
  public boolean areInterchangeable(Alternative one, Alternative other) {
    return inclusion.of(List.of(one), Shape.NOTHING.with(List.of(other))).fits()
        && inclusion.of(List.of(other), Shape.NOTHING.with(List.of(one))).fits();
  }

  private static Structure anyParts(Alternative whole) {
    if (whole.structure() instanceof Structure.Items it) {
      Structure.Items.Content content = it.content();
      return new Structure.Items(
          () ->
              new Structure.Items.Content(
                  Collections.nCopies(content.first().size(), Shape.ANYTHING),
                  content.rest() == null ? null : Shape.ANYTHING,
                  List.of(),
                  content.least()));
    }
    return Structure.Scalar.ANY;
  }

  private Ruling of(Inclusion.Outcome outcome, Trail writer, Trail reader) {
    return outcome.fits()
        ? Ruling.FITS
        : search(outcome.counterexamples(), writer, reader, writer.steps());
  }

  /** Another member of a union on the way out may admit a value, or all that the writer makes. */
  private Ruling search(List<Sample> values, Trail writer, Trail reader, List<Step> steps) {
    Witness witness =
        values.stream()
            .flatMap(it -> documentOf(it, writer).stream())
            .flatMap(it -> Stream.ofNullable(confirmed(it, writer, reader, steps)))
            .min(Comparator.comparing(it -> !it.certain()))
            .orElse(null);
    Trail.Outer made = writer.outer();
    Trail.Outer taken = reader.outer();
    while (witness == null && made != null && taken != null) {
      Shape around = taken.trail().shape();
      Inclusion.Outcome outcome = inclusion.of(List.of(made.whole()), around);
      if (outcome.fits()) {
        return Ruling.FITS;
      } else if (around.alternatives().stream().filter(it -> !it.isNull()).count() > 1) {
        return search(outcome.counterexamples(), made.trail(), taken.trail(), steps);
      }
      made = made.trail().outer();
      taken = taken.trail().outer();
    }
    return new Ruling(false, witness);
  }

  private Optional<Sample> documentOf(Sample value, Trail trail) {
    Trail.Outer outer = trail.outer();
    return outer == null
        ? Optional.of(value).filter(it -> it.isWithin(Inclusion.PARTS))
        : inclusion
            .samples
            .around(outer.whole(), outer.step(), value)
            .flatMap(it -> documentOf(it, outer.trail()));
  }

  private static @Nullable Witness confirmed(
      Sample document, Trail writer, Trail reader, List<Step> steps) {
    Verdict admitted = Membership.of(writer.root().shape(), document.value());
    return admitted != Verdict.NO
            && Membership.of(reader.root().shape(), document.value()) == Verdict.NO
        ? Witness.of(document, steps, admitted == Verdict.YES)
        : null;
  }
}
