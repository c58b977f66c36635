package dev.ts2java.translator.diff;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.translator.diff.wire.Judge;
import dev.ts2java.translator.diff.wire.Witness;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that has changed at one path. It is filled in while the versions are compared. */
public final class Finding {
  /**
   * A path, and where it is declared in each version that has it.
   *
   * @param type the named type that the path starts with
   */
  public record Site(String type, String path, @Nullable Span before, @Nullable Span after) {
    Site at(String name, @Nullable Span old, @Nullable Span current) {
      boolean declared = old != null || current != null;
      return new Site(type, path + "." + name, declared ? old : before, declared ? current : after);
    }
  }

  final Site site;
  final Set<String> wire = new LinkedHashSet<>();
  final Set<String> java = new LinkedHashSet<>();
  final Set<Party> breaks = EnumSet.noneOf(Party.class);
  private final Set<Party> undecided = EnumSet.noneOf(Party.class);
  private final Map<Party, Witness> witnesses = new EnumMap<>(Party.class);
  private final Set<String> alsoAt = new TreeSet<>();

  Finding(Site site) {
    this.site = site;
  }

  void rule(Party party, Judge.Ruling ruling) {
    Witness witness = ruling.witness();
    if (witness != null) {
      breaks.add(party);
      witnesses.merge(
          party, witness, (first, later) -> first.certain() || !later.certain() ? first : later);
    } else if (!ruling.fits()) {
      undecided.add(party);
    }
  }

  void breakJava(String clause) {
    java.add(clause);
    breaks.add(Party.JAVA);
  }

  /** Whether it says all that another does about the wire, so that one can stand for both. */
  boolean covers(Finding other) {
    return witnesses.keySet().containsAll(other.witnesses.keySet())
        && other.undecided().stream().allMatch(it -> undecided.contains(it) || breaks.contains(it));
  }

  /** A use of a generic type, which is found apart for its arguments, is not worth naming. */
  void absorb(Finding other, boolean isGeneric) {
    if (!isGeneric || other.breaks.contains(Party.JAVA)) {
      alsoAt.add(other.site.path());
    }
    if (other.breaks.contains(Party.JAVA) && breaks.add(Party.JAVA)) {
      java.add("it breaks callers of " + other.site.type());
    }
  }

  public Site site() {
    return site;
  }

  public String description() {
    boolean certain = witnesses.values().stream().allMatch(Witness::certain);
    Stream<String> caveat =
        certain
            ? Stream.empty()
            : Stream.of("A rule that was not run may refuse the witness on both sides.");
    Stream<String> inJava =
        java.isEmpty() ? Stream.empty() : Stream.of("In Java, " + String.join("; ", java) + ".");
    return Stream.of(wire.stream(), inJava, caveat)
        .flatMap(it -> it)
        .collect(Collectors.joining(" "));
  }

  public Set<Party> breaks() {
    return Collections.unmodifiableSet(breaks);
  }

  /** Those for whom there is neither a witness nor a proof that nothing breaks. */
  public List<Party> undecided() {
    return undecided.stream().filter(it -> !breaks.contains(it)).toList();
  }

  public Optional<Witness> witness(Party party) {
    return Optional.ofNullable(witnesses.get(party));
  }

  /** The other paths at which the same declaration has changed in the same way. */
  public List<String> alsoAt() {
    return List.copyOf(alsoAt);
  }
}
