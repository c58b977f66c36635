package dev.ts2java.translator.plan;

import dev.ts2java.frontend.ir.ClassCode;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Model;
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
 * property, or two properties whose setters are spelt alike.
 */
final class Setters {
  private Setters() {}

  /**
   * Their accessors, by the id of each class. All types of a group of modules agree, and so do a
   * type and its interfaces.
   */
  static Map<Integer, Set<String>> givingWay(
      Map<Integer, JavaClass> classes, Collection<Set<Integer>> groups, Model model) {
    Map<Integer, Set<String>> found = new HashMap<>();
    for (Set<Integer> group : groups) {
      Set<String> taken =
          group.stream()
              .flatMap(id -> Stream.ofNullable(classes.get(id)))
              .flatMap(Setters::takenIn)
              .collect(Collectors.toSet());
      group.forEach(id -> add(found, id, taken));
    }
    Map<Integer, ClassCode> code = new HashMap<>();
    model
        .modules()
        .forEach(module -> module.classes().forEach(it -> code.put(it.definition(), it)));
    for (JavaClass type : classes.values()) {
      if (type.form() instanceof Form.Data data) {
        add(found, type.id(), clashing(type, data, code));
      }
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

  /** Of {@code _level} and {@code level}, the second keeps {@code setLevel}. */
  private static Set<String> clashing(
      JavaClass type, Form.Data form, Map<Integer, ClassCode> code) {
    Set<String> written = new HashSet<>(form.changes().written());
    Set<String> setters = new HashSet<>();
    for (ClassCode it = code.get(type.id());
        it != null;
        it = it.base() instanceof DataType.Defined base ? code.get(base.definition()) : null) {
      it.fields().stream()
          .filter(
              field ->
                  field.writes() == ClassCode.Writes.ANY_TIME
                      || field.writes() == ClassCode.Writes.LATE)
          .forEach(field -> written.add(field.name()));
      it.methods().stream()
          .filter(method -> method.is(Function.Trait.SETTER) && !method.is(Function.Trait.STATIC))
          .forEach(method -> setters.add(method.name()));
    }
    written.addAll(setters);
    Set<String> found = new HashSet<>();
    for (Form.Accessor own : written.size() < 2 ? List.<Form.Accessor>of() : type.accessors()) {
      String plain = own.name().replaceAll("^[_$]+|[_$]+$", "");
      if (!plain.equals(own.name()) && written.contains(own.key()) && written.contains(plain)) {
        Form.Accessor other =
            type.accessors().stream().filter(it -> it.key().equals(plain)).findFirst().orElse(null);
        // Setters that take different classes are overloads. That of a field takes an Optional as
        // it is.
        if (other == null
            ? setters.contains(plain)
            : other.type().base().equals(own.type().base())) {
          found.add(own.name());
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
