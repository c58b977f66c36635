package dev.ts2java.translator.generate.data;

import dev.ts2java.runtime.json.JsonDefaults;
import dev.ts2java.translator.java.ClassDecl;
import dev.ts2java.translator.java.CodeClass;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaMember;
import dev.ts2java.translator.java.JavaMember.Annotation;
import dev.ts2java.translator.java.JavaMember.Heading;
import dev.ts2java.translator.java.JavaMember.TypeParameter;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.Plan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * Gives each class of the plan its declaration, whatever its form: name, comment, supertypes and
 * nested classes. It may be asked from several threads.
 */
public final class ClassDeclarations {
  private final Plan plan;
  private final Inheritance inheritance;
  private final Deprecations deprecations;
  private final Map<Integer, CodeClass> code = new HashMap<>();

  /** The methods that code has given to unions. */
  private final Map<Integer, CodeClass> unions = new HashMap<>();

  /** Some of the classes hold code, which has been generated. */
  public ClassDeclarations(Plan plan, List<CodeClass> code) {
    this.plan = plan;
    this.inheritance = new Inheritance(plan);
    code.forEach(
        it ->
            (plan.get(it.id()).form() instanceof Form.Union ? unions : this.code).put(it.id(), it));
    this.deprecations = new Deprecations(plan, inheritance, code);
  }

  /** That of a top-level class. */
  public ClassDecl of(JavaClass type) {
    ClassDecl declared = declare(type, false);
    return deprecations.needExcuse(type, declared, code.containsKey(type.id()))
        ? declared.with(
            declared
                .heading()
                .with(
                    Annotation.of(SuppressWarnings.class, "value", Value.constant("deprecation"))))
        : declared;
  }

  private ClassDecl declare(JavaClass type, boolean nested) {
    Form form = type.form();
    CodeClass coded = code.get(type.id());
    Accessors accessors = new Accessors(plan, type.type(), inheritance.methodsOf(type).keySet());
    ClassDecl own = coded != null ? withCode(type, coded) : ofForm(type, accessors);
    Heading heading =
        own.heading()
            .with(type.doc())
            .with(Modifier.PUBLIC)
            .with(
                form instanceof Form.Callback || coded != null
                    ? List.of()
                    : JsonAnnotations.ofClass(type, false, plan));
    List<JavaMember> members = new ArrayList<>(own.members());
    members.addAll(accessors.getters(type, own.kind() == ClassDecl.Kind.INTERFACE, false));
    Stream.ofNullable(unions.get(type.id())).forEach(it -> members.addAll(it.members()));
    type.nested().forEach(id -> members.add(declare(plan.get(id), true)));
    if (!type.defaults().isEmpty()) {
      members.add(
          ClassDecl.of(ClassDecl.Kind.INTERFACE, JavaClass.DEFAULTS, List.of())
              .with(
                  Heading.of(Modifier.PUBLIC)
                      .with("The type arguments that JSON is read with where none are given."))
              .with(
                  List.of(),
                  List.of(
                      Java.type(
                          JsonDefaults.class,
                          new JavaType(new JavaType.Own(type.id()), type.defaults(), List.of())))));
    }
    // A class that only has the members of one with code is no subclass of that.
    Stream<JavaType> interfaces =
        type.interfaces().stream().filter(it -> !code.containsKey(Inheritance.idOf(it)));
    return new ClassDecl(
        nested && own.kind() == ClassDecl.Kind.CLASS ? heading.with(Modifier.STATIC) : heading,
        own.kind(),
        own.name(),
        type.id(),
        coded != null ? coded.variables() : variablesOf(type),
        own.components(),
        own.base(),
        Stream.concat(own.interfaces().stream(), interfaces).toList(),
        own.permitted(),
        members);
  }

  static List<TypeParameter> variablesOf(JavaClass type) {
    return type.variables().stream().map(TypeParameter::unbounded).toList();
  }

  private static ClassDecl withCode(JavaClass type, CodeClass code) {
    Heading heading =
        Heading.of(code.modifiers().toArray(Modifier[]::new)).with(code.annotations());
    boolean isOpenMember =
        type.form() instanceof Form.Data data
            && data.inUnion()
            && !code.modifiers().contains(Modifier.FINAL);
    return new ClassDecl(
        isOpenMember ? heading.with(Modifier.NON_SEALED) : heading,
        ClassDecl.Kind.CLASS,
        type.name().simpleName(),
        null,
        List.of(),
        List.of(),
        code.base(),
        code.interfaces(),
        List.of(),
        code.members());
  }

  private ClassDecl ofForm(JavaClass type, Accessors accessors) {
    Form form = type.form();
    String name = type.name().simpleName();
    if (form instanceof Form.Data it) {
      return new ObjectTypes(plan, type, it, accessors).declare();
    } else if (form instanceof Form.Union it) {
      // Members that are all nested here are permitted without a clause, but their order is lost.
      return new ClassDecl(
          Heading.of(Modifier.SEALED),
          ClassDecl.Kind.INTERFACE,
          name,
          null,
          List.of(),
          List.of(),
          null,
          List.of(),
          it.members().stream().map(id -> Java.raw(plan.get(id).type())).toList(),
          it.shared().stream()
              .filter(each -> !accessors.overrides(each.name()))
              .<JavaMember>map(each -> accessors.declared(each, List.of()))
              .toList());
    } else if (form instanceof Form.Enumeration it) {
      return it.open()
          ? new Enums(type, accessors).open(it)
          : new Enums(type, accessors).closed(it);
    } else if (form instanceof Form.Wrapper it) {
      return new Enums(type, accessors).wrapper(it);
    } else if (form instanceof Form.Tuple it) {
      return it.changes().any()
          ? MutableClasses.of(name, it.items(), it.changes(), accessors)
          : Records.of(name, it.items(), accessors);
    }
    return ClassDecl.of(
            ClassDecl.Kind.INTERFACE, name, accessors.overloadsOf(((Form.Callback) form).method()))
        .with(Heading.of().with(Annotation.of(FunctionalInterface.class)));
  }
}
