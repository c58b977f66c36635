package dev.ts2java.runtime.schema.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The first option that fits, or where it is exclusive, the only one. */
public record UnionNode(List<Node> options, boolean isExclusive) implements Node {
  @Override
  public @Nullable Object parse(@Nullable Object value, Run run) {
    return run.once(this, value, () -> choose(value, run));
  }

  private @Nullable Object choose(@Nullable Object value, Run run) {
    List<Outcome> failures = new ArrayList<>();
    Outcome match = null;
    for (Node option : options) {
      Outcome outcome = run.attempt(option, value);
      if (!outcome.isAccepted()) {
        failures.add(outcome);
      } else if (!isExclusive || run.checksOutput()) {
        return run.accept(outcome);
      } else if (match == null) {
        match = outcome;
      } else {
        run.refuse(this, Flaw.AMBIGUOUS, value, this);
        return value;
      }
    }
    if (match != null) {
      return run.accept(match);
    }
    return run.accept(run.dialect().noOptionFits(this, value, failures));
  }

  @Override
  public List<Node> options() {
    return options;
  }

  /** Returns the outcome that blames no option. */
  public Outcome failure(@Nullable Object value, Severity severity) {
    return new Outcome(
        value, List.of(Finding.of(new Fault(Flaw.UNION, value, this), severity, this)));
  }

  @Override
  public Absence absence() {
    return options.stream()
        .map(Node::absence)
        .max(Comparator.naturalOrder())
        .orElse(Absence.REFUSED);
  }

  @Override
  public boolean mayBeLeftOut() {
    return options.stream().anyMatch(Node::mayBeLeftOut);
  }

  @Override
  public @Nullable List<@Nullable Object> values() {
    List<@Nullable Object> all = new ArrayList<>();
    for (Node option : options) {
      List<@Nullable Object> own = option.values();
      if (own == null) {
        return null;
      }
      all.addAll(own);
    }
    return all;
  }

  @Override
  public List<Node> fieldsNamed(String name) {
    return options.stream().flatMap(option -> option.fieldsNamed(name).stream()).toList();
  }

  @Override
  public @Nullable Preset preset() {
    for (Node option : options) {
      Preset own = option.preset();
      if (own != null) {
        return own;
      }
    }
    return null;
  }

  @Override
  public String kind() {
    return "union";
  }

  @Override
  public boolean transforms() {
    return options.stream().anyMatch(Node::transforms);
  }
}
