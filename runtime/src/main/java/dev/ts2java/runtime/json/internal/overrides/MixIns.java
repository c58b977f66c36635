package dev.ts2java.runtime.json.internal.overrides;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.ts2java.runtime.json.internal.model.Key;
import dev.ts2java.runtime.json.internal.model.Layout;
import dev.ts2java.runtime.json.internal.model.Models;
import dev.ts2java.runtime.json.internal.model.TypeUse;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A mapper's mix-ins and ignored properties, as they bear on generated classes. */
public final class MixIns {
  /** Those that hide properties, and those that only describe them. */
  private static final Set<String> HARMLESS =
      Set.of(
          "@JsonIgnoreProperties",
          "@JsonIncludeProperties",
          "@JsonClassDescription",
          "@JsonPropertyDescription",
          "@JsonRootName",
          "@JsonTypeName");

  private final Function<Class<?>, @Nullable Class<?>> mixInOf;
  private final Function<Class<?>, JsonIgnoreProperties.@Nullable Value> ignoralsOf;

  /** Not a map, which would keep the loader of each class that was written alive. */
  private volatile @Nullable ClassValue<Hidden> unwritten;

  private volatile @Nullable TypeUse checked;

  /** Takes the mapper's answers for a class: its mix-in, and what a config override ignores. */
  public MixIns(
      Function<Class<?>, @Nullable Class<?>> mixInOf,
      Function<Class<?>, JsonIgnoreProperties.@Nullable Value> ignoralsOf) {
    this.mixInOf = mixInOf;
    this.ignoralsOf = ignoralsOf;
  }

  /** Returns what is left out of an instance of a class; null if that is nothing. */
  public @Nullable Predicate<String> unwrittenIn(Class<?> type) {
    ClassValue<Hidden> known = unwritten;
    if (known == null) {
      known =
          new ClassValue<>() {
            @Override
            protected Hidden computeValue(Class<?> written) {
              return hiddenIn(written, false);
            }
          };
      unwritten = known;
    }
    Hidden hidden = known.get(type);
    return hidden.isEmpty() ? null : hidden;
  }

  /** Throws if a mix-in would change how a type is read, or with {@code deep}, any type in it. */
  public void checkReading(TypeUse use, boolean deep) {
    for (Class<?> type : deep ? Reach.of(use) : Set.<Class<?>>of(use.raw())) {
      hiddenIn(type, true);
    }
  }

  /** Throws if a type, or any in it, has a mix-in that cannot be honoured in writing. */
  public void checkWriting(TypeUse use) {
    if (!use.equals(checked)) {
      Reach.of(use).forEach(this::unwrittenIn);
      checked = use;
    }
  }

  private Hidden hiddenIn(Class<?> type, boolean reading) {
    Hidden hidden = Hidden.of(ignoralsOf.apply(type), reading);
    if (reading && !hidden.isEmpty()) {
      throw Unhonoured.inReading("setIgnorals()", "the mapper's config override", type);
    }
    for (Class<?> target : lineageOf(type)) {
      Class<?> mixIn = mixInOf.apply(target);
      if (mixIn != null) {
        for (Class<?> source : lineageOf(mixIn)) {
          if (!Models.isModel(source)) {
            hidden = hidden.and(new Source(source, type, Models.isModel(target), reading).hidden());
          }
        }
      }
      if (!Models.isModel(target) && Models.nearest(target) != null) {
        // The user's own implementation of a generated interface.
        hidden = hidden.and(new Source(target, type, false, reading).hidden());
      }
    }
    return hidden;
  }

  private static Set<Class<?>> lineageOf(Class<?> type) {
    Set<Class<?>> lineage = new LinkedHashSet<>();
    for (Class<?> next = type; next != null; next = next.getSuperclass()) {
      lineage.add(next);
      for (Class<?> implemented : next.getInterfaces()) {
        lineage.addAll(lineageOf(implemented));
      }
    }
    return lineage;
  }

  /**
   * A class whose annotations count for {@code type}.
   *
   * @param aimed whether it is there for a generated type. One for all objects holds the mapper's
   *     style, which generated types do not follow.
   */
  private record Source(Class<?> source, Class<?> type, boolean aimed, boolean reading) {
    Hidden hidden() {
      Hidden hidden = Hidden.NONE;
      for (Annotation annotation : jacksonsOn(source)) {
        hidden = hidden.and(honoured(annotation, Hidden.by(annotation, reading)));
      }
      for (Method method : source.getDeclaredMethods()) {
        hidden = hidden.and(hiddenBy(method, method.getName()));
      }
      for (Field field : source.getDeclaredFields()) {
        hidden = hidden.and(hiddenBy(field, field.getName()));
      }
      return hidden;
    }

    private Hidden hiddenBy(AnnotatedElement member, String name) {
      Hidden hidden = Hidden.NONE;
      for (Annotation annotation : jacksonsOn(member)) {
        if (annotation instanceof JsonIgnore ignore) {
          hidden = ignore.value() ? hidden.and(checked(annotation, property(name))) : hidden;
        } else if (annotation instanceof JsonProperty property
            && property.access() == JsonProperty.Access.WRITE_ONLY
            && (property.value().isEmpty() || property(name).test(property.value()))) {
          hidden = reading ? hidden : hidden.and(property(name));
        } else if (!Hidden.by(annotation, reading).isEmpty()) {
          throw Unhonoured.atAll(Unhonoured.nameOf(annotation), place() + "." + name, type);
        } else {
          honoured(annotation, Hidden.NONE);
        }
      }
      return hidden;
    }

    private Hidden honoured(Annotation annotation, Hidden hidden) {
      String name = Unhonoured.nameOf(annotation);
      if (!HARMLESS.contains(name) && (aimed || name.equals("@JsonFilter"))) {
        throw Unhonoured.atAll(name, place(), type);
      }
      return checked(annotation, hidden);
    }

    private Hidden checked(Annotation annotation, Hidden hidden) {
      if (reading && !hidden.isEmpty() && (aimed || declaresAny(hidden))) {
        throw Unhonoured.inReading(Unhonoured.nameOf(annotation), place(), type);
      }
      return hidden;
    }

    private boolean declaresAny(Hidden hidden) {
      return !type.isEnum() && Layout.slotsOf(type).stream().anyMatch(it -> hidden.test(it.name()));
    }

    /** A mix-in names a property as its accessor, or as a bean's getter or setter would. */
    private Hidden property(String member) {
      String bare = member.replaceFirst("^(get|set|is)(?=\\p{Lu})", "");
      Set<String> names = new HashSet<>();
      for (String name :
          List.of(member, Character.toLowerCase(bare.charAt(0)) + bare.substring(1))) {
        for (Class<?> owner : lineageOf(type)) {
          for (Method accessor : owner.getDeclaredMethods()) {
            if (accessor.getName().equals(name) && accessor.getParameterCount() == 0) {
              Key key = Key.of(accessor);
              names.add(key == null ? name : key.name());
            }
          }
        }
        if (!names.isEmpty()) {
          return new Hidden(names, null);
        }
      }
      return new Hidden(Set.of(member), null);
    }

    private String place() {
      return Models.name(source);
    }
  }

  private static List<Annotation> jacksonsOn(AnnotatedElement element) {
    List<Annotation> found = new ArrayList<>();
    for (Annotation annotation : element.getDeclaredAnnotations()) {
      Class<?> kind = annotation.annotationType();
      if (kind.isAnnotationPresent(JacksonAnnotationsInside.class)) {
        found.addAll(jacksonsOn(kind));
      } else if (kind.getName().matches("(com\\.fasterxml|tools)\\.jackson\\..*\\.Json\\w+")) {
        found.add(annotation);
      }
    }
    return found;
  }
}
