package dev.ts2java.runtime.json.internal.model;

import dev.ts2java.runtime.json.JsonDefaults;
import java.lang.reflect.AnnotatedType;
import java.util.ArrayList;
import java.util.List;

/** Carries type arguments between a class, its supertypes and its defaults. */
public final class Generics {
  private Generics() {}

  /** Returns {@code subclass} with the arguments that make it a {@code parent}. */
  public static TypeUse narrow(TypeUse parent, Class<?> subclass) {
    if (subclass == parent.raw()) {
      return parent;
    }
    List<TypeUse> unknowns = new ArrayList<>();
    List<TypeUse> arguments = new ArrayList<>();
    for (int i = 0; i < subclass.getTypeParameters().length; i++) {
      unknowns.add(TypeUse.of(Object.class, List.of(), new Unknown(i)));
      arguments.add(TypeUse.of(subclass).argument(i));
    }
    if (!unknowns.isEmpty()) {
      unify(widen(TypeUse.of(subclass, unknowns, null), parent.raw()), parent, arguments);
    }
    return TypeUse.of(subclass, arguments, null);
  }

  /** Returns the arguments that a class's {@link JsonDefaults} names, where {@code use} is raw. */
  public static TypeUse withDefaults(TypeUse use) {
    if (use.arguments().isEmpty() && use.raw().getTypeParameters().length > 0) {
      for (Class<?> nested : use.raw().getDeclaredClasses()) {
        if (JsonDefaults.class.isAssignableFrom(nested)) {
          return widen(TypeUse.of(nested), JsonDefaults.class).argument(0);
        }
      }
    }
    return use;
  }

  /** Stands for the subclass's type variable at an index while it is solved for. */
  private record Unknown(int index) {}

  private static TypeUse widen(TypeUse use, Class<?> target) {
    for (AnnotatedType written : use.raw().getAnnotatedInterfaces()) {
      TypeUse parent = use.resolve(written);
      if (target.isAssignableFrom(parent.raw())) {
        return widen(parent, target);
      }
    }
    return use;
  }

  private static void unify(TypeUse pattern, TypeUse actual, List<TypeUse> solution) {
    if (pattern.origin() instanceof Unknown unknown) {
      solution.set(unknown.index(), actual);
    } else if (pattern.raw() == actual.raw()) {
      for (int i = 0; i < Math.min(pattern.arguments().size(), actual.arguments().size()); i++) {
        unify(pattern.argument(i), actual.argument(i), solution);
      }
    }
  }
}
