package dev.ts2java.translator.explain;

import dev.ts2java.frontend.ir.Body;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Definition;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.Plan;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The names by which definitions are shown, and picked. */
final class Symbols {
  private final Model model;
  private final Plan plan;

  Symbols(Model model, Plan plan) {
    this.model = model;
    this.plan = plan;
  }

  /** An anonymous type goes by the property that holds it, or else by the name of its class. */
  String of(Definition definition) {
    if (definition.place() instanceof Definition.Declared it) {
      return Stream.concat(it.namespaces().stream(), Stream.of(it.name()))
          .collect(Collectors.joining("."));
    }
    JavaClass planned = plan.classes().get(definition.id());
    String own = planned == null ? definition.place().name() : planned.name().simpleName();
    if (!(definition.place() instanceof Definition.Nested nested)) {
      return own;
    }
    Definition owner = model.definitions().get(nested.owner());
    List<Body.Field> fields = owner.body() instanceof Body.ObjectBody it ? it.fields() : List.of();
    return of(owner)
        + "."
        + fields.stream()
            .filter(it -> holds(it.type().type(), definition))
            .map(Body.Field::name)
            .findFirst()
            .orElse(own);
  }

  private static boolean holds(DataType type, Definition definition) {
    return type instanceof DataType.ListOf list
        ? holds(list.element().type(), definition)
        : type instanceof DataType.Defined it && it.definition() == definition.id();
  }

  /** The other names of classes, as aliases give them, each with the name that is shown. */
  Map<String, String> aliases() {
    Map<String, String> aliases = new HashMap<>();
    model
        .names()
        .forEach(
            it -> aliases.putIfAbsent(it.name(), of(model.definitions().get(it.definition()))));
    return aliases;
  }

  /** A name picks what it is the start of; failing that, what it is a later part of. */
  static Predicate<String> picking(
      String name, Collection<String> all, Map<String, String> aliases) {
    String first = name.replaceFirst("\\..*", "");
    String aliased =
        aliases.containsKey(name)
            ? aliases.get(name)
            : aliases.getOrDefault(first, first) + name.substring(first.length());
    return Stream.<Predicate<String>>of(
            it -> (it + ".").startsWith(name + "."), it -> (it + ".").startsWith(aliased + "."))
        .filter(test -> all.stream().anyMatch(test))
        .findFirst()
        .orElse(it -> ("." + it + ".").contains("." + name + "."));
  }
}
