package dev.ts2java.runtime.json.internal.model;

import dev.ts2java.runtime.json.JsonForeign;
import dev.ts2java.runtime.json.JsonLiteral;
import dev.ts2java.runtime.json.JsonMinItems;
import dev.ts2java.runtime.json.JsonNonPrimitive;
import dev.ts2java.runtime.json.JsonOpaque;
import dev.ts2java.runtime.json.JsonOptional;
import dev.ts2java.runtime.json.JsonPattern;
import dev.ts2java.runtime.json.JsonQuoted;
import java.lang.reflect.AnnotatedType;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * What the annotations on one use of a type say about its JSON.
 *
 * @param literals the only values admitted, as {@link Literals} holds them; empty for no limit
 */
public record Marks(
    Set<Flag> flags, List<Object> literals, @Nullable String pattern, int minItems) {
  public static final Marks NONE = new Marks(Set.of(), List.of(), null, 0);

  /** The marks that are either there or not. */
  public enum Flag {
    /** Null in Java is null in JSON. */
    NULLABLE,
    /** Null in Java is absent in JSON. */
    OPTIONAL,
    /** A {@code Nullish} that does not admit null. */
    REFUSES_NULL,
    NON_PRIMITIVE,
    OPAQUE,
    FOREIGN,
    QUOTED,
    /** An {@code Object} that stands for a type variable whose argument is unknown. */
    UNBOUND
  }

  public boolean has(Flag flag) {
    return flags.contains(flag);
  }

  public Marks with(Flag flag) {
    Set<Flag> more = new HashSet<>(flags);
    more.add(flag);
    return new Marks(Set.copyOf(more), literals, pattern, minItems);
  }

  /** Returns these marks for a place where Java's null cannot stand. */
  Marks nonNull() {
    Set<Flag> fewer = new HashSet<>(flags);
    fewer.remove(Flag.NULLABLE);
    fewer.remove(Flag.OPTIONAL);
    return new Marks(Set.copyOf(fewer), literals, pattern, minItems);
  }

  /** Returns these marks, overlaid with the annotations on {@code type}. */
  Marks under(AnnotatedType type) {
    Marks marks = this;
    if (type.isAnnotationPresent(JsonOptional.class)) {
      marks = marks.nonNull().with(Flag.OPTIONAL);
    } else if (type.isAnnotationPresent(Nullable.class)) {
      marks = marks.with(Flag.NULLABLE);
    } else if (type.isAnnotationPresent(NonNull.class)) {
      marks = marks.nonNull();
    }
    if (type.isAnnotationPresent(JsonNonPrimitive.class)) {
      marks = marks.with(Flag.NON_PRIMITIVE);
    }
    if (type.isAnnotationPresent(JsonOpaque.class)) {
      marks = marks.with(Flag.OPAQUE);
    }
    if (type.isAnnotationPresent(JsonForeign.class)) {
      marks = marks.with(Flag.FOREIGN);
    }
    if (type.isAnnotationPresent(JsonQuoted.class)) {
      marks = marks.with(Flag.QUOTED);
    }
    JsonLiteral literal = type.getAnnotation(JsonLiteral.class);
    JsonPattern regex = type.getAnnotation(JsonPattern.class);
    JsonMinItems least = type.getAnnotation(JsonMinItems.class);
    return new Marks(
        marks.flags,
        literal == null ? literals : Literals.listedBy(literal),
        regex == null ? pattern : regex.value(),
        least == null ? minItems : least.value());
  }
}
