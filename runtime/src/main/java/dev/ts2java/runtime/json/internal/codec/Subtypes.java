package dev.ts2java.runtime.json.internal.codec;

import dev.ts2java.runtime.json.internal.model.Generics;
import dev.ts2java.runtime.json.internal.model.Models;
import dev.ts2java.runtime.json.internal.model.TypeUse;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds the codec for a value that stands under an interface type, from the value's own class. */
final class Subtypes {
  private final TypeUse parent;
  private final Codecs codecs;
  private final Map<Class<?>, Codec> generic = new ConcurrentHashMap<>();

  Subtypes(TypeUse parent, Codecs codecs) {
    this.parent = parent;
    this.codecs = codecs;
  }

  /** Returns null if no generated class below the interface has the value as an instance. */
  @Nullable Codec of(Object value) {
    Class<?> model = Models.nearest(value.getClass());
    if (model == null || model == parent.raw() || !parent.raw().isAssignableFrom(model)) {
      return null;
    }
    if (parent.arguments().isEmpty() || model.getTypeParameters().length == 0) {
      return codecs.ofModel(model);
    }
    return generic.computeIfAbsent(model, type -> codecs.of(Generics.narrow(parent, type)));
  }
}
