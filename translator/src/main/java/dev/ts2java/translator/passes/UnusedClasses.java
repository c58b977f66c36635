package dev.ts2java.translator.passes;

import dev.ts2java.frontend.ir.Definition;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.translator.java.CodeClass;
import dev.ts2java.translator.java.NamedClasses;
import dev.ts2java.translator.java.Workers;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaName;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.Plan;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the anonymous types that code has in TypeScript, and that no Java names in the end. */
public final class UnusedClasses {
  private final Plan plan;
  private final Map<JavaName, Integer> topLevel = new HashMap<>();
  private final Set<Integer> used = new HashSet<>();
  private final Deque<Integer> pending = new ArrayDeque<>();

  private UnusedClasses(Plan plan) {
    this.plan = plan;
  }

  /** The ids of those that are top-level classes. */
  public static Set<Integer> in(List<CodeClass> code, Plan plan, Model model, Workers workers) {
    UnusedClasses finder = new UnusedClasses(plan);
    plan.classes().values().stream()
        .filter(it -> it.name().simpleNames().size() == 1)
        .forEach(it -> finder.topLevel.put(it.name(), it.id()));
    Set<Integer> unused = new TreeSet<>(finder.topLevel.values());
    unused.stream()
        .filter(id -> id < 0 || model.definitions().get(id).place() instanceof Definition.Declared)
        .forEach(finder::use);
    for (CodeClass type : code) {
      finder.use(type.base());
      type.variables().forEach(it -> finder.use(it.bound()));
      type.interfaces().forEach(finder::use);
    }
    workers.map(code, UnusedClasses::namedIn).forEach(ids -> ids.forEach(finder::use));
    while (!finder.pending.isEmpty()) {
      finder.useInside(plan.get(finder.pending.remove()));
    }
    unused.removeAll(finder.used);
    return unused;
  }

  private static Set<Integer> namedIn(CodeClass type) {
    Set<Integer> all = new HashSet<>();
    type.members().forEach(it -> NamedClasses.in(it).forEach(all::add));
    return all;
  }

  private void use(int id) {
    int top = topLevel.getOrDefault(plan.get(id).name().outer(1), id);
    if (used.add(top)) {
      pending.add(top);
    }
  }

  private void use(@Nullable JavaType type) {
    NamedClasses.in(type).forEach(this::use);
  }

  /** To implement a union is no use of it. */
  private void useInside(JavaClass type) {
    Form form = type.form();
    type.interfaces().stream()
        .filter(
            it ->
                !(it.base() instanceof JavaType.Own own
                    && plan.get(own.id()).form() instanceof Form.Union))
        .forEach(this::use);
    type.defaults().forEach(this::use);
    type.accessors().forEach(it -> use(it.type()));
    type.nested().forEach(id -> useInside(plan.get(id)));
    // Releases have written a class that only shares its name with a nested one or with a type
    // variable, and users may rely on it.
    Stream.concat(Stream.of(type.name().simpleName()), type.variables().stream())
        .flatMap(
            it ->
                Stream.ofNullable(
                    topLevel.get(new JavaName(type.name().packageName(), List.of(it)))))
        .forEach(this::use);
    for (Form.Method method :
        form instanceof Form.Data it
            ? it.methods()
            : form instanceof Form.Callback it ? List.of(it.method()) : List.<Form.Method>of()) {
      use(method.result());
      method.parameters().forEach(it -> use(it.type()));
    }
    if (form instanceof Form.Union it) {
      it.members().forEach(this::use);
    } else if (form instanceof Form.Wrapper it) {
      use(it.valueType());
    } else if (form instanceof Form.Data it) {
      it.views().forEach(view -> use(view.target()));
    }
  }
}
