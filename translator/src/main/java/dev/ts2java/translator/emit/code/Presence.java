package dev.ts2java.translator.emit.code;

import dev.ts2java.frontend.ir.ClassCode;
import dev.ts2java.translator.plan.CodePlan;
import dev.ts2java.translator.plan.Demands;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the object types that have to keep apart a property that is absent and one that holds
 * undefined: those that are given an undefined, and whose keys are looked at.
 */
final class Presence {
  private final CodePlan plan;
  private final Demands demands;
  private final Set<Integer> givenUndefined = new HashSet<>();
  private final Map<Integer, Set<Integer>> copiedTo = new HashMap<>();
  private final Set<Integer> observed = new HashSet<>();
  private final Set<Integer> printed = new HashSet<>();

  /** Whether a value of an unknown type is looked at, which may be of any. */
  private boolean anyObserved;

  Presence(CodePlan plan, Demands demands) {
    this.plan = plan;
    this.demands = demands;
  }

  /** Notes a value that is stored in a property of an object type. */
  void store(JavaType owner, Value value) {
    if (value.state().admitsUndefined()) {
      collect(owner, false, givenUndefined);
    }
  }

  /** Notes that the properties of one type are spread into another. */
  void copy(JavaType from, JavaType to) {
    Set<Integer> sources = new HashSet<>();
    collect(from, false, sources);
    sources.forEach(
        it -> copiedTo.computeIfAbsent(it, key -> new HashSet<>()).add(plan.classOf(to).id()));
  }

  /** Notes that the keys of a value are looked at. */
  void observe(JavaType type) {
    anyObserved |= isOpen(type);
    collect(type.content(), false, observed);
  }

  /** Notes that a value is printed, with all that it holds. */
  void print(JavaType type) {
    collect(type, true, printed);
  }

  private static boolean isOpen(JavaType type) {
    return type.content().base() == Library.OBJECT
        || type.content().base() instanceof JavaType.Variable;
  }

  /** Whether some values of a type keep their keys. */
  boolean isKept(JavaType type) {
    Set<Integer> classes = new HashSet<>();
    collect(type, false, classes);
    return classes.stream().anyMatch(it -> demands.has(Demands.Kind.KEYS, it));
  }

  private void collect(JavaType type, boolean deeply, Set<Integer> found) {
    if (deeply) {
      anyObserved |= isOpen(type);
      type.arguments().forEach(it -> collect(it, true, found));
    }
    if (!(type.base() instanceof JavaType.Own own) || !found.add(own.id())) {
      return;
    }
    // A view may show an object of any type.
    anyObserved |= found != givenUndefined && demands.has(Demands.Kind.VIEW, own.id());
    for (JavaClass other : plan.plan().classes().values()) {
      if (other.interfaces().stream().anyMatch(it -> it.base().equals(own))) {
        collect(other.type(), deeply, found);
      }
    }
    Form form = plan.formOf(type);
    ClassCode code = plan.codeOf(own.id());
    if (deeply && code != null) {
      code.fields().forEach(it -> collect(plan.stored(it.type()), true, found));
    } else if (deeply && form instanceof Form.Wrapper it) {
      collect(it.valueType(), true, found);
    } else if (deeply) {
      (form instanceof Form.Data it
              ? it.accessors()
              : form instanceof Form.Tuple it ? it.items() : List.<Form.Accessor>of())
          .forEach(it -> collect(it.type(), true, found));
    }
  }

  /** Asks for the keys of each such type, and of those that are spread into it. */
  void conclude() {
    observed.addAll(printed);
    boolean grew = true;
    while (grew) {
      grew = false;
      for (Map.Entry<Integer, Set<Integer>> copy : copiedTo.entrySet()) {
        grew |= givenUndefined.contains(copy.getKey()) && givenUndefined.addAll(copy.getValue());
        grew |= !Collections.disjoint(observed, copy.getValue()) && observed.add(copy.getKey());
      }
    }
    givenUndefined.stream()
        .filter(
            it ->
                (anyObserved || observed.contains(it))
                    && plan.plan().get(it).form() instanceof Form.Data data
                    && data.kind() != Form.Kind.CLASS)
        .forEach(it -> demands.ask(Demands.Kind.KEYS, it));
  }
}
