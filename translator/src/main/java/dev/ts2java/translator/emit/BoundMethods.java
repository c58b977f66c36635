package dev.ts2java.translator.emit;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.Plan;
import dev.ts2java.translator.plan.Signature;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * Prints what the Java expects of the methods that bindings name, for stand-ins that have no
 * bodies.
 */
public final class BoundMethods {
  private BoundMethods() {}

  /** By the names of their classes. */
  public static Map<String, List<String>> declarations(
      Map<String, Set<Signature>> bound, Plan plan) {
    Map<String, List<String>> all = new TreeMap<>();
    bound.forEach(
        (owner, methods) ->
            all.put(owner, methods.stream().map(it -> declaration(it, plan)).distinct().toList()));
    return all;
  }

  private static String declaration(Signature signature, Plan plan) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(signature.name())
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.NATIVE);
    Set<TypeVariableName> variables = new LinkedHashSet<>();
    for (int i = 0; i < signature.parameters().size(); i++) {
      method.addParameter(
          qualified(signature.parameters().get(i), plan, variables), "argument" + i);
    }
    JavaType result = signature.result();
    if (result != null) {
      method.returns(qualified(result, plan, variables));
    }
    return method.addTypeVariables(variables).build().toString();
  }

  private static TypeName qualified(JavaType type, Plan plan, Set<TypeVariableName> variables) {
    TypeName name;
    if (type.base() instanceof JavaType.Variable it) {
      variables.add(TypeVariableName.get(it.name(), qualified(Value.ANY, plan, variables)));
      name = TypeVariableName.get(it.name());
    } else {
      name =
          type.base() instanceof JavaType.Library it
              ? TypeName.get(it.type())
              : Scope.real(
                  type.base() instanceof JavaType.Foreign it
                      ? it.name()
                      : plan.get(((JavaType.Own) type.base()).id()).name());
    }
    name =
        type.arguments().isEmpty()
            ? name
            : ParameterizedTypeName.get(
                (ClassName) name,
                type.arguments().stream()
                    .map(it -> qualified(it, plan, variables))
                    .toArray(TypeName[]::new));
    return type.has(JavaType.Flag.NULLABLE) || type.has(JavaType.Flag.NON_NULL)
        ? name.annotated(
            AnnotationSpec.builder(
                    type.has(JavaType.Flag.NULLABLE) ? Nullable.class : NonNull.class)
                .build())
        : name;
  }
}
