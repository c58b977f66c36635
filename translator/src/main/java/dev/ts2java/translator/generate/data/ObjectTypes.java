package dev.ts2java.translator.generate.data;

import dev.ts2java.frontend.ir.Doc;
import dev.ts2java.translator.java.ClassDecl;
import dev.ts2java.translator.java.JavaMember;
import dev.ts2java.translator.java.JavaMember.Annotation;
import dev.ts2java.translator.java.JavaMember.Heading;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Generates the class of an object type: a record, a final class, or an interface around one. */
final class ObjectTypes {
  private final Plan plan;
  private final JavaClass type;
  private final Form.Data data;
  private final Accessors accessors;
  private final Builders builders;

  ObjectTypes(Plan plan, JavaClass type, Form.Data data, Accessors accessors) {
    this.plan = plan;
    this.type = type;
    this.data = data;
    this.accessors = accessors;
    this.builders = new Builders(plan, type, data);
  }

  /** A class that a form brings inside its own, with the same variables as arguments. */
  static JavaType inner(JavaClass owner, String name) {
    return new JavaType(new JavaType.Inner(owner.id(), name), owner.type().arguments(), List.of());
  }

  ClassDecl declare() {
    boolean isInterface = data.kind() != Form.Kind.VALUE;
    ClassDecl own =
        isInterface
            ? asInterface()
            : concrete(type.name().simpleName(), type.type(), data.accessors(), accessors);
    List<JavaMember> members = new ArrayList<>(own.members());
    for (Form.View view : data.views()) {
      Heading heading =
          Accessors.heading(Doc.NONE, accessors.overrides(view.name()))
              .with("The same value as its supertype.");
      members.add(
          Accessors.returning(
              isInterface ? heading.with(Modifier.DEFAULT) : heading,
              view.target(),
              view.name(),
              List.of(),
              new SupertypeViews(plan)
                  .apply(view.conversion(), Accessors.self().typed(type.type()))));
    }
    if (data.hasBuilder()) {
      members.add(builders.factory());
    }
    if (data.kind() == Form.Kind.INTERFACE) {
      members.add(implementation());
    } else if (data.hasBuilder()) {
      members.add(builders.toBuilder());
    }
    if (data.hasBuilder()) {
      members.add(builders.declare());
    }
    return own.withMembers(members);
  }

  private ClassDecl asInterface() {
    List<JavaMember> members = new ArrayList<>();
    for (int i = 0; i < data.accessors().size(); i++) {
      Form.Accessor accessor = data.accessors().get(i);
      List<Annotation> json =
          data.kind() == Form.Kind.SERVICE
              ? List.of()
              : JsonAnnotations.of(accessor, i, plan.options());
      boolean undeclared = accessor.role() == Form.Role.UNDECLARED;
      // What is not read from JSON has no undeclared properties.
      members.add(
          undeclared
              ? Accessors.returning(
                  Accessors.heading(accessor.doc(), accessors.overrides(accessor.name()))
                      .with(json)
                      .with(Modifier.DEFAULT),
                  accessor.type(),
                  accessor.name(),
                  List.of(),
                  Accessors.emptyMap())
              : accessors.declared(accessor, json));
      if (!undeclared && data.changes().written().contains(accessor.key())) {
        members.add(accessors.setter(accessor, Heading.of(Modifier.ABSTRACT), List.of()));
      }
    }
    data.methods().forEach(it -> members.addAll(accessors.overloadsOf(it)));
    return ClassDecl.of(ClassDecl.Kind.INTERFACE, type.name().simpleName(), members)
        .with(data.inUnion() ? Heading.of(Modifier.NON_SEALED) : Heading.of());
  }

  private ClassDecl implementation() {
    List<Form.Accessor> all = data.accessors().stream().map(Form.Accessor::undocumented).toList();
    ClassDecl own =
        concrete(
            JavaClass.IMPLEMENTATION,
            inner(type, JavaClass.IMPLEMENTATION),
            all,
            new Accessors(
                plan,
                type.type(),
                all.stream().map(Form.Accessor::name).collect(Collectors.toSet())));
    List<JavaMember> members = new ArrayList<>(own.members());
    // Before JDK 21, JavaBeans does not see default methods.
    members.addAll(accessors.getters(type, false, true));
    // The JSON runtime looks for the factory on the class that it makes.
    members.addAll(data.wide() ? List.of(builders.factory()) : List.of());
    members.addAll(data.hasBuilder() ? List.of(builders.toBuilder()) : List.of());
    return own.withMembers(members)
        .with(
            own.heading()
                .with("A value that is of this type and of no subtype.")
                .with(JsonAnnotations.ofClass(type, true, plan)))
        .with(
            ClassDeclarations.variablesOf(type),
            Stream.concat(own.interfaces().stream(), Stream.of(type.type())).toList());
  }

  private ClassDecl concrete(String name, JavaType self, List<Form.Accessor> all, Accessors own) {
    return data.changes().any()
        ? MutableClasses.of(name, all, data.changes(), own)
        : data.wide() ? WideClasses.of(name, self, all, own, builders) : Records.of(name, all, own);
  }
}
