package dev.ts2java.runtime.schema.internal;

import dev.ts2java.runtime.json.internal.io.Input;
import dev.ts2java.runtime.json.internal.io.Kind;
import dev.ts2java.runtime.schema.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Admits null or undefined, or parses a default in its place. */
public record MaybeNode(Node inner, Form form, @Nullable Preset standIn) implements Node {
  /** What it admits. */
  public enum Form {
    OPTIONAL(false, true, true),
    EXACT_OPTIONAL(false, false, true),
    NULLABLE(true, false, false),
    NULLISH(true, true, true),
    UNDEFINEDABLE(false, true, false);

    private final boolean takesNull;
    private final boolean takesUndefined;
    private final boolean takesAbsence;

    Form(boolean takesNull, boolean takesUndefined, boolean takesAbsence) {
      this.takesNull = takesNull;
      this.takesUndefined = takesUndefined;
      this.takesAbsence = takesAbsence;
    }

    public boolean takesAbsence() {
      return takesAbsence;
    }

    private boolean takes(@Nullable Object bare) {
      return bare == null ? takesNull : takesUndefined && Values.isUndefined(bare);
    }
  }

  @Override
  public @Nullable Object parse(@Nullable Object value, Run run) {
    if (!form.takes(value)) {
      return inner.parse(value, run);
    }
    if (standIn != null) {
      Object other = Values.bare(standIn.get());
      return form.takes(other) ? other : inner.parse(other, run);
    }
    if (value != null
        && run.dialect().optionalKeepsDefaults()
        && inner.absence() == Absence.DEFAULTED) {
      Outcome outcome = run.attempt(inner, value);
      return outcome.isAccepted() ? run.accept(outcome) : value;
    }
    return value;
  }

  @Override
  public @Nullable Object read(Input in, Run run) {
    return in.kind() == Kind.NULL ? parse(null, run) : inner.read(in, run);
  }

  @Override
  public Absence absence() {
    Absence own = inner.absence();
    return form.takesAbsence && own == Absence.REFUSED ? Absence.ADMITTED : own;
  }

  @Override
  public boolean mayBeLeftOut() {
    return form.takesAbsence || inner.mayBeLeftOut();
  }

  @Override
  public @Nullable List<@Nullable Object> values() {
    List<@Nullable Object> own = inner.values();
    if (own == null) {
      return null;
    }
    List<@Nullable Object> all = new ArrayList<>(own);
    if (form.takesNull) {
      all.add(null);
    }
    if (form.takesUndefined) {
      all.add(Values.UNDEFINED);
    }
    return all;
  }

  @Override
  public @Nullable Preset preset() {
    return standIn == null ? inner.preset() : standIn;
  }

  @Override
  public boolean transforms() {
    return standIn != null || inner.transforms();
  }
}
