package dev.ts2java.translator.generate.data;

import dev.ts2java.runtime.Nullish;
import dev.ts2java.runtime.schema.Schema;
import dev.ts2java.translator.java.ClassDecl;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaMember;
import dev.ts2java.translator.java.JavaMember.Annotation;
import dev.ts2java.translator.java.JavaMember.Field;
import dev.ts2java.translator.java.JavaMember.Heading;
import dev.ts2java.translator.java.JavaMember.Method;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import dev.ts2java.translator.plan.Plan;
import dev.ts2java.translator.plan.SchemaPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Generates a class's builder, and the two methods that start one. */
final class Builders {
  private final Plan plan;
  private final JavaClass type;
  private final Form.Data data;

  Builders(Plan plan, JavaClass type, Form.Data data) {
    this.plan = plan;
    this.type = type;
    this.data = data;
  }

  JavaType builderType() {
    return ObjectTypes.inner(type, JavaClass.BUILDER);
  }

  Method factory() {
    return new Method(
        Heading.of(Modifier.PUBLIC, Modifier.STATIC),
        ClassDeclarations.variablesOf(type),
        builderType(),
        "builder",
        null,
        List.of(),
        List.of(new JavaStmt.Return(Java.diamond(builderType(), List.of()))),
        null);
  }

  Method toBuilder() {
    return Accessors.returning(
        Heading.of(Modifier.PUBLIC),
        builderType(),
        "toBuilder",
        List.of(),
        Java.diamond(builderType(), List.of(Accessors.self())));
  }

  ClassDecl declare() {
    Local source = Local.named("source", type.type());
    List<JavaMember> members = new ArrayList<>();
    List<JavaStmt> copying = new ArrayList<>();
    for (Form.Accessor accessor : data.stored()) {
      members.add(field(accessor));
      copying.add(
          Accessors.store(
              accessor,
              isHeld(accessor)
                  ? Value.of(Value.ANY, new JavaExpr.MethodRef(source.read(), accessor.name()))
                  : source
                      .read()
                      .accessor(
                          accessor.type(), accessor.name(), JavaExpr.Stability.UNTIL_A_CALL)));
      members.addAll(setters(accessor));
    }
    members.add(new Method(Heading.of(Modifier.PRIVATE), null, "", List.of(), List.of()));
    members.add(new Method(Heading.of(Modifier.PRIVATE), null, "", List.of(source), copying));
    members.add(
        Accessors.returning(
            Heading.of(Modifier.PUBLIC),
            type.type(),
            "build",
            List.of(),
            Java.diamond(
                data.kind() == Form.Kind.VALUE
                    ? type.type()
                    : ObjectTypes.inner(type, JavaClass.IMPLEMENTATION),
                data.wide()
                    ? List.of(Accessors.self())
                    : data.stored().stream()
                        .map(it -> built(Accessors.variableOf(it).read(), it))
                        .toList())));
    return ClassDecl.of(ClassDecl.Kind.CLASS, JavaClass.BUILDER, members)
        .with(Heading.of(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL))
        .with(ClassDeclarations.variablesOf(type), List.of());
  }

  /** A required variable may be null itself, so a supplier holds it and shows that it was set. */
  private static boolean isHeld(Form.Accessor accessor) {
    return accessor.type().state() == NullState.PLAIN && accessor.type().mayBeNull();
  }

  private static boolean isRequired(Form.Accessor accessor) {
    return accessor.type().state() == NullState.PLAIN && !accessor.role().isMap();
  }

  private JavaMember field(Form.Accessor accessor) {
    JavaType bare = accessor.type().bare();
    JavaType held = isHeld(accessor) ? JavaType.of(Library.SUPPLIER, bare) : bare;
    Value fallback = isRequired(accessor) ? null : defaultOf(accessor);
    return new Field(
        Heading.of(Modifier.PRIVATE),
        accessor.name(),
        isRequired(accessor) ? held.boxed().with(JavaType.Flag.NULLABLE) : held,
        fallback != null
            ? fallback
            : accessor.role().isMap()
                ? Accessors.emptyMap()
                : bare.state().wraps() ? Accessors.nothing(bare.state(), true) : null);
  }

  private List<Method> setters(Form.Accessor accessor) {
    JavaType bare = accessor.type().bare();
    Method whole =
        setter(
            accessor,
            bare,
            it -> isHeld(accessor) ? Java.lambda(List.of(), List.of(new JavaStmt.Return(it))) : it);
    return switch (bare.state()) {
      case PLAIN, NULLABLE, NULLABLE_OPTIONAL -> List.of(whole);
      case OPTIONAL ->
          List.of(
              setter(
                  accessor,
                  bare.content().with(JavaType.Flag.NULLABLE),
                  it -> Java.callStatic(bare, Optional.class, "ofNullable", it)));
      case NULLISH ->
          bare.content().base() == Library.VOID
              ? List.of(whole)
              : List.of(
                  setter(
                      accessor,
                      bare.content().unboxed(),
                      it -> Java.callStatic(bare, Nullish.class, "of", it)),
                  whole);
    };
  }

  private Method setter(Form.Accessor accessor, JavaType taken, UnaryOperator<Value> stored) {
    Local parameter = Local.named(accessor.name(), taken);
    return new Method(
        Heading.of(Modifier.PUBLIC)
            .with(
                accessor.doc().isDeprecated()
                    ? List.of(Annotation.of(Deprecated.class))
                    : List.of()),
        builderType(),
        accessor.name(),
        List.of(parameter),
        List.of(
            Accessors.store(accessor, stored.apply(parameter.read())),
            new JavaStmt.Return(Accessors.self())));
  }

  /**
   * What the schema of the class gives for a property that is left out; null where it has no
   * default.
   */
  private @Nullable Value defaultOf(Form.Accessor accessor) {
    SchemaPlan.Field schema = plan.schemas().of(type.id());
    JavaType held = accessor.type().bare().boxed();
    return schema == null || !schema.code().defaults().contains(accessor.key())
        ? null
        : Java.constant(
                Java.type(Schema.class),
                Java.classOf(plan.get(schema.module()).type()),
                schema.name())
            .call(Effect.READS, held, "defaultOf", Value.constant(accessor.key()))
            .withTypes(held);
  }

  /** A builder's field as the value of its property. A required one has a default, or was set. */
  Value built(Value field, Form.Accessor accessor) {
    Value fallback = defaultOf(accessor);
    if (!isRequired(accessor)) {
      return field;
    } else if (fallback != null) {
      return Value.of(
          field.type(),
          new JavaExpr.Conditional(
              Java.binary(Value.BOOLEAN, field, "!=", Value.NULL), field, fallback));
    }
    Value set = Accessors.nonNull(field, accessor);
    return isHeld(accessor)
        ? set.typed(Java.type(Supplier.class)).call(Effect.READS, accessor.type(), "get")
        : set;
  }
}
