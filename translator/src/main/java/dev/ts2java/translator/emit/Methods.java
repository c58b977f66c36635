package dev.ts2java.translator.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.ts2java.frontend.ir.Doc;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;
import org.checkerframework.dataflow.qual.Pure;

/** Builds the declarations of accessors and of abstract methods. */
final class Methods {
  private Methods() {}

  /** Everything but the body, and the annotations for JSON. */
  static MethodSpec.Builder accessor(Form.Accessor accessor, boolean overrides, Scope scope) {
    return declare(accessor.name(), accessor.doc(), overrides, scope)
        .returns(scope.type(accessor.type()));
  }

  /** The getters of a class, or of the implementation that is nested in it. */
  static List<MethodSpec> getters(
      JavaClass type, boolean inInterface, boolean inImplementation, Scope scope) {
    ClassIndex index = scope.file().index;
    List<MethodSpec> methods = new ArrayList<>();
    for (Form.Getter getter : index.plan().gettersOf(type)) {
      Form.Accessor accessor = getter.accessor();
      boolean overrides =
          inImplementation || index.inheritedMethods(type).containsKey(getter.name());
      MethodSpec.Builder method =
          declare(getter.name(), inImplementation ? Doc.NONE : accessor.doc(), overrides, scope)
              .addAnnotation(Marks.of(Pure.class, scope))
              .returns(scope.type(accessor.type().bare()))
              .addStatement("return $L()", accessor.name());
      methods.add((inInterface ? method.addModifiers(Modifier.DEFAULT) : method).build());
    }
    return methods;
  }

  /** A public method with its comment. */
  static MethodSpec.Builder declare(String name, Doc doc, boolean overrides, Scope scope) {
    MethodSpec.Builder method = MethodSpec.methodBuilder(name).addModifiers(Modifier.PUBLIC);
    Javadoc.of(doc, List.of(), scope).ifPresent(method::addJavadoc);
    if (doc.isDeprecated()) {
      method.addAnnotation(Marks.of(Deprecated.class, scope));
    }
    return overrides ? method.addAnnotation(Marks.of(Override.class, scope)) : method;
  }

  /** The abstract method, and an overload for each optional parameter that is left out. */
  static List<MethodSpec> of(Form.Method method, Map<String, Boolean> inherited, Scope outer) {
    Scope scope = outer.with(method.variables());
    List<Form.Parameter> parameters = method.parameters();
    boolean overrides = inherited.containsKey(method.name() + "/" + parameters.size());
    JavaType result = method.result();
    List<MethodSpec> overloads = new ArrayList<>();
    for (int count = parameters.size(); count >= method.required(); count--) {
      boolean whole = count == parameters.size();
      MethodSpec.Builder spec =
          declare(method.name(), whole ? method.doc() : Doc.NONE, overrides && whole, scope)
              .addTypeVariables(scope.declare(method.variables()))
              .returns(result == null ? TypeName.VOID : scope.type(result));
      List<Form.Parameter> given = parameters.subList(0, count);
      given.forEach(parameter -> spec.addParameter(scope.type(parameter.type()), parameter.name()));
      if (!whole) {
        CodeBlock arguments =
            CodeBlock.join(
                parameters.stream()
                    .map(
                        it ->
                            given.contains(it)
                                ? CodeBlock.of("$L", it.name())
                                : it.type().state().wraps()
                                    ? ConversionEmitter.nothing(it.type().state(), true, scope)
                                    : CodeBlock.of("null"))
                    .toList(),
                ", ");
        spec.addStatement("$L$L($L)", result == null ? "" : "return ", method.name(), arguments);
      }
      overloads.add(spec.addModifiers(whole ? Modifier.ABSTRACT : Modifier.DEFAULT).build());
    }
    return overloads;
  }
}
