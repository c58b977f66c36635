package dev.ts2java.translator.plan;

import dev.ts2java.frontend.ir.ClassCode;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Model;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Names the getters. Classes that are related by inheritance choose together, so that a getter
 * overrides another just where its accessor does, and never overrides anything else.
 */
final class Getters {
  private final Map<Integer, JavaClass> classes;
  private final Map<Integer, ClassCode> code = new HashMap<>();
  private final Map<Integer, List<Integer>> relatives = new HashMap<>();
  private final Map<Integer, List<Form.Getter>> getters = new HashMap<>();

  private Getters(Map<Integer, JavaClass> classes, Model model) {
    this.classes = classes;
    model
        .modules()
        .forEach(module -> module.classes().forEach(it -> code.put(it.definition(), it)));
    for (JavaClass type : classes.values()) {
      type.interfaces().forEach(parent -> relate(type.id(), Hierarchy.idOf(parent)));
      ClassCode own = code.get(type.id());
      if (own != null && own.base() instanceof DataType.Defined base) {
        relate(type.id(), base.definition());
      }
    }
  }

  /** By the ids of classes. */
  static Map<Integer, List<Form.Getter>> of(Map<Integer, JavaClass> classes, Model model) {
    Getters all = new Getters(classes, model);
    for (int id : classes.keySet()) {
      if (!all.getters.containsKey(id)) {
        all.name(all.familyOf(id));
      }
    }
    return all.getters;
  }

  /** The TypeScript names of a class's members. */
  static Stream<String> keysOf(ClassCode code) {
    return Stream.concat(
        code.fields().stream().map(ClassCode.Field::name),
        code.methods().stream().map(Function::name));
  }

  private void relate(int first, int second) {
    relatives.computeIfAbsent(first, key -> new ArrayList<>()).add(second);
    relatives.computeIfAbsent(second, key -> new ArrayList<>()).add(first);
  }

  private List<JavaClass> familyOf(int id) {
    List<Integer> found = new ArrayList<>(List.of(id));
    Set<Integer> seen = new HashSet<>(found);
    for (int i = 0; i < found.size(); i++) {
      relatives.getOrDefault(found.get(i), List.of()).stream()
          .filter(seen::add)
          .forEach(found::add);
    }
    return found.stream().map(this::get).toList();
  }

  private void name(List<JavaClass> family) {
    NameTable table = NameTable.forMembers();
    Map<String, Boolean> isBoolean = new TreeMap<>();
    for (JavaClass type : family) {
      type.accessors()
          .forEach(
              it ->
                  isBoolean.merge(
                      it.name(),
                      it.type().base() == JavaType.Library.BOOLEAN,
                      Boolean::logicalAnd));
      namesIn(type).forEach(table::take);
    }
    Map<String, String> names = new HashMap<>();
    isBoolean.forEach(
        (accessor, primitive) -> {
          if (!(primitive && accessor.matches("is\\p{Lu}.*"))) {
            names.put(accessor, take(table, accessor, primitive));
          }
        });
    for (JavaClass type : family) {
      getters.put(
          type.id(),
          type.accessors().stream()
              .filter(
                  it ->
                      names.containsKey(it.name())
                          && (!code.containsKey(type.id()) || inherits(type, it)))
              .map(it -> new Form.Getter(Objects.requireNonNull(names.get(it.name())), it))
              .toList());
    }
  }

  private static String take(NameTable table, String accessor, boolean isBoolean) {
    int first = accessor.offsetByCodePoints(0, 1);
    String property =
        accessor.substring(0, first).toUpperCase(Locale.ROOT) + accessor.substring(first);
    if (isBoolean && table.take("is" + property)) {
      return "is" + property;
    }
    String name = "get" + property;
    while (!Spelling.isMember(name) || !table.take(name)) {
      name += "_";
    }
    return name;
  }

  /** A class with code may have a field alone, unless an interface asks for the accessor. */
  private boolean inherits(JavaClass type, Form.Accessor accessor) {
    return type.interfaces().stream()
        .map(parent -> get(Hierarchy.idOf(parent)))
        .filter(parent -> !code.containsKey(parent.id()))
        .anyMatch(
            parent ->
                parent.accessors().stream().anyMatch(it -> it.name().equals(accessor.name())));
  }

  private Stream<String> namesIn(JavaClass type) {
    ClassCode own = code.get(type.id());
    Stream<String> methods =
        type.form() instanceof Form.Data data
            ? data.methods().stream().map(Form.Method::name)
            : Stream.of();
    Stream<String> coded = own == null ? Stream.of() : keysOf(own).map(Spelling::inCode);
    Stream<String> ofErrors =
        own != null && own.base() == DataType.Scalar.ERROR
            ? Stream.of("getMessage", "getCause", "getStackTrace", "getSuppressed")
            : Stream.of();
    return Stream.of(type.accessors().stream().map(Form.Accessor::name), methods, coded, ofErrors)
        .flatMap(names -> names);
  }

  private JavaClass get(int id) {
    return Objects.requireNonNull(classes.get(id));
  }
}
