package dev.ts2java.runtime.schema.internal;

import dev.ts2java.runtime.schema.internal.value.Values;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A literal or an enum. */
public final class ChoiceNode implements Node {
  private final Flaw flaw;
  private final List<@Nullable Object> values;
  private final Set<Object> keys = new HashSet<>();

  public ChoiceNode(Flaw flaw, List<@Nullable Object> values) {
    this.flaw = flaw;
    this.values = values;
    for (Object value : values) {
      keys.add(Values.key(value));
    }
  }

  @Override
  public @Nullable Object parse(@Nullable Object value, Run run) {
    // An object is no literal, and may be too deep to hash.
    if ((value != null && Values.isObject(value)) || !keys.contains(Values.key(value))) {
      run.refuse(this, flaw, value, values);
    }
    return value;
  }

  @Override
  public List<@Nullable Object> values() {
    return values;
  }

  @Override
  public boolean transforms() {
    return false;
  }
}
