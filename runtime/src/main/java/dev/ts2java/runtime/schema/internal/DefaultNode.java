package dev.ts2java.runtime.schema.internal;

import dev.ts2java.runtime.json.internal.io.Input;
import dev.ts2java.runtime.schema.internal.value.Values;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Has a value for undefined. */
public record DefaultNode(Node inner, Preset preset, Use use) implements Node {
  /** What becomes of the default. */
  public enum Use {
    /** It is the result, whatever the rules say. */
    TAKEN,
    /** It is the input. */
    PARSED,
    /** Only a builder uses it. */
    NOTED
  }

  @Override
  public @Nullable Object parse(@Nullable Object value, Run run) {
    if (use == Use.NOTED) {
      return inner.parse(value, run);
    }
    if (Values.isUndefined(value)) {
      return use == Use.TAKEN ? preset.get() : inner.parse(Values.bare(preset.get()), run);
    }
    if (use == Use.TAKEN && run.checksOutput() && isDefault(value)) {
      return value;
    }
    return orDefault(inner.parse(value, run));
  }

  @Override
  public @Nullable Object read(Input in, Run run) {
    return orDefault(inner.read(in, run));
  }

  private boolean isDefault(@Nullable Object value) {
    return preset.isConstant()
        && Objects.equals(Values.content(value, 0), Values.content(preset.get(), 0));
  }

  private @Nullable Object orDefault(@Nullable Object result) {
    return use == Use.TAKEN && Values.isUndefined(Values.bare(result)) ? preset.get() : result;
  }

  @Override
  public Absence absence() {
    return Absence.DEFAULTED;
  }

  @Override
  public boolean mayBeLeftOut() {
    return use == Use.NOTED && inner.mayBeLeftOut();
  }

  @Override
  public boolean transforms() {
    return use != Use.NOTED || inner.transforms();
  }

  @Override
  public Node core() {
    return use == Use.NOTED ? inner.core() : this;
  }
}
