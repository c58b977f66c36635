package dev.ts2java.frontend.samples;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Settles a summary into types, and uses it up on the way. */
final class Drafting {
  /** What the objects of a place are: dictionaries of {@code values}, or {@code declared}. */
  private record Form(@Nullable Use values, @Nullable Declared declared) {}

  /** The members of a union may share objects, which are settled once. */
  private final IdentityHashMap<Variants, Form> settled = new IdentityHashMap<>();

  /** The interfaces so far, by their role and the form of their properties. */
  private final Map<List<Object>, Declared> interfaces = new HashMap<>();

  private Drafting() {}

  static Use of(Shape samples, String name) {
    return new Drafting().use(samples, name, null);
  }

  private Use use(Shape shape, String role, @Nullable Declared around) {
    Use elements =
        shape.elements == null
            ? null
            : use(shape.elements, TypeNames.ofContent(role, "Item"), around);
    Form form =
        shape.objects == null || shape.recurs
            ? new Form(null, shape.recurs ? around : null)
            : form(shape.objects, role);
    return new Use(shape.tally, elements, form.values, form.declared);
  }

  private Form form(Variants objects, String role) {
    Form form = settled.get(objects);
    if (form == null) {
      form = settle(objects, role);
      settled.put(objects, form);
    }
    return form;
  }

  private Form settle(Variants objects, String role) {
    boolean recurs = Recursion.fold(objects);
    String tag = Tags.of(objects);
    objects.groupBy(tag == null ? List.of() : List.of(tag));
    if (tag != null && objects.groups().size() > 1) {
      return new Form(null, union(objects, tag, role));
    }
    Members all = objects.groups().iterator().next();
    if (all.values != null || (!recurs && Dictionaries.isOne(all))) {
      all.limitKeys(0);
      return new Form(
          all.values == null ? null : use(all.values, TypeNames.ofContent(role, "Value"), null),
          null);
    }
    Declared type = new Declared(role, all.count);
    addProperties(all, type, type);
    return new Form(null, shared(type));
  }

  private Declared union(Variants objects, String tag, String role) {
    Declared union = new Declared(role, objects.count());
    union.tag = tag;
    pool(objects.groups());
    for (Members group : objects.groups()) {
      String word = String.valueOf(group.wordAt(tag));
      Declared member = new Declared(TypeNames.of(word) + role, group.count);
      member.tag = tag;
      member.word = word;
      addProperties(group, member, union);
      union.members.put(word, member);
    }
    return union;
  }

  /** Objects that are alike under one key get one type in all members, from all their evidence. */
  private static void pool(Collection<Members> members) {
    Map<String, List<Shape>> byKey = new HashMap<>();
    for (Members member : members) {
      member.properties.forEach(
          (key, shape) -> {
            if (shape.innermost().objects != null) {
              byKey.computeIfAbsent(key, absent -> new ArrayList<>()).add(shape.innermost());
            }
          });
    }
    for (List<Shape> places : byKey.values()) {
      List<Variants> objects =
          places.stream().map(it -> Objects.requireNonNull(it.objects)).toList();
      int[] families = Outline.families(objects);
      for (int i = 0; i < families.length; i++) {
        if (families[i] != i) {
          places.get(i).objects = Variants.merge(objects.get(families[i]), objects.get(i));
        }
      }
    }
  }

  private void addProperties(Members objects, Declared type, Declared around) {
    objects.properties.entrySet().stream()
        .sorted(Comparator.comparingLong(it -> it.getValue().first))
        .forEachOrdered(
            it ->
                type.properties.put(
                    it.getKey(), use(it.getValue(), TypeNames.of(it.getKey()), around)));
  }

  /** An earlier interface that has the same role and properties, with this one's evidence added. */
  private Declared shared(Declared type) {
    Map<String, List<Object>> forms = new HashMap<>();
    type.properties.forEach(
        (key, use) -> forms.put(key, List.of(type.absent(use) > 0, use.form())));
    Declared earlier = interfaces.putIfAbsent(List.of(type.role, forms), type);
    if (earlier == null) {
      return type;
    }
    earlier.count += type.count;
    earlier.properties.forEach(
        (key, use) -> use.add(Objects.requireNonNull(type.properties.get(key))));
    return earlier;
  }
}
