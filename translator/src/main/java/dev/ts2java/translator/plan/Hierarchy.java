package dev.ts2java.translator.plan;

import dev.ts2java.frontend.ir.Body;
import dev.ts2java.frontend.ir.Definition;
import dev.ts2java.translator.plan.JavaType.Flag;
import dev.ts2java.translator.plan.JavaType.Library;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Decides which supertypes each class can implement. TypeScript lets a subtype narrow a property in
 * ways that no Java override can, and whether one override holds can depend on another. So all are
 * assumed, and those that fail are dropped until none does.
 */
final class Hierarchy {
  private final Layout layout;
  private final JavaTypes types;
  private final Map<Integer, Members> members = new HashMap<>();
  private final Map<Integer, List<JavaType>> implemented = new LinkedHashMap<>();
  private final Map<Integer, List<JavaType>> direct = new HashMap<>();
  private final Map<Integer, List<Form.Accessor>> accessors = new HashMap<>();

  Hierarchy(Layout layout, JavaTypes types) {
    this.layout = layout;
    this.types = types;
    for (Definition definition : layout.classes()) {
      if (definition.body() instanceof Body.ObjectBody) {
        members.put(definition.id(), Members.of(definition, layout, types));
        List<JavaType> candidates = new ArrayList<>();
        collectAncestors(definition, Map.of(), new HashSet<>(Set.of(definition.id())), candidates);
        if (layout.kindOf(definition.id()) != Form.Kind.CLASS) {
          // An interface may extend a class in TypeScript, and not in Java.
          candidates.removeIf(it -> layout.kindOf(idOf(it)) == Form.Kind.CLASS);
        }
        implemented.put(definition.id(), candidates);
      }
    }
    boolean dropped = true;
    while (dropped) {
      accessors.clear();
      dropped = false;
      for (Map.Entry<Integer, List<JavaType>> entry : implemented.entrySet()) {
        List<JavaType> failing =
            entry.getValue().stream()
                .filter(parent -> !canImplement(entry.getKey(), parent))
                .toList();
        dropped |= entry.getValue().removeAll(failing);
      }
    }
  }

  static int idOf(JavaType own) {
    return ((JavaType.Own) own.base()).id();
  }

  /** The object types that a definition names as its supertypes. */
  List<JavaType> supertypesOf(Definition definition) {
    return ((Body.ObjectBody) definition.body())
        .supertypes().stream()
            .filter(it -> layout.get(it.type().definition()).body() instanceof Body.ObjectBody)
            .map(it -> types.of(it.type(), definition).bare())
            .toList();
  }

  /** Each interface above a definition, with the arguments by which it is first reached. */
  private void collectAncestors(
      Definition definition,
      Map<String, JavaType> bindings,
      Set<Integer> seen,
      List<JavaType> found) {
    for (JavaType declared : supertypesOf(definition)) {
      JavaType parent = declared.substitute(bindings);
      if (seen.add(idOf(parent))) {
        if (layout.kindOf(idOf(parent)) != Form.Kind.VALUE) {
          found.add(parent);
        }
        collectAncestors(layout.get(idOf(parent)), types.bindings(parent), seen, found);
      }
    }
  }

  Members membersOf(int id) {
    return Objects.requireNonNull(members.get(id));
  }

  /** A name that no object type has for a member. */
  String freeName(String wanted) {
    NameTable table = NameTable.forMembers();
    for (Members it : members.values()) {
      it.accessors().forEach(accessor -> table.take(accessor.name()));
      it.methods().forEach(method -> table.take(method.name()));
    }
    return table.takeNumbered(wanted);
  }

  /** Every interface for an object type that the class implements, at any distance. */
  List<JavaType> implementedBy(int id) {
    return implemented.getOrDefault(id, List.of());
  }

  /** Those of them that no other one brings along. */
  List<JavaType> directlyImplementedBy(int id) {
    return direct.computeIfAbsent(id, this::withoutImplied);
  }

  private List<JavaType> withoutImplied(int id) {
    Set<Integer> implied =
        implementedBy(id).stream()
            .flatMap(parent -> implementedBy(idOf(parent)).stream())
            .map(Hierarchy::idOf)
            .collect(Collectors.toSet());
    return implementedBy(id).stream().filter(parent -> !implied.contains(idOf(parent))).toList();
  }

  /** The final accessors: a primitive is boxed where it overrides a reference. */
  List<Form.Accessor> accessorsOf(int id) {
    return accessors.computeIfAbsent(
        id,
        unused -> {
          Set<String> boxed =
              implementedBy(id).stream()
                  .flatMap(parent -> membersOf(idOf(parent)).accessors().stream())
                  .filter(it -> !it.type().isPrimitive())
                  .map(Form.Accessor::name)
                  .collect(Collectors.toSet());
          return membersOf(id).accessors().stream()
              .map(it -> boxed.contains(it.name()) ? it.with(it.type().boxed()) : it)
              .toList();
        });
  }

  private boolean canImplement(int id, JavaType parent) {
    Map<String, JavaType> bindings = types.bindings(parent);
    Map<String, Form.Accessor> own = new HashMap<>();
    accessorsOf(id).forEach(accessor -> own.put(accessor.name(), accessor));
    for (Form.Accessor inherited : accessorsOf(idOf(parent))) {
      Form.Accessor accessor = own.get(inherited.name());
      if (accessor == null
          || (!accessor.key().equals(inherited.key()) && inherited.role() == Form.Role.PROPERTY)
          || !isSubtype(accessor.type(), inherited.type().substitute(bindings))
          || (layout.needs.facts().writtenIn(idOf(parent)).contains(inherited.key())
              && (accessor.constant() != null
                  || !accessor
                      .type()
                      .bare()
                      .equals(inherited.type().substitute(bindings).bare())))) {
        return false;
      }
    }
    Set<JavaType> implementing = new HashSet<>(implementedBy(id));
    Set<List<Object>> signatures =
        membersOf(id).methods().stream()
            .map(it -> signature(it, Map.of()))
            .collect(Collectors.toSet());
    return membersOf(idOf(parent)).methods().stream()
            .allMatch(it -> signatures.contains(signature(it, bindings)))
        && implementedBy(idOf(parent)).stream()
            .allMatch(
                above -> idOf(above) != id && implementing.contains(above.substitute(bindings)));
  }

  private static List<Object> signature(Form.Method method, Map<String, JavaType> bindings) {
    Map<String, JavaType> outer = new HashMap<>(bindings);
    method.variables().forEach(outer::remove);
    return List.of(
        method.name(),
        method.variables(),
        method.required(),
        method.blocks(),
        method.parameters().stream().map(it -> it.type().substitute(outer)).toList(),
        Optional.ofNullable(method.result()).map(it -> it.substitute(outer)));
  }

  /**
   * Whether an accessor of one type can override one of the other, for the Nullness Checker too.
   */
  boolean isSubtype(JavaType type, JavaType of) {
    if (type.has(Flag.NULLABLE) && type.state() != of.state()) {
      return false;
    }
    if (type.base().equals(of.base())) {
      return type.bare().arguments().equals(of.bare().arguments())
          && type.has(Flag.BLOCKING) == of.has(Flag.BLOCKING)
          && (!type.mayBeNull() || of.mayBeNull());
    }
    if (type.isPrimitive() || (type.mayBeNull() && !of.has(Flag.NULLABLE))) {
      return false;
    }
    boolean wrapped = type.base() == Library.OPTIONAL || type.base() == Library.NULLISH;
    return of.base() == Library.OBJECT
        ? !wrapped
        : type.base() instanceof JavaType.Own
            && of.base() instanceof JavaType.Own
            && reaches(type.bare().content(), of.bare().content(), new HashSet<>());
  }

  private boolean reaches(JavaType type, JavaType target, Set<JavaType> seen) {
    if (type.equals(target)) {
      return true;
    } else if (!seen.add(type) || idOf(type) >= layout.size()) {
      return false;
    }
    Map<String, JavaType> bindings = types.bindings(type);
    return implementedBy(idOf(type)).stream()
            .anyMatch(parent -> reaches(parent.substitute(bindings), target, seen))
        || layout.unionsOf(idOf(type)).stream()
            .anyMatch(
                union ->
                    reaches(
                        new JavaType(new JavaType.Own(union), type.arguments(), List.of()),
                        target,
                        seen));
  }
}
