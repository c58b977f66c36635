package dev.ts2java.runtime.schema.internal.convert;

import dev.ts2java.runtime.Nullish;
import dev.ts2java.runtime.schema.internal.value.Values;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Adds null, undefined or both to another type. Where it holds one, that stands for the other. */
record NullStateTarget(Holder holder, Target content) implements Target {
  enum Holder {
    NULLABLE,
    NULL_IF_ABSENT,
    OPTIONAL,
    NULLISH,
    NULLISH_WITHOUT_NULL
  }

  @Override
  public @Nullable Object convert(@Nullable Object value, Conversion conversion) {
    Object bare = Values.bare(value);
    if (bare != null && !Values.isUndefined(bare)) {
      Object inside = content.convert(value, conversion);
      return switch (holder) {
        case NULLABLE, NULL_IF_ABSENT -> inside;
        case OPTIONAL -> Optional.ofNullable(inside);
        case NULLISH, NULLISH_WITHOUT_NULL -> Nullish.<Object>ofNullable(inside);
      };
    }
    if (holder == Holder.NULLISH) {
      return bare == null ? Nullish.ofNull() : Nullish.absent();
    }
    if (holder == Holder.NULLABLE && bare != null && content == AnyTarget.INSTANCE) {
      return bare;
    }
    if ((bare == null) != (holder == Holder.NULLABLE)) {
      conversion.loss += Conversion.DETOUR;
    }
    return switch (holder) {
      case NULLABLE, NULL_IF_ABSENT -> null;
      case OPTIONAL -> Optional.empty();
      case NULLISH, NULLISH_WITHOUT_NULL -> Nullish.absent();
    };
  }

  @Override
  public @Nullable Target property(String name) {
    return content.property(name);
  }

  @Override
  public boolean isUntyped() {
    return content.isUntyped();
  }
}
