package dev.ts2java.translator;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.translator.diff.Finding;
import dev.ts2java.translator.diff.Party;
import dev.ts2java.translator.diff.wire.Witness;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What has changed at one place of a model, and whom that breaks. */
public final class Change {
  /** Whom a change can break. */
  public enum Break {
    /** They refuse JSON that the new model allows. */
    OLD_READERS,
    /** The new model refuses their JSON. */
    OLD_WRITERS,
    /** Callers of the generated classes stop compiling. */
    JAVA;

    /** As the command line spells it, such as {@code old-readers}. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  private final Finding finding;
  private final @Nullable Span span;

  Change(Finding finding, @Nullable Span span) {
    this.finding = finding;
    this.span = span;
  }

  /** The named type that {@link #path} starts with, qualified by its namespaces. */
  public String type() {
    return finding.site().type();
  }

  /** A type and the properties that lead to the change, such as {@code Order.note}. */
  public String path() {
    return finding.site().path();
  }

  /** What has changed, for people to read; the wording may change. */
  public String description() {
    return finding.description();
  }

  /** Whom it breaks; nobody where it is compatible or undecided. */
  public List<Break> breaks() {
    return published(finding.breaks());
  }

  /** Those whom it may break, as where a refinement has changed. */
  public List<Break> undecided() {
    return published(finding.undecided());
  }

  /**
   * For a break on the wire, JSON of the whole {@link #type} that one version allows and the other
   * refuses.
   */
  public Optional<String> witness(Break broken) {
    return finding.witness(Party.valueOf(broken.name())).map(Witness::json);
  }

  /** The witness for people to read: of a long one, only the part that leads to the change. */
  public Optional<String> witnessExcerpt(Break broken) {
    return finding.witness(Party.valueOf(broken.name())).map(Witness::excerpt);
  }

  /** The other paths that have the same change, as by inheriting the property. */
  public List<String> alsoAt() {
    return finding.alsoAt();
  }

  /** The declaration in the new version or, for what is gone, in the old one. */
  public Optional<Diagnostic.Location> location() {
    return Optional.ofNullable(span).map(Diagnostic.Location::new);
  }

  /** The form {@code path: description}. */
  @Override
  public String toString() {
    return path() + ": " + description();
  }

  private static List<Break> published(Collection<Party> parties) {
    return parties.stream().map(it -> Break.valueOf(it.name())).toList();
  }
}
