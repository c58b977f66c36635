package dev.ts2java.runtime.schema.internal.convert;

import dev.ts2java.runtime.json.internal.model.Literals;
import dev.ts2java.runtime.json.internal.model.Models;
import dev.ts2java.runtime.schema.internal.value.Values;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A generated enum, or a record that stands for one and takes new values too. */
final class EnumTarget implements Target {
  private final Class<?> type;
  private final @Nullable Target others;
  private final Map<Object, Object> constants = new LinkedHashMap<>();

  EnumTarget(Class<?> type, @Nullable Target others) {
    this.type = type;
    this.others = others;
    for (Object constant : Literals.constantsOf(type)) {
      constants.putIfAbsent(Literals.of(constant), constant);
    }
  }

  @Override
  public @Nullable Object convert(@Nullable Object value, Conversion conversion) {
    Object bare = Values.key(Values.bare(value));
    Object constant =
        bare instanceof String || bare instanceof Double || bare instanceof Boolean
            ? constants.get(bare)
            : null;
    if (constant != null) {
      return constant;
    }
    if (others == null) {
      throw Target.misfit("a constant of " + Models.name(type), bare);
    }
    conversion.loss += Conversion.DETOUR;
    return others.convert(bare, conversion);
  }

  @Override
  public @Nullable Object placeholder(Conversion conversion) {
    return constants.isEmpty() ? convert(null, conversion) : constants.values().iterator().next();
  }
}
