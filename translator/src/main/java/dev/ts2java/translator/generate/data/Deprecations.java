package dev.ts2java.translator.generate.data;

import dev.ts2java.frontend.ir.Doc;
import dev.ts2java.translator.java.ClassDecl;
import dev.ts2java.translator.java.CodeClass;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaMember;
import dev.ts2java.translator.java.NamedClasses;
import dev.ts2java.translator.java.TreeRewriter;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaName;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.Plan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Keeps javac from warning of a class that uses something deprecated in another file, which nobody
 * who compiles generated code can change.
 */
final class Deprecations {
  /** For the name of each deprecated member, the classes that declare one. */
  private final Map<String, Set<Integer>> homes = new HashMap<>();

  private final Set<JavaName> classes = new HashSet<>();
  private final Plan plan;
  private final Inheritance inheritance;

  Deprecations(Plan plan, Inheritance inheritance, List<CodeClass> code) {
    this.plan = plan;
    this.inheritance = inheritance;
    for (JavaClass type : plan.classes().values()) {
      if (type.doc().isDeprecated()) {
        classes.add(type.name());
      }
      type.accessors().forEach(it -> note(it.doc(), it.name(), type.id()));
      (type.form() instanceof Form.Data it ? it.methods() : List.<Form.Method>of())
          .forEach(it -> note(it.doc(), it.name(), type.id()));
      (type.form() instanceof Form.Enumeration it
              ? it.members()
              : type.form() instanceof Form.Wrapper it ? it.members() : List.<Form.Member>of())
          .forEach(it -> note(it.doc(), it.name(), type.id()));
    }
    for (CodeClass type : code) {
      for (JavaMember member : type.members()) {
        if (member instanceof JavaMember.Field it) {
          note(it.heading().doc(), it.variable().name(), type.id());
        } else if (member instanceof JavaMember.Method it) {
          note(it.heading().doc(), it.name().isEmpty() ? "new " + type.id() : it.name(), type.id());
        }
      }
    }
  }

  private void note(Doc doc, String name, int owner) {
    if (doc.isDeprecated()) {
      homes.computeIfAbsent(name, key -> new HashSet<>()).add(owner);
    }
  }

  /**
   * In code a member is known by its name alone, so a class with code may be excused without need.
   */
  boolean needExcuse(JavaClass type, ClassDecl declared, boolean hasCode) {
    if (type.doc().isDeprecated() || (homes.isEmpty() && classes.isEmpty())) {
      return false;
    }
    Predicate<Integer> elsewhere = id -> !plan.get(id).name().outer(1).equals(type.name());
    List<Integer> used = new ArrayList<>();
    TreeRewriter.visiting(
            value -> {
              JavaExpr code = value.code();
              Value owner =
                  code instanceof JavaExpr.Call it
                      ? it.receiver()
                      : code instanceof JavaExpr.Member it ? it.owner() : null;
              JavaType made =
                  code instanceof JavaExpr.New it
                      ? it.type()
                      : code instanceof JavaExpr.ConstructorCall ? declared.base() : null;
              String name =
                  code instanceof JavaExpr.Call it
                      ? it.name()
                      : code instanceof JavaExpr.Member it
                          ? it.name()
                          : made != null && made.base() instanceof JavaType.Own it
                              ? "new " + it.id()
                              : "";
              homes.getOrDefault(name, Set.of()).stream()
                  .filter(
                      id ->
                          hasCode
                              || (owner != null
                                  && (owner.type().base().equals(new JavaType.Own(id))
                                      || owner.type().equals(Value.ANY))))
                  .forEach(used::add);
            })
        .member(declared);
    return used.stream().anyMatch(elsewhere)
        || overridesOne(type)
        || (!classes.isEmpty()
            && NamedClasses.in(declared).stream().filter(elsewhere).anyMatch(this::isDeprecated));
  }

  private boolean overridesOne(JavaClass type) {
    return inheritance.methodsOf(type).containsValue(true)
        || type.nested().stream().anyMatch(id -> overridesOne(plan.get(id)));
  }

  /** Whether a class, or one around it, is deprecated. */
  private boolean isDeprecated(int id) {
    JavaName name = plan.get(id).name();
    return IntStream.rangeClosed(1, name.simpleNames().size())
        .anyMatch(depth -> classes.contains(name.outer(depth)));
  }
}
