package dev.ts2java.translator.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.ts2java.frontend.ir.Doc;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaClass;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Builds the classes that carry one JSON value: enums, and records around a value. */
final class EnumEmitter {
  private EnumEmitter() {}

  static TypeSpec.Builder enumeration(JavaClass type, Form.Enumeration form, Scope scope) {
    TypeSpec.Builder spec = TypeSpec.enumBuilder(type.name().simpleName());
    TypeName self = scope.type(type.type());
    TypeName value = scope.type(form.valueType());
    for (Form.Member member : form.members()) {
      if (member.sameAs() != null) {
        spec.addField(constant(member, self, CodeBlock.of("$L", member.sameAs()), scope));
        continue;
      }
      TypeSpec.Builder constant =
          TypeSpec.anonymousClassBuilder(Literals.of(member.value(), form.valueType()));
      Javadoc.of(member.doc(), List.of(), scope).ifPresent(constant::addJavadoc);
      if (member.doc().isDeprecated()) {
        constant.addAnnotation(Marks.of(Deprecated.class, scope));
      }
      spec.addEnumConstant(member.name(), constant.build());
    }
    CodeBlock refusal =
        CodeBlock.of(
            "throw new $T($L + value)",
            scope.name(IllegalArgumentException.class),
            Literals.quote("Unknown " + type.name().simpleName() + ": "));
    return spec.addField(value, "value", Modifier.PRIVATE, Modifier.FINAL)
        .addMethod(
            MethodSpec.constructorBuilder()
                .addParameter(value, "value")
                .addStatement("this.value = value")
                .build())
        .addMethod(
            MethodSpec.methodBuilder("value")
                .addModifiers(Modifier.PUBLIC)
                .returns(value)
                .addStatement("return value")
                .build())
        .addMethod(lookUp(type, form, refusal, scope));
  }

  /** A record with an enum's constants and methods, which can hold a new value too. */
  static TypeSpec.Builder open(JavaClass type, Form.Enumeration form, Scope scope) {
    TypeName self = scope.type(type.type());
    List<Form.Member> distinct = form.members().stream().filter(it -> it.sameAs() == null).toList();
    TypeSpec.Builder spec =
        wrapper(type, new Form.Wrapper(form.valueType(), distinct, form.valueType()), scope);
    form.members().stream()
        .filter(it -> it.sameAs() != null)
        .forEach(it -> spec.addField(constant(it, self, CodeBlock.of("$L", it.sameAs()), scope)));
    CodeBlock names =
        distinct.stream()
            .map(it -> CodeBlock.of("$L", it.name()))
            .collect(CodeBlock.joining(",$W"));
    return spec.addMethod(
            MethodSpec.methodBuilder("values")
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .returns(ArrayTypeName.of(self))
                .addStatement("return new $T[] {$L}", self, names)
                .build())
        .addMethod(lookUp(type, form, CodeBlock.of("return new $T(value)", self), scope))
        .addMethod(
            MethodSpec.methodBuilder("isKnown")
                .addJavadoc("Whether the TypeScript type has this value.\n")
                .addModifiers(Modifier.PUBLIC)
                .returns(boolean.class)
                .addStatement(
                    "return $L(values()).contains(this)",
                    scope.staticMember(Arrays.class, "asList"))
                .build());
  }

  private static MethodSpec lookUp(
      JavaClass type, Form.Enumeration form, CodeBlock otherwise, Scope scope) {
    TypeName self = scope.type(type.type());
    return MethodSpec.methodBuilder("fromValue")
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
        .addParameter(scope.type(form.valueType()), "value")
        .returns(self)
        .beginControlFlow("for ($T constant : values())", self)
        .beginControlFlow(
            form.valueType().isPrimitive()
                ? "if (constant.value == value)"
                : "if (constant.value.equals(value))")
        .addStatement("return constant")
        .endControlFlow()
        .endControlFlow()
        .addStatement(otherwise)
        .build();
  }

  static TypeSpec.Builder wrapper(JavaClass type, Form.Wrapper form, Scope scope) {
    Form.Accessor value =
        new Form.Accessor(
            "value",
            "value",
            form.valueType(),
            Form.Role.ITEM,
            null,
            Doc.NONE,
            type.span(),
            form.validated());
    TypeSpec.Builder spec =
        Records.record(type.name().simpleName(), List.of(value), Set.of(), scope);
    for (Form.Member member : form.members()) {
      TypeName self = scope.type(type.type());
      spec.addField(
          constant(
              member,
              self,
              CodeBlock.of("new $T($L)", self, Literals.of(member.value(), form.valueType())),
              scope));
    }
    return spec;
  }

  private static FieldSpec constant(
      Form.Member member, TypeName type, CodeBlock value, Scope scope) {
    FieldSpec.Builder field =
        FieldSpec.builder(type, member.name(), Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
            .initializer(value);
    Javadoc.of(member.doc(), List.of(), scope).ifPresent(field::addJavadoc);
    return (member.doc().isDeprecated()
            ? field.addAnnotation(Marks.of(Deprecated.class, scope))
            : field)
        .build();
  }
}
