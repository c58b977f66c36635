package dev.ts2java.runtime.json.internal.model;

import dev.ts2java.runtime.json.JsonNullIfArgument;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.AnnotatedWildcardType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A type with its arguments and annotations, and no type variable left in it. */
public final class TypeUse {
  /** What a type variable with no argument stands for: any JSON value. */
  public static final TypeUse UNBOUND =
      new TypeUse(
          Object.class,
          List.of(),
          Marks.NONE.with(Marks.Flag.NULLABLE).with(Marks.Flag.UNBOUND),
          null);

  private final Class<?> raw;
  private final List<TypeUse> arguments;
  private final Marks marks;
  private final @Nullable Object origin;

  /** Kept, since the arguments of an expanding generic share parts and can be huge as a tree. */
  private final int hash;

  private TypeUse(Class<?> raw, List<TypeUse> arguments, Marks marks, @Nullable Object origin) {
    this.raw = raw;
    this.arguments = arguments;
    this.marks = marks;
    this.origin = origin;
    this.hash = Objects.hash(raw, arguments, marks, origin);
  }

  /** Returns a class with no arguments. */
  public static TypeUse of(Class<?> raw) {
    return of(raw, List.of(), null);
  }

  /** Returns a type that has no annotations, with the object that it was made from, if any. */
  public static TypeUse of(Class<?> raw, List<TypeUse> arguments, @Nullable Object origin) {
    return new TypeUse(raw, arguments, Marks.NONE, origin);
  }

  public Class<?> raw() {
    return raw;
  }

  public List<TypeUse> arguments() {
    return arguments;
  }

  public Marks marks() {
    return marks;
  }

  /** Returns the JSON library's own form of a type that its caller named, and else null. */
  public @Nullable Object origin() {
    return origin;
  }

  /** Returns a type argument. Where a raw type has none, that is the variable's bound. */
  public TypeUse argument(int index) {
    if (index < arguments.size()) {
      return arguments.get(index);
    }
    Type bound = raw.getTypeParameters()[index].getBounds()[0];
    Type erased = bound instanceof ParameterizedType generic ? generic.getRawType() : bound;
    return erased instanceof Class<?> type && type != Object.class
        ? of(type).with(Marks.NONE.with(Marks.Flag.NULLABLE))
        : UNBOUND;
  }

  public TypeUse with(Marks other) {
    return other.equals(marks) ? this : new TypeUse(raw, arguments, other, origin);
  }

  /** Returns this type for a place where Java's null cannot stand. */
  public TypeUse nonNull() {
    return with(marks.nonNull());
  }

  /** Resolves a type that is written in this type's class. */
  public TypeUse resolve(AnnotatedType type) {
    TypeUse use = resolveUnmarked(type);
    Marks found = use.marks.under(type);
    if (type.isAnnotationPresent(JsonNullIfArgument.class)
        && type instanceof AnnotatedParameterizedType nullish
        && !resolveUnmarked(nullish.getAnnotatedActualTypeArguments()[0])
            .marks
            .has(Marks.Flag.NULLABLE)) {
      found = found.with(Marks.Flag.REFUSES_NULL);
    }
    return use.with(found);
  }

  private TypeUse resolveUnmarked(AnnotatedType type) {
    if (type instanceof AnnotatedWildcardType wildcard) {
      TypeUse bound = resolve(wildcard.getAnnotatedUpperBounds()[0]);
      return bound.equals(of(Object.class)) ? UNBOUND : bound;
    }
    if (type instanceof AnnotatedParameterizedType generic
        && generic.getType() instanceof ParameterizedType plain) {
      List<TypeUse> resolved = new ArrayList<>();
      for (AnnotatedType argument : generic.getAnnotatedActualTypeArguments()) {
        resolved.add(resolve(argument));
      }
      return of((Class<?>) plain.getRawType(), resolved, null);
    }
    if (type.getType() instanceof Class<?> plain) {
      return of(plain);
    }
    int index = Arrays.<Type>asList(raw.getTypeParameters()).indexOf(type.getType());
    return index < 0 ? UNBOUND : argument(index);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this
        || (other instanceof TypeUse that
            && hash == that.hash
            && raw == that.raw
            && marks.equals(that.marks)
            && arguments.equals(that.arguments)
            && Objects.equals(origin, that.origin));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
