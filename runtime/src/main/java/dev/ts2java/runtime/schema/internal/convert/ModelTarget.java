package dev.ts2java.runtime.schema.internal.convert;

import dev.ts2java.runtime.Nullish;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.json.internal.codec.Lazy;
import dev.ts2java.runtime.json.internal.model.TypeUse;
import dev.ts2java.runtime.schema.internal.value.Fields;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A generated type, whose form is found on first use so that it can refer to itself. */
final class ModelTarget implements Target {
  private final Class<?> type;

  /** An instance of a generic class may hold other types than are asked for. */
  private final boolean trustsInstances;

  private final Lazy<Target> form;

  ModelTarget(TypeUse use, Supplier<Target> form) {
    this.type = use.raw();
    this.trustsInstances = use.arguments().isEmpty();
    this.form = new Lazy<>(form);
  }

  @Override
  public @Nullable Object convert(@Nullable Object value, Conversion conversion) {
    if (trustsInstances && !(value instanceof Fields)) {
      Object present =
          value instanceof Optional<?> || value instanceof Nullish<?> ? Js.bare(value) : value;
      if (type.isInstance(present)) {
        return present;
      }
    }
    return form.get().convert(value, conversion);
  }

  @Override
  public @Nullable Object placeholder(Conversion conversion) {
    return form.get().placeholder(conversion);
  }

  @Override
  public @Nullable Target property(String name) {
    return form.get().property(name);
  }

  @Override
  public @Nullable Class<?> ready() {
    return trustsInstances ? type : null;
  }

  @Override
  public boolean isUntyped() {
    return form.get().isUntyped();
  }
}
