package dev.ts2java.spring.internal.describe;

import dev.ts2java.runtime.Nullish;
import dev.ts2java.runtime.json.internal.model.Marks;
import dev.ts2java.runtime.json.internal.model.TypeUse;
import dev.ts2java.runtime.schema.internal.Node;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where a value stands.
 *
 * @param written its type in the source, which has Bean Validation's annotations
 * @param rules the part of a schema that reads it
 */
record Place(TypeUse use, @Nullable AnnotatedType written, @Nullable Node rules) {
  static Place of(TypeUse owner, AnnotatedType written, @Nullable Node rules) {
    return new Place(owner.resolve(written), written, rules);
  }

  Place argument(int index, @Nullable Node inner) {
    return new Place(
        use.argument(index),
        written instanceof AnnotatedParameterizedType generic
            ? generic.getAnnotatedActualTypeArguments()[index]
            : null,
        inner);
  }

  /** Returns the place inside any {@code Optional} or {@code Nullish}. */
  Place content() {
    if (!isWrapper()) {
      return this;
    }
    Place inner = argument(0, rules);
    return new Place(inner.use.nonNull(), inner.written, rules).content();
  }

  boolean admitsNull() {
    return use.marks().has(Marks.Flag.NULLABLE)
        || (use.raw() == Nullish.class && !use.marks().has(Marks.Flag.REFUSES_NULL))
        || (isWrapper() && new Place(use.argument(0).nonNull(), null, null).admitsNull());
  }

  boolean admitsAbsence() {
    return isWrapper() || use.marks().has(Marks.Flag.OPTIONAL);
  }

  private boolean isWrapper() {
    return use.raw() == Optional.class || use.raw() == Nullish.class;
  }
}
