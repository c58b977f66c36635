package dev.ts2java.translator.emit;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.ts2java.frontend.ir.Doc;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaName;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Builds the class of an object type: a record, a wide class, or an interface around one. */
final class DataEmitter {
  private final JavaClass type;
  private final Form.Data data;
  private final Scope scope;
  private final Map<String, Boolean> inherited;

  DataEmitter(JavaClass type, Form.Data data, Scope scope) {
    this.type = type;
    this.data = data;
    this.scope = scope;
    this.inherited = scope.file().index.inheritedMethods(type);
  }

  TypeSpec.Builder emit() {
    BuilderEmitter builder = new BuilderEmitter(type, data, scope);
    boolean isInterface = data.kind() != Form.Kind.VALUE;
    TypeSpec.Builder spec =
        isInterface
            ? asInterface()
            : concrete(type.name().simpleName(), data.accessors(), inherited.keySet(), scope);
    for (Form.View view : data.views()) {
      MethodSpec.Builder method =
          Methods.declare(view.name(), Doc.NONE, inherited.containsKey(view.name()), scope)
              .returns(scope.type(view.target()));
      method.addJavadoc(
          "The same value as its supertype {@link $T}.\n",
          scope.name(scope.file().index.classOf(view.target()).name()));
      method.addCode("return $L;\n", new ConversionEmitter(scope).apply(view.conversion()));
      spec.addMethod((isInterface ? method.addModifiers(Modifier.DEFAULT) : method).build());
    }
    if (data.hasBuilder()) {
      spec.addMethod(builder.factory());
    }
    if (data.kind() == Form.Kind.INTERFACE) {
      spec.addType(ClassEmitter.nest(implementation(builder), true));
    } else if (data.hasBuilder()) {
      spec.addMethod(builder.toBuilder());
    }
    return data.hasBuilder() ? spec.addType(builder.emit()) : spec;
  }

  private TypeSpec.Builder asInterface() {
    TypeSpec.Builder spec = TypeSpec.interfaceBuilder(type.name().simpleName());
    if (data.inUnion()) {
      spec.addModifiers(Modifier.NON_SEALED);
    }
    for (int i = 0; i < data.accessors().size(); i++) {
      Form.Accessor accessor = data.accessors().get(i);
      List<AnnotationSpec> json =
          data.kind() == Form.Kind.SERVICE ? List.of() : Marks.of(accessor, i, scope);
      MethodSpec.Builder method =
          Methods.accessor(accessor, inherited.containsKey(accessor.name()), scope)
              .addAnnotations(json);
      if (accessor.role() == Form.Role.UNDECLARED) {
        // What is not read from JSON has none.
        method
            .addModifiers(Modifier.DEFAULT)
            .addStatement("return $L()", scope.staticMember(Collections.class, "emptyMap"));
      } else {
        method.addModifiers(Modifier.ABSTRACT);
      }
      spec.addMethod(method.build());
      if (accessor.role() != Form.Role.UNDECLARED
          && data.changes().written().contains(accessor.key())) {
        spec.addMethod(
            MutableClassEmitter.setter(type, accessor, scope)
                .addModifiers(Modifier.ABSTRACT)
                .build());
      }
    }
    data.methods().forEach(method -> spec.addMethods(Methods.of(method, inherited, scope)));
    return spec;
  }

  private TypeSpec.Builder implementation(BuilderEmitter builder) {
    List<Form.Accessor> accessors =
        data.accessors().stream().map(Form.Accessor::undocumented).toList();
    TypeSpec.Builder spec =
        concrete(
                JavaClass.IMPLEMENTATION,
                accessors,
                accessors.stream().map(Form.Accessor::name).collect(Collectors.toSet()),
                scope.deeper())
            .addJavadoc("A value that is of this type and of no subtype.\n")
            .addAnnotations(Marks.ofClass(type, true, scope))
            // Before JDK 21, JavaBeans does not see default methods.
            .addMethods(Methods.getters(type, false, true, scope.deeper()))
            .addModifiers(Modifier.PUBLIC)
            .addTypeVariables(scope.declare(type.variables()))
            .addSuperinterface(scope.type(type.type()));
    if (data.wide()) {
      spec.addMethod(
          builder.factory()); // The JSON runtime looks for it on the class that it makes.
    }
    return data.hasBuilder() ? spec.addMethod(builder.toBuilder()) : spec;
  }

  private TypeSpec.Builder concrete(
      String name, List<Form.Accessor> accessors, Set<String> overridden, Scope inner) {
    if (data.changes().any()) {
      return MutableClassEmitter.emit(type, name, accessors, data.changes(), overridden, inner);
    } else if (!data.wide()) {
      return Records.record(name, accessors, overridden, inner);
    }
    JavaName self = data.kind() == Form.Kind.VALUE ? type.name() : type.name().nested(name);
    return new WideClassEmitter(type, self, inner).emit(accessors, overridden);
  }
}
