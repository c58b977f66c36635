package dev.ts2java.translator.emit;

import com.palantir.javapoet.ClassName;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaName;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.Plan;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Answers what javac would about the plan's classes: their names and member types. */
final class ClassIndex {
  private final Plan plan;
  private final Map<String, Set<JavaName>> byTypeScriptName = new HashMap<>();
  private final Set<JavaName> topLevel = new HashSet<>();

  private final Map<Integer, Map<String, Set<JavaName>>> memberTypes = new ConcurrentHashMap<>();

  private final Map<String, ClassName> verbatim = new ConcurrentHashMap<>();

  ClassIndex(Plan plan) {

    this.plan = plan;
    plan.names()
        .forEach(
            it ->
                byTypeScriptName
                    .computeIfAbsent(it.name(), key -> new HashSet<>())
                    .add(plan.get(it.definition()).name()));
    for (JavaClass type : plan.classes().values()) {
      topLevel.add(type.name().outer(1));
    }
  }

  Plan plan() {
    return plan;
  }

  /**
   * JavaPoet neither shortens nor imports what it takes for a class of the unnamed package. It
   * checks each new name, so they are kept.
   */
  ClassName verbatim(String name) {
    return verbatim.computeIfAbsent(name, key -> ClassName.get("", key));
  }

  JavaClass classOf(JavaType own) {
    return plan.get(((JavaType.Own) own.base()).id());
  }

  /** The class for a TypeScript name, where only one has that name. */
  @Nullable JavaName named(String typeScriptName) {
    Set<JavaName> found = byTypeScriptName.getOrDefault(typeScriptName, Set.of());
    return found.size() == 1 ? found.iterator().next() : null;
  }

  boolean hasTopLevel(String packageName, String simpleName) {
    return topLevel.contains(new JavaName(packageName, List.of(simpleName)));
  }

  /** The classes that each simple name means inside a class, the inherited ones included. */
  Map<String, Set<JavaName>> memberTypes(JavaClass type) {
    Map<String, Set<JavaName>> known = memberTypes.get(type.id());
    if (known == null) {
      Map<String, Set<JavaName>> found = new HashMap<>();
      for (JavaType parent : type.interfaces()) {
        memberTypes(classOf(parent))
            .forEach(
                (name, classes) ->
                    found.computeIfAbsent(name, key -> new HashSet<>()).addAll(classes));
      }
      type.nested().stream()
          .map(id -> plan.get(id).name())
          .forEach(name -> found.put(name.simpleName(), Set.of(name)));
      type.fixedMembers().forEach(name -> found.put(name, Set.of(type.name().nested(name))));
      memberTypes.put(type.id(), found);
      known = found;
    }
    return known;
  }
}
