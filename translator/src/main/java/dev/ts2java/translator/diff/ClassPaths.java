package dev.ts2java.translator.diff;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.Plan;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gives each class of the old version the shortest path at which its TypeScript has it. */
final class ClassPaths {
  /** A path, and the key of the named type that it starts with. */
  record Place(Object root, Finding.Site site) {
    /** With a declaration in the new version, where it has none yet. */
    Place orAt(Span after) {
      return site.after() != null
          ? this
          : new Place(root, new Finding.Site(site.type(), site.path(), site.before(), after));
    }
  }

  private final Plan plan;
  private final Function<JavaClass, String> javaName;
  private final Map<Integer, Place> places = new HashMap<>();
  private final Deque<JavaClass> next = new ArrayDeque<>();

  ClassPaths(Plan plan, List<TypePair> types, Function<JavaClass, String> javaName) {
    this.javaName = javaName;
    this.plan = plan;
    for (TypePair type : types) {
      JavaClass before = type.before();
      if (before != null) {
        reach(before, new Place(type.key(), type.site()));
      }
    }
    while (!next.isEmpty()) {
      JavaClass type = next.remove();
      Place place = of(type);
      if (type.form() instanceof Form.Union it) {
        it.members().forEach(id -> reach(plan.get(id), place));
      } else if (type.form() instanceof Form.Wrapper it) {
        reach(it.valueType(), place);
      }
      type.accessors().forEach(it -> reach(it.type(), at(place, it, null)));
    }
  }

  /** A class that no named type reaches, such as a module's, goes by its Java name. */
  Place of(JavaClass type) {
    String name = javaName.apply(type);
    return places.getOrDefault(
        type.id(), new Place(type.name(), new Finding.Site(name, name, type.span(), null)));
  }

  /** The items of a tuple and the entries of an index signature add nothing to a path. */
  static Place at(Place owner, Form.@Nullable Accessor before, Form.@Nullable Accessor after) {
    Form.Accessor either = Objects.requireNonNull(before == null ? after : before);
    return either.role() != Form.Role.PROPERTY
        ? owner
        : new Place(
            owner.root(),
            owner
                .site()
                .at(
                    either.key(),
                    before == null ? null : before.span(),
                    after == null ? null : after.span()));
  }

  private void reach(JavaType type, Place place) {
    if (type.base() instanceof JavaType.Own it) {
      reach(plan.get(it.id()), place);
    }
    type.arguments().forEach(it -> reach(it, place));
  }

  private void reach(JavaClass type, Place place) {
    if (places.putIfAbsent(type.id(), place) == null) {
      next.add(type);
    }
  }
}
