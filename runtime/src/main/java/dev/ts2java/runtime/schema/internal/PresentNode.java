package dev.ts2java.runtime.schema.internal;

import dev.ts2java.runtime.schema.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Refuses null or undefined, which the node inside admits. */
public record PresentNode(Node inner, Form form) implements Node {
  /** What it refuses. */
  public enum Form {
    NON_OPTIONAL,
    NON_NULLABLE,
    NON_NULLISH,
    /** zod 4's, which lets a default inside it stand in. */
    DEFINED_RESULT;

    private boolean refuses(@Nullable Object bare) {
      return bare == null
          ? this == NON_NULLABLE || this == NON_NULLISH
          : this != NON_NULLABLE && Values.isUndefined(bare);
    }
  }

  @Override
  public @Nullable Object parse(@Nullable Object value, Run run) {
    if (form != Form.DEFINED_RESULT && form.refuses(value)) {
      return run.wrongType(this, value);
    }
    int mark = run.mark();
    Object result = inner.parse(value, run);
    boolean judges = form != Form.DEFINED_RESULT || run.mark() == mark;
    return judges && form.refuses(Values.bare(result))
        ? run.wrongType(this, Values.bare(result))
        : result;
  }

  @Override
  public String kind() {
    return "nonoptional";
  }

  @Override
  public Absence absence() {
    return Absence.REFUSED;
  }

  @Override
  public boolean mayBeLeftOut() {
    return false;
  }

  @Override
  public @Nullable List<@Nullable Object> values() {
    List<@Nullable Object> own = inner.values();
    if (own == null) {
      return null;
    }
    List<@Nullable Object> fewer = new ArrayList<>(own);
    fewer.removeIf(form::refuses);
    return fewer;
  }
}
