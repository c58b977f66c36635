package dev.ts2java.translator.generate.data;

import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.Plan;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Finds the methods that the classes of a plan inherit. */
final class Inheritance {
  private final Plan plan;
  private final Map<Integer, Map<String, Boolean>> methods = new ConcurrentHashMap<>();

  Inheritance(Plan plan) {
    this.plan = plan;
  }

  static int idOf(JavaType own) {
    return ((JavaType.Own) own.base()).id();
  }

  /**
   * Their names, each with whether one of them is deprecated. That of a TypeScript method ends in a
   * slash and the count of its parameters.
   */
  Map<String, Boolean> methodsOf(JavaClass type) {
    Map<String, Boolean> known = methods.get(type.id());
    if (known != null) {
      return known;
    }
    Map<String, Boolean> found = new HashMap<>();
    for (JavaType parent : type.interfaces()) {
      JavaClass above = plan.get(idOf(parent));
      methodsOf(above).forEach((name, old) -> found.merge(name, old, Boolean::logicalOr));
      above
          .accessors()
          .forEach(it -> found.merge(it.name(), it.doc().isDeprecated(), Boolean::logicalOr));
      plan.gettersOf(above).forEach(it -> found.putIfAbsent(it.name(), false));
      if (above.form() instanceof Form.Data data) {
        data.views().forEach(it -> found.putIfAbsent(it.name(), false));
        data.methods()
            .forEach(
                it ->
                    found.merge(
                        it.name() + "/" + it.parameters().size(),
                        it.doc().isDeprecated(),
                        Boolean::logicalOr));
      }
    }
    methods.put(type.id(), found);
    return found;
  }
}
