package dev.ts2java.translator.emit;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.ts2java.frontend.ir.Doc;
import dev.ts2java.runtime.js.KeepsKeys;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.checkerframework.dataflow.qual.Pure;

/**
 * Builds a final class with a record's accessors, for an object type or a tuple that code changes.
 */
final class MutableClassEmitter {
  private static final String KEYS = "assignedKeys";

  private MutableClassEmitter() {}

  static TypeSpec.Builder emit(
      JavaClass type,
      String name,
      List<Form.Accessor> accessors,
      Form.Changes changes,
      Set<String> overridden,
      Scope scope) {
    TypeSpec.Builder spec = TypeSpec.classBuilder(name).addModifiers(Modifier.FINAL);
    MethodSpec.Builder constructor = MethodSpec.constructorBuilder().addModifiers(Modifier.PUBLIC);
    List<MethodSpec> methods = new ArrayList<>();
    for (int i = 0; i < accessors.size(); i++) {
      Form.Accessor accessor = accessors.get(i);
      methods.add(
          Records.accessor(accessor, i, overridden.contains(accessor.name()), scope).toBuilder()
              .addAnnotation(Marks.of(Pure.class, scope))
              .build());
      if (accessor.constant() != null) {
        continue;
      }
      FieldSpec.Builder field = Marks.field(accessor, scope);
      store(
          constructor.addParameter(scope.type(accessor.type().bare()), accessor.name()),
          accessor,
          scope);
      if (changes.written().contains(accessor.key())) {
        MethodSpec.Builder setter = store(setter(type, accessor, scope), accessor, scope);
        boolean mayLack = changes.keepsKeys() && accessor.type().state().admitsUndefined();
        methods.add(
            (mayLack
                    ? setter.addStatement("$L.add($L)", KEYS, Literals.quote(accessor.key()))
                    : setter)
                .build());
      } else {
        field.addModifiers(Modifier.FINAL);
      }
      spec.addField(field.build());
    }
    spec.addMethod(constructor.build()).addMethods(methods);
    return changes.keepsKeys() ? withKeys(spec, scope) : spec;
  }

  /** A setter without its body. */
  static MethodSpec.Builder setter(JavaClass type, Form.Accessor accessor, Scope scope) {
    return MethodSpec.methodBuilder(scope.setterOf(type, accessor.name()))
        .addModifiers(Modifier.PUBLIC)
        .addParameter(scope.type(accessor.type().bare()), accessor.name());
  }

  private static MethodSpec.Builder store(
      MethodSpec.Builder method, Form.Accessor accessor, Scope scope) {
    String name = accessor.name();
    return method.addStatement(
        "this.$L =$W$L",
        name,
        Records.needsCheck(accessor) ? Records.requireNonNull(name, accessor, scope) : name);
  }

  private static TypeSpec.Builder withKeys(TypeSpec.Builder spec, Scope scope) {
    TypeName keys = scope.type(JavaType.of(Library.SET, JavaType.of(Library.STRING)));
    return spec.addSuperinterface(scope.name(KeepsKeys.class))
        .addField(
            FieldSpec.builder(keys, KEYS, Modifier.PRIVATE, Modifier.FINAL, Modifier.TRANSIENT)
                .initializer("new $T<>()", scope.name(HashSet.class))
                .build())
        .addMethod(
            Methods.declare(KEYS, Doc.NONE, true, scope)
                .returns(keys)
                .addStatement("return $L", KEYS)
                .build());
  }
}
