package dev.ts2java.translator.generate.context;

import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.ir.ClassCode;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Generic;
import dev.ts2java.translator.plan.CodePlan;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaType;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Reports the types that no Java class can stand for in this program. The next attempt at lowering
 * holds their values as values of type any.
 */
public final class Demotions {
  private final Frame frame;
  private final CodePlan plan;

  public Demotions(Frame frame) {
    this.frame = frame;
    this.plan = frame.program.plan;
  }

  private String place() {
    return frame.place.file().name() + ":" + frame.place.line();
  }

  /**
   * Gives up an object type, and those that share a union with it, since code may turn one into
   * another. Says whether it could: a class with code, and a type without properties, stay.
   */
  public boolean ofType(JavaType type, String reason) {
    List<Form.Accessor> own = propertiesOf(type);
    if (own.isEmpty()) {
      return false;
    }
    Set<JavaType> family = new LinkedHashSet<>(List.of(type));
    for (JavaClass it : plan.plan().classes().values()) {
      List<Alternative> members = frame.program.shapes.membersOf(it.type());
      if (members.stream().anyMatch(each -> each.content().base().equals(type.base()))) {
        members.forEach(each -> family.add(each.content()));
      }
    }
    for (JavaType member : family) {

      List<Form.Accessor> properties = propertiesOf(member);
      if (!properties.isEmpty()) {
        frame.program.diagnostics.report(
            Problem.TYPE_IS_DYNAMIC.at(
                ownOf(member, properties).span(), frame.inMessage(member), place(), reason));
      }
    }
    return true;
  }

  /** A property that it does not inherit, so that the types above it can stay. */
  private Form.Accessor ownOf(JavaType type, List<Form.Accessor> properties) {
    return properties.stream()
        .filter(
            it ->
                plan.classOf(type).interfaces().stream()
                    .noneMatch(
                        above ->
                            plan.formOf(above) instanceof Form.Data
                                && frame.program.shapes.has(above, it.key())))
        .findFirst()
        .orElse(properties.get(0));
  }

  private List<Form.Accessor> propertiesOf(JavaType type) {
    return plan.formOf(type) instanceof Form.Data data && data.kind() != Form.Kind.CLASS
        ? data.accessors().stream().filter(it -> it.role() == Form.Role.PROPERTY).toList()
        : List.of();
  }

  /** Gives up a class as the type of values, since one of another class is used as one of it. */
  public void ofClass(JavaType type, JavaType other) {
    if (type.arguments().isEmpty()) {
      frame.program.diagnostics.report(
          Problem.CLASS_IS_DYNAMIC.at(
              plan.classOf(type).span(), frame.inMessage(type), place(), frame.inMessage(other)));
    }
  }

  /** Asks for a method to be a field, in each class that has it above or below a type. */
  public void ofMethod(JavaType type, String key) {
    ClassMembers members = frame.program.members;
    for (JavaClass it : plan.plan().classes().values()) {
      ClassCode code = plan.codeOf(it.id());
      if (code != null
          && (members.descends(it.type(), type) || members.descends(type, it.type()))) {
        code.methods().stream()
            .filter(method -> method.name().equals(key))
            .forEach(
                method ->
                    frame.program.diagnostics.report(
                        Problem.METHOD_IS_FIELD.at(method.span(), key, place())));
      }
    }
  }

  /** Gives up the bounds of a class that a type without code has among its members. */
  public void ofBoundsIn(JavaClass model) {
    Stream<JavaType> types =
        model.form() instanceof Form.Data it
            ? Stream.concat(
                it.accessors().stream().map(Form.Accessor::type),
                it.methods().stream().flatMap(Demotions::typesOf))
            : model.form() instanceof Form.Callback it
                ? typesOf(it.method())
                : model.form() instanceof Form.Wrapper it
                    ? Stream.of(it.valueType())
                    : model.accessors().stream().map(Form.Accessor::type);
    types.forEach(this::ofBoundsIn);
  }

  private static Stream<JavaType> typesOf(Form.Method method) {
    return Stream.concat(
        method.parameters().stream().map(Form.Parameter::type), Stream.ofNullable(method.result()));
  }

  /** The variables of such a type have no bounds in Java. */
  private void ofBoundsIn(JavaType type) {
    type.arguments().forEach(this::ofBoundsIn);
    ClassCode code =
        type.base() instanceof JavaType.Own it && it.id() == frame.owner.id()
            ? plan.codeOf(it.id())
            : null;
    for (int i = 0;
        code != null && i < Math.min(code.variables().size(), type.arguments().size());
        i++) {
      DataType bound = code.variables().get(i).bound();
      JavaType argument = type.arguments().get(i).bare();
      if (bound != null
          && frame.program.shapes.canBeBound(plan.of(bound))
          && !plan.isSubtype(argument, plan.of(bound).substitute(plan.bindings(type)).bare())) {
        ofBound(code.variables().get(i), argument);
      }
    }
  }

  /** Gives up the bound of a type parameter, which an argument cannot implement in Java. */
  public void ofBound(Generic variable, JavaType argument) {
    frame.program.diagnostics.report(
        Problem.BOUND_IS_DYNAMIC.at(
            variable.span(), variable.name(), frame.inMessage(argument), place()));
  }
}
