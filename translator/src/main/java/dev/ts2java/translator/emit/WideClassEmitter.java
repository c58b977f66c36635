package dev.ts2java.translator.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.ts2java.frontend.ir.Doc;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaName;
import dev.ts2java.translator.plan.JavaType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Builds a final class that acts as a record would, for more values than a constructor takes. */
final class WideClassEmitter {
  private final JavaClass type;
  private final JavaName self;
  private final Scope scope;

  WideClassEmitter(JavaClass type, JavaName self, Scope scope) {
    this.type = type;
    this.self = self;
    this.scope = scope;
  }

  TypeSpec.Builder emit(List<Form.Accessor> accessors, Set<String> overridden) {
    TypeSpec.Builder spec = TypeSpec.classBuilder(self.simpleName()).addModifiers(Modifier.FINAL);
    List<Form.Accessor> stored = Form.Accessor.stored(accessors);
    MethodSpec.Builder constructor =
        MethodSpec.constructorBuilder()
            .addModifiers(Modifier.PRIVATE)
            .addParameter(scope.member(type, JavaClass.BUILDER), "builder");
    for (Form.Accessor accessor : stored) {
      spec.addField(Marks.field(accessor, scope).addModifiers(Modifier.FINAL).build());
      constructor.addStatement(
          "this.$L =$W$L",
          accessor.name(),
          BuilderEmitter.builtValue("builder.", type, accessor, scope));
    }
    spec.addMethod(constructor.build());
    for (int i = 0; i < accessors.size(); i++) {
      spec.addMethod(
          Records.accessor(
              accessors.get(i), i, overridden.contains(accessors.get(i).name()), scope));
    }
    return spec.addMethods(identity(stored));
  }

  private List<MethodSpec> identity(List<Form.Accessor> stored) {
    ClassName raw = scope.name(self);
    TypeName any =
        type.variables().isEmpty()
            ? raw
            : ParameterizedTypeName.get(
                raw,
                type.variables().stream()
                    .map(name -> WildcardTypeName.subtypeOf(Object.class))
                    .toArray(TypeName[]::new));
    TypeName object = scope.type(JavaType.of(JavaType.Library.OBJECT).with(JavaType.Flag.NULLABLE));
    TypeName map =
        ParameterizedTypeName.get(scope.name(Map.class), scope.name(String.class), object);
    // It takes a parameter, so that no accessor can clash with it.
    MethodSpec.Builder values =
        MethodSpec.methodBuilder("valuesOf")
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .addParameter(any, "source")
            .returns(map)
            .addStatement("$T values = new $T<>()", map, scope.name(LinkedHashMap.class));
    stored.forEach(
        it ->
            values.addStatement("values.put($L, source.$L)", Literals.quote(it.name()), it.name()));
    return List.of(
        Methods.declare("equals", Doc.NONE, true, scope)
            .addParameter(object, "other")
            .returns(boolean.class)
            .addStatement(
                "return other instanceof $T that && valuesOf(this).equals(valuesOf(that))", any)
            .build(),
        Methods.declare("hashCode", Doc.NONE, true, scope)
            .returns(int.class)
            .addStatement("return valuesOf(this).hashCode()")
            .build(),
        Methods.declare("toString", Doc.NONE, true, scope)
            .returns(scope.name(String.class))
            .addStatement("return $L + valuesOf(this)", Literals.quote(self.simpleName()))
            .build(),
        values.addStatement("return values").build());
  }
}
