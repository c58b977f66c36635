package dev.ts2java.translator.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.ts2java.frontend.ir.Doc;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaClass;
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
    MethodSpec lookUp =
        MethodSpec.methodBuilder("fromValue")
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .addParameter(value, "value")
            .returns(self)
            .beginControlFlow("for ($T constant : values())", self)
            .beginControlFlow(
                form.valueType().isPrimitive()
                    ? "if (constant.value == value)"
                    : "if (constant.value.equals(value))")
            .addStatement("return constant")
            .endControlFlow()
            .endControlFlow()
            .addStatement(
                "throw new $T($L + value)",
                scope.name(IllegalArgumentException.class),
                Literals.quote("Unknown " + type.name().simpleName() + ": "))
            .build();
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
        .addMethod(lookUp);
  }

  static TypeSpec.Builder wrapper(JavaClass type, Form.Wrapper form, Scope scope) {
    Form.Accessor value =
        new Form.Accessor(
            "value", "value", form.valueType(), Form.Role.ITEM, null, Doc.NONE, type.span());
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
