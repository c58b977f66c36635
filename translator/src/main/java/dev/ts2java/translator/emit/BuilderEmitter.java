package dev.ts2java.translator.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.ts2java.runtime.Nullish;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Flag;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import dev.ts2java.translator.plan.Plan;
import dev.ts2java.translator.plan.SchemaPlan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Builds a class's builder, and the two methods that start one. */
final class BuilderEmitter {
  private final JavaClass type;
  private final Form.Data data;
  private final Scope scope;
  private final TypeName builder;
  private final ClassName raw;
  private final String diamond;

  BuilderEmitter(JavaClass type, Form.Data data, Scope scope) {
    this.type = type;
    this.data = data;
    this.scope = scope;
    this.builder = scope.member(type, JavaClass.BUILDER);
    this.raw = scope.name(type.name().nested(JavaClass.BUILDER));
    this.diamond = type.variables().isEmpty() ? "" : "<>";
  }

  MethodSpec factory() {
    return MethodSpec.methodBuilder("builder")
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
        .addTypeVariables(scope.declare(type.variables()))
        .returns(builder)
        .addStatement("return new $T$L()", raw, diamond)
        .build();
  }

  MethodSpec toBuilder() {
    return MethodSpec.methodBuilder("toBuilder")
        .addModifiers(Modifier.PUBLIC)
        .returns(builder)
        .addStatement("return new $T$L(this)", raw, diamond)
        .build();
  }

  TypeSpec emit() {
    Scope inner = scope.deeper();
    TypeSpec.Builder spec =
        TypeSpec.classBuilder(JavaClass.BUILDER)
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
            .addTypeVariables(scope.declare(type.variables()));
    MethodSpec.Builder copy =
        MethodSpec.constructorBuilder()
            .addModifiers(Modifier.PRIVATE)
            .addParameter(scope.type(type.type()), "source");
    List<MethodSpec> setters = new ArrayList<>();
    for (Form.Accessor accessor : data.stored()) {
      spec.addField(field(accessor));
      copy.addStatement(
          "this.$L = $L",
          accessor.name(),
          isHeld(accessor) ? "source::" + accessor.name() : "source." + accessor.name() + "()");
      setters.addAll(setters(accessor, inner));
    }
    return spec.addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build())
        .addMethod(copy.build())
        .addMethods(setters)
        .addMethod(build())
        .build();
  }

  /** A required variable may be null itself, so a supplier holds it and shows that it was set. */
  private static boolean isHeld(Form.Accessor accessor) {
    return accessor.type().state() == NullState.PLAIN && accessor.type().mayBeNull();
  }

  private static boolean isRequired(Form.Accessor accessor) {
    return accessor.type().state() == NullState.PLAIN && !accessor.role().isMap();
  }

  private FieldSpec field(Form.Accessor accessor) {
    JavaType bare = accessor.type().bare();
    JavaType held = isHeld(accessor) ? JavaType.of(Library.SUPPLIER, bare) : bare;
    FieldSpec.Builder field =
        FieldSpec.builder(
            scope.type(isRequired(accessor) ? held.boxed().with(Flag.NULLABLE) : held),
            accessor.name(),
            Modifier.PRIVATE);
    CodeBlock fallback = isRequired(accessor) ? null : defaultOf(type, accessor, scope);
    if (fallback != null) {
      field.initializer(fallback);
    } else if (accessor.role().isMap()) {
      field.initializer("$L()", scope.staticMember(Collections.class, "emptyMap"));
    } else if (bare.state() == NullState.OPTIONAL || bare.state() == NullState.NULLISH) {
      field.initializer("$L", ConversionEmitter.nothing(bare.state(), true, scope));
    }
    return field.build();
  }

  private List<MethodSpec> setters(Form.Accessor accessor, Scope inner) {
    JavaType bare = accessor.type().bare();
    String name = accessor.name();
    MethodSpec whole =
        setter(accessor, bare, CodeBlock.of(isHeld(accessor) ? "() -> $L" : "$L", name), inner);
    return switch (bare.state()) {
      case PLAIN, NULLABLE, NULLABLE_OPTIONAL -> List.of(whole);
      case OPTIONAL ->
          List.of(
              setter(
                  accessor,
                  bare.content().with(Flag.NULLABLE),
                  CodeBlock.of("$T.ofNullable($L)", scope.name(Optional.class), name),
                  inner));
      case NULLISH ->
          bare.content().base() == Library.VOID
              ? List.of(whole)
              : List.of(
                  setter(
                      accessor,
                      bare.content().unboxed(),
                      CodeBlock.of("$T.of($L)", scope.name(Nullish.class), name),
                      inner),
                  whole);
    };
  }

  private MethodSpec setter(
      Form.Accessor accessor, JavaType parameter, CodeBlock value, Scope inner) {
    MethodSpec.Builder setter =
        MethodSpec.methodBuilder(accessor.name())
            .addModifiers(Modifier.PUBLIC)
            .returns(builder)
            .addParameter(scope.type(parameter), accessor.name());
    if (accessor.doc().isDeprecated()) {
      setter.addAnnotation(Marks.of(Deprecated.class, inner));
    }
    return setter
        .addStatement("this.$L =$W$L", accessor.name(), value)
        .addStatement("return this")
        .build();
  }

  private MethodSpec build() {
    ClassName made =
        scope.name(
            data.kind() == Form.Kind.VALUE
                ? type.name()
                : type.name().nested(JavaClass.IMPLEMENTATION));
    List<CodeBlock> arguments =
        data.wide()
            ? List.of(CodeBlock.of("this"))
            : data.stored().stream().map(it -> builtValue("", type, it, scope)).toList();
    CodeBlock list =
        Records.arguments(
            arguments, Headers.WIDTH - 2 * scope.depth() - made.simpleName().length() - 20);
    return MethodSpec.methodBuilder("build")
        .addModifiers(Modifier.PUBLIC)
        .returns(scope.type(type.type()))
        .addCode("return new $T$L($L);\n", made, diamond, list)
        .build();
  }

  /**
   * What the schema of a class gives for a property that is left out; null where it has no default.
   */
  private static @Nullable CodeBlock defaultOf(
      JavaClass type, Form.Accessor accessor, Scope scope) {
    Plan plan = scope.file().index.plan();
    SchemaPlan.Field schema = plan.schemas().of(type.id());
    return schema == null || !schema.code().defaults().contains(accessor.key())
        ? null
        : CodeBlock.of(
            "$T.$L.<$T>defaultOf($L)",
            scope.name(plan.get(schema.module()).name()),
            schema.name(),
            scope.type(accessor.type().bare().boxed()),
            Literals.quote(accessor.key()));
  }

  /** A builder's field as the value of its property. A required one has a default, or was set. */
  static CodeBlock builtValue(String prefix, JavaClass type, Form.Accessor accessor, Scope scope) {
    String field = prefix + accessor.name();
    CodeBlock fallback = defaultOf(type, accessor, scope);
    if (fallback != null && isRequired(accessor)) {
      return CodeBlock.of("$L != null ? $L : $L", field, field, fallback);
    }
    return isRequired(accessor)
        ? CodeBlock.of(
            "$L$L",
            Records.requireNonNull(field, accessor, scope),
            isHeld(accessor) ? ".get()" : "")
        : CodeBlock.of("$L", field);
  }
}
