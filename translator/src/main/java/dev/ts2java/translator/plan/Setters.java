package dev.ts2java.translator.plan;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the setters that have to give way, where a type has a method of their name beside their
 * property.
 */
final class Setters {
  private Setters() {}

  /**
   * Their accessors, by the id of each class. All types of a group of modules agree, and so do a
   * type and its interfaces.
   */
  static Map<Integer, Set<String>> givingWay(
      Map<Integer, JavaClass> classes, Collection<Set<Integer>> groups) {
    Map<Integer, Set<String>> found = new HashMap<>();
    for (Set<Integer> group : groups) {
      Set<String> taken =
          group.stream()
              .flatMap(id -> Stream.ofNullable(classes.get(id)))
              .flatMap(Setters::takenIn)
              .collect(Collectors.toSet());
      group.forEach(id -> add(found, id, taken));
    }
    boolean grew = !found.isEmpty();
    while (grew) {
      grew = false;
      for (JavaClass type : classes.values()) {
        for (JavaType above : type.interfaces()) {
          int other = Hierarchy.idOf(above);
          grew |= add(found, other, found.getOrDefault(type.id(), Set.of()));
          grew |= add(found, type.id(), found.getOrDefault(other, Set.of()));
        }
      }
    }
    return found;
  }

  private static boolean add(Map<Integer, Set<String>> found, int id, Set<String> names) {
    return !names.isEmpty() && found.computeIfAbsent(id, key -> new HashSet<>()).addAll(names);
  }

  private static Stream<String> takenIn(JavaClass type) {
    List<Form.Method> methods = type.form() instanceof Form.Data it ? it.methods() : List.of();
    return type.accessors().stream()
        .map(Form.Accessor::name)
        .filter(name -> methods.stream().anyMatch(it -> it.name().equals(Spelling.setter(name))));
  }
}
