package dev.ts2java.translator.diff.wire;

import dev.ts2java.translator.diff.shape.Alternative;
import dev.ts2java.translator.diff.shape.Check;
import dev.ts2java.translator.diff.shape.Shape;
import dev.ts2java.translator.diff.shape.Structure;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a reader takes all that a writer makes. A writer makes only the properties that
 * it declares. A pair that is met inside its own comparison is assumed to fit.
 */
public final class Inclusion {
  /** How many counterexamples are kept, since the places around one may admit it after all. */
  private static final int KEPT = 6;

  /** Into how many objects one may be split, to be matched against a union's members. */
  private static final int SPLITS = 64;

  /** The most parts that a counterexample may have. */
  static final int PARTS = 200_000;

  /** It fits, or else here are values that show it does not; with none, it is undecided. */
  public record Outcome(boolean fits, List<Sample> counterexamples) {
    static final Outcome FITS = new Outcome(true, List.of());

    Outcome and(Outcome other) {
      return new Outcome(
          fits && other.fits,
          Stream.concat(counterexamples.stream(), other.counterexamples.stream())
              .limit(KEPT)
              .toList());
    }
  }

  private record Pair(Alternative written, Shape read) {}

  final Samples samples = new Samples();
  private final Map<Pair, Outcome> outcomes = new HashMap<>();

  /** The pairs that fit so far, in order. A failure takes back those that may rest on it. */
  private final Deque<Pair> assumed = new ArrayDeque<>();

  /** Of the values alone, whether or not the place may be left out. */
  public Outcome of(List<Alternative> written, Shape read) {
    Outcome outcome = Outcome.FITS;
    for (Alternative it : written) {
      outcome = it.written() ? outcome.and(of(it, read)) : outcome;
    }
    return outcome;
  }

  private Outcome of(Alternative written, Shape read) {
    Pair pair = new Pair(written, read);
    Outcome outcome = outcomes.putIfAbsent(pair, Outcome.FITS);
    if (outcome != null) {
      return outcome;
    }
    int before = assumed.size();
    outcome = samples.of(written).isEmpty() ? Outcome.FITS : decide(written, read, SPLITS);
    if (outcome.fits()) {
      assumed.push(pair);
    } else {
      while (assumed.size() > before) {
        outcomes.remove(assumed.pop());
      }
      outcomes.put(pair, outcome);
    }
    return outcome;
  }

  private Outcome decide(Alternative written, Shape read, int splits) {
    Structure structure = written.structure();
    List<Sample> suspects = new ArrayList<>();
    for (Alternative reader : read.alternatives()) {
      Outcome parts = ofStructure(written, reader, read);
      if (parts.fits() && passesChecks(written, reader)) {
        return Outcome.FITS;
      }
      suspects.addAll(parts.counterexamples());
    }
    if (structure instanceof Structure.Literal it
        && CheckRunner.run(written.checks(), it.value()) == Verdict.NO) {
      return Outcome.FITS;
    }
    List<Check> checks = read.alternatives().stream().flatMap(it -> it.checks().stream()).toList();
    List<Sample> found =
        Stream.of(
                suspects.stream(),
                merged(written, suspects),
                samples.tried(written, checks),
                unlisted(read))
            .flatMap(it -> it)
            .filter(it -> it.isWithin(PARTS))
            .filter(it -> Membership.of(read, it.value()) == Verdict.NO)
            .filter(it -> Membership.of(written, it.value()) != Verdict.NO)
            .limit(KEPT)
            .toList();
    return found.isEmpty() && Tags.objectsOf(read).size() > 1
        ? split(written, read, splits)
        : new Outcome(false, found);
  }

  /** A string and a number that no literal of the reader's is. */
  private static Stream<Sample> unlisted(Shape read) {
    int count = read.alternatives().size();
    return IntStream.rangeClosed(0, count)
        .boxed()
        .flatMap(i -> Stream.of(new Sample("a" + i), new Sample((double) i)));
  }

  private static boolean passesChecks(Alternative written, Alternative reader) {
    return Implication.holds(written.checks(), reader.checks())
        || (written.structure() instanceof Structure.Literal it
            && CheckRunner.run(reader.checks(), it.value()) == Verdict.YES);
  }

  private Outcome ofStructure(Alternative written, Alternative reader, Shape read) {
    Structure made = written.structure();
    Structure taken = reader.structure();
    if (made instanceof Structure.Properties one && taken instanceof Structure.Properties other) {
      return Tags.conflict(written, reader)
          ? new Outcome(false, List.of())
          : ofObject(one, other).and(ofDropped(written, reader, read));
    } else if (made instanceof Structure.Items && taken instanceof Structure.Items other) {
      return ofArray(written, other);
    }
    boolean fits =
        made.equals(taken)
            || (taken == Structure.Scalar.ANY
                && !written.isNull()
                && (!(made instanceof Structure.Unknown)
                    || Membership.of(read, null) == Verdict.YES))
            || (made instanceof Structure.Literal it
                && ((taken == Structure.Scalar.STRING && it.value() instanceof String)
                    || (taken == Structure.Scalar.NUMBER && it.value() instanceof Double)));
    return new Outcome(fits, List.of());
  }

  private Outcome ofObject(Structure.Properties written, Structure.Properties reader) {
    Set<String> names = new LinkedHashSet<>(written.content().named().keySet());
    names.addAll(reader.content().named().keySet());
    Step.undeclared(written, reader).forEach(it -> names.add(it.name()));
    Outcome outcome = Outcome.FITS;
    for (String name : names) {
      Shape made = Membership.written(written, name);
      Shape taken = Membership.read(reader, name);
      if (made.optional() && !taken.optional()) {
        outcome =
            outcome.and(new Outcome(false, samples.object(written, name, null).stream().toList()));
      }
      outcome = outcome.and(under(written, name, of(made.alternatives(), taken)));
      if (outcome.counterexamples().size() == KEPT) {
        break;
      }
    }
    return outcome;
  }

  private Outcome under(Structure.Properties object, String name, Outcome part) {
    return new Outcome(
        part.fits(),
        part.counterexamples().stream()
            .flatMap(it -> samples.object(object, name, it).stream())
            .toList());
  }

  /** Under a sealed interface, a property that the member drops must fit another that has it. */
  public Outcome ofDropped(Alternative written, Alternative reader, Shape union) {
    Outcome outcome = Outcome.FITS;
    if (union.checksDropped()
        && written.structure() instanceof Structure.Properties made
        && reader.structure() instanceof Structure.Properties taken) {
      Set<String> names = new LinkedHashSet<>(made.content().named().keySet());
      if (!made.content().indexes().isEmpty()) {
        Tags.objectsOf(union).forEach(it -> names.addAll(it.content().named().keySet()));
      }
      for (String name : names.stream().filter(it -> Membership.drops(taken, it)).toList()) {
        List<Alternative> declared =
            union.alternatives().stream()
                .filter(it -> !Tags.conflict(written, it))
                .flatMap(
                    other ->
                        other.structure() instanceof Structure.Properties it
                                && Membership.declares(it, name)
                            ? Membership.written(it, name).alternatives().stream()
                            : Stream.empty())
                .toList();
        if (!declared.isEmpty()) {
          List<Alternative> values = Membership.written(made, name).alternatives();
          outcome = outcome.and(under(made, name, of(values, Shape.NOTHING.with(declared))));
        }
      }
    }
    return outcome;
  }

  private Outcome ofArray(Alternative written, Structure.Items reader) {
    Structure.Items items = (Structure.Items) written.structure();
    Outcome outcome = ofLength(written, reader);
    for (Step step : Step.shared(items, reader)) {
      Outcome part =
          of(
              items.content().at(step.index(), step.length()).alternatives(),
              reader.content().at(step.index(), step.length()));
      List<Sample> wholes =
          part.counterexamples().stream()
              .flatMap(it -> samples.around(written, step, it).stream())
              .toList();
      outcome = outcome.and(new Outcome(part.fits(), wholes));
    }
    return outcome;
  }

  private Outcome ofLength(Alternative written, Structure.Items reader) {
    Structure.Items items = (Structure.Items) written.structure();
    List<Sample> refused =
        IntStream.rangeClosed(0, items.content().span() + reader.content().span())
            .filter(it -> items.content().admitsLength(it) && !reader.content().admitsLength(it))
            .boxed()
            .flatMap(it -> samples.array(items, it, -1, new Sample(null)).stream())
            .limit(KEPT)
            .toList();
    return new Outcome(refused.isEmpty(), refused);
  }

  /** Objects that have what several members refuse, since each alone may fit another member. */
  private Stream<Sample> merged(Alternative written, List<Sample> suspects) {
    if (samples.of(written).map(Sample::value).orElse(null) instanceof Map<?, ?> plain) {
      Map<Object, @Nullable Object> all = new LinkedHashMap<>(plain);
      List<Sample> merged = new ArrayList<>();
      for (Sample suspect : suspects) {
        if (suspect.value() instanceof Map<?, ?> object) {
          object.forEach(
              (name, value) -> {
                if (!plain.containsKey(name) || !Objects.equals(plain.get(name), value)) {
                  all.put(name, value);
                }
              });
          merged.add(new Sample(new LinkedHashMap<>(all)));
        }
      }
      return merged.stream();
    } else if (written.structure() instanceof Structure.Items it && it.content().span() == 1) {
      List<@Nullable Object> all = new ArrayList<>();
      suspects.forEach(suspect -> all.addAll((List<?>) Objects.requireNonNull(suspect.value())));
      return Stream.of(new Sample(all));
    }
    return Stream.empty();
  }

  /** {@code {k: "a" | "b"}} fits {@code {k: "a"} | {k: "b"}}, although it fits neither member. */
  private Outcome split(Alternative written, Shape read, int splits) {
    if (written.structure() instanceof Structure.Properties object) {
      for (Map.Entry<String, Structure.Property> entry : object.content().named().entrySet()) {
        String name = entry.getKey();
        Shape shape = entry.getValue().shape();
        List<Shape> cases = new ArrayList<>(shape.optional() ? List.of(Shape.ABSENT) : List.of());
        shape.written().forEach(it -> cases.add(Shape.NOTHING.with(List.of(it))));
        boolean matters =
            Tags.objectsOf(read).stream()
                .map(it -> Membership.read(it, name))
                .anyMatch(
                    it ->
                        (shape.optional() && !it.optional())
                            || !of(shape.alternatives(), it).fits());
        if (cases.size() > 1 && cases.size() <= splits && matters) {
          return cases.stream()
              .map(it -> decide(narrowed(written, name, it), read, splits / cases.size()))
              .reduce(Outcome.FITS, Outcome::and);
        }
      }
    }
    return new Outcome(false, List.of());
  }

  private static Alternative narrowed(Alternative object, String name, Shape shape) {
    Structure.Properties.Members content = ((Structure.Properties) object.structure()).content();
    Map<String, Structure.Property> named = new LinkedHashMap<>(content.named());
    named.put(name, new Structure.Property(shape, null));
    return new Alternative(
        new Structure.Properties(
            () -> new Structure.Properties.Members(named, content.indexes(), content.closed())),
        object.checks(),
        List.of(),
        true);
  }
}
