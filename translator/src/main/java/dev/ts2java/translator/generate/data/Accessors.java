package dev.ts2java.translator.generate.data;

import dev.ts2java.frontend.ir.Doc;
import dev.ts2java.runtime.Nullish;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaMember;
import dev.ts2java.translator.java.JavaMember.Annotation;
import dev.ts2java.translator.java.JavaMember.Field;
import dev.ts2java.translator.java.JavaMember.Heading;
import dev.ts2java.translator.java.JavaMember.Method;
import dev.ts2java.translator.java.JavaMember.TypeParameter;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.NullState;
import dev.ts2java.translator.plan.Plan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.checkerframework.dataflow.qual.Pure;
import org.jspecify.annotations.Nullable;

/** Generates the accessors, getters and abstract methods of one class. */
final class Accessors {
  final Plan plan;
  private final JavaType owner;

  /** The names of the methods that a supertype has too. */
  private final Set<String> overridden;

  Accessors(Plan plan, JavaType owner, Set<String> overridden) {
    this.owner = owner;
    this.plan = plan;
    this.overridden = overridden;
  }

  boolean overrides(String name) {
    return overridden.contains(name);
  }

  /** That of a public method. */
  static Heading heading(Doc doc, boolean overrides) {
    return Heading.of(Modifier.PUBLIC)
        .with(doc)
        .with(overrides ? List.of(Annotation.of(Override.class)) : List.of());
  }

  static Method returning(
      Heading heading, JavaType result, String name, List<Local> parameters, Value value) {
    return new Method(heading, result, name, parameters, List.of(new JavaStmt.Return(value)));
  }

  static Value self() {
    return Value.of(Value.ANY, new JavaExpr.This(false, null));
  }

  /** The parameter, or the field, that holds an accessor's value. */
  static Local variableOf(Form.Accessor accessor) {
    return Local.named(accessor.name(), accessor.type().bare());
  }

  /** {@code this.name = value;}. */
  static JavaStmt store(Form.Accessor accessor, Value value) {
    return new JavaStmt.Evaluate(
        Value.of(
            value.type(),
            new JavaExpr.Assign(
                self().field(value.type(), accessor.name(), JavaExpr.Stability.UNTIL_A_CALL),
                "",
                value,
                false)));
  }

  static boolean needsCheck(Form.Accessor accessor) {
    return !accessor.type().isPrimitive() && !accessor.type().mayBeNull();
  }

  static Value nonNull(Value value, Form.Accessor accessor) {
    return Java.callStatic(
        value.type(), Objects.class, "requireNonNull", value, Value.constant(accessor.name()));
  }

  /** Stores the parameter of an accessor's name, which may only be null if its type says so. */
  static JavaStmt storeChecked(Form.Accessor accessor) {
    Value given = variableOf(accessor).read();
    return store(accessor, needsCheck(accessor) ? nonNull(given, accessor) : given);
  }

  static Value emptyMap() {
    return Java.callStatic(Effect.READS, Value.ANY, Collections.class, "emptyMap");
  }

  /** Null or absence, as a state shows it. */
  static Value nothing(NullState state, boolean absent) {
    return !state.wraps()
        ? Value.NULL
        : state == NullState.OPTIONAL
            ? Java.callStatic(Effect.PURE, Value.ANY, Optional.class, "empty")
            : Java.callStatic(Effect.PURE, Value.ANY, Nullish.class, absent ? "absent" : "ofNull");
  }

  /** An accessor's type with the constraints on what is inside it. */
  static JavaType constrainedInside(Form.Accessor accessor) {
    return new JavaType(
        accessor.type().base(), accessor.validated().arguments(), accessor.type().marks());
  }

  /** The constraints on a value itself, which validators look for on its field and not its type. */
  static List<JavaType.Mark> constraintsOf(Form.Accessor accessor) {
    return accessor.validated().marks().stream()
        .filter(JavaType.Constraint.class::isInstance)
        .toList();
  }

  /** The private field behind an accessor, which has the annotations for JSON in its place. */
  static Field field(Form.Accessor accessor, boolean isFinal) {
    JavaType inside = constrainedInside(accessor);
    return new Field(
        isFinal ? Heading.of(Modifier.PRIVATE, Modifier.FINAL) : Heading.of(Modifier.PRIVATE),
        constraintsOf(accessor),
        Local.named(accessor.name(), inside.equals(accessor.type()) ? inside.bare() : inside),
        null,
        false,
        null);
  }

  /** An abstract accessor. */
  Method declared(Form.Accessor accessor, List<Annotation> json) {
    return new Method(
        heading(accessor.doc(), overrides(accessor.name())).with(json).with(Modifier.ABSTRACT),
        accessor.type(),
        accessor.name(),
        List.of(),
        List.of());
  }

  /** An accessor with its body; {@code position} is its place among the properties. */
  Method implemented(Form.Accessor accessor, int position, boolean overrides) {
    Form.Constant constant = accessor.constant();
    return returning(
        heading(accessor.doc(), overrides)
            .with(JsonAnnotations.of(accessor, position, plan.options())),
        accessor.type(),
        accessor.name(),
        List.of(),
        constant == null
            ? variableOf(accessor).read()
            : constant(constant.value(), accessor.type()));
  }

  private Value constant(@Nullable Object value, JavaType type) {
    if (value == null || !(type.base() instanceof JavaType.Own own)) {
      return value == null ? Value.NULL : Java.literalAs(type, value);
    }
    return Java.constant(
        type,
        Java.classOf(type),
        ((Form.Enumeration) plan.get(own.id()).form())
            .members().stream()
                .filter(it -> it.value().equals(value))
                .findFirst()
                .orElseThrow()
                .name());
  }

  Method setter(Form.Accessor accessor, Heading heading, List<JavaStmt> body) {
    return new Method(
        heading, null, plan.setterOf(owner, accessor.name()), List.of(variableOf(accessor)), body);
  }

  /** The getters of a class, or of the implementation that is nested in it. */
  List<Method> getters(JavaClass type, boolean inInterface, boolean inImplementation) {
    List<Method> methods = new ArrayList<>();
    for (Form.Getter getter : plan.gettersOf(type)) {
      Form.Accessor accessor = getter.accessor();
      Heading heading =
          heading(
                  inImplementation ? Doc.NONE : accessor.doc(),
                  inImplementation || overrides(getter.name()))
              .with(Annotation.of(Pure.class));
      JavaType result = accessor.type().bare();
      methods.add(
          returning(
              inInterface ? heading.with(Modifier.DEFAULT) : heading,
              result,
              getter.name(),
              List.of(),
              self().typed(type.type()).call(Effect.PURE, result, accessor.name())));
    }
    return methods;
  }

  /** The abstract method, and an overload for each optional parameter that is left out. */
  List<JavaMember> overloadsOf(Form.Method method) {
    List<Local> parameters =
        method.parameters().stream().map(it -> Local.named(it.name(), it.type())).toList();
    List<TypeParameter> variables =
        method.variables().stream().map(TypeParameter::unbounded).toList();
    JavaType result = method.result();
    List<JavaMember> overloads =
        new ArrayList<>(
            List.of(
                new Method(
                    heading(method.doc(), overrides(method.name() + "/" + parameters.size()))
                        .with(Modifier.ABSTRACT),
                    variables,
                    result,
                    method.name(),
                    null,
                    parameters,
                    List.of(),
                    null)));
    for (int count = parameters.size() - 1; count >= method.required(); count--) {
      List<Local> given = parameters.subList(0, count);
      Value call =
          self()
              .typed(Value.VOID)
              .call(
                  Effect.WRITES,
                  Value.ANY,
                  method.name(),
                  parameters.stream()
                      .map(it -> given.contains(it) ? it.read() : nothing(it.type().state(), true))
                      .toList());
      overloads.add(
          new Method(
              Heading.of(Modifier.DEFAULT),
              variables,
              result,
              method.name(),
              null,
              given,
              List.of(result == null ? new JavaStmt.Evaluate(call) : new JavaStmt.Return(call)),
              null));
    }
    return overloads;
  }
}
