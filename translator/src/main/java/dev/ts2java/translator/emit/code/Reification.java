package dev.ts2java.translator.emit.code;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.runtime.js.Dynamic;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.Spelling;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Lets a generic class make objects of a type argument, as in {@code { ...data, id } as T}, by
 * telling it the argument's class.
 */
final class Reification {
  private final Frame frame;

  Reification(Frame frame) {
    this.frame = frame;
  }

  private boolean isReified(int id, String variable) {
    return Objects.requireNonNull(frame.plan.codeOf(id)).variables().stream()
        .anyMatch(
            it ->
                Spelling.variable(it.name()).equals(variable)
                    && frame.program.facts.isReified(id, it.name()));
  }

  private static String fieldOf(String variable) {
    return "classOf" + variable;
  }

  /** A literal as a value of a type variable of the class at hand; null for any other type. */
  @Nullable Value made(Expr.ObjectOf literal, JavaType type) {
    if (!(type.base() instanceof JavaType.Variable it)
        || frame.constructing
        || !frame.owner.type().arguments().stream().anyMatch(each -> each.base().equals(it))) {
      return null;
    }
    if (!isReified(frame.owner.id(), it.name())) {
      throw Refusal.OBJECT_LITERAL.of(frame.inMessage(type));
    }
    return new DynamicValues(frame)
        .unchecked(
            frame.query(
                Value.ANY,
                "$T.make($L, $L)",
                Dynamic.class,
                fieldOf(it.name()),
                new ObjectLiterals(frame).dynamic(literal.entries())),
            type);
  }

  /** The variables of a class whose arguments it has to know, each with that in a type of it. */
  private Map<String, JavaType> neededBy(JavaType type) {
    Map<String, JavaType> needed = new TreeMap<>();
    for (JavaType owner = type;
        owner != null && owner.base() instanceof JavaType.Own own;
        owner = frame.plan.baseOf(owner)) {
      frame
          .plan
          .bindings(owner)
          .forEach(
              (name, argument) -> {
                if (isReified(own.id(), name)) {
                  needed.put(name, argument);
                }
              });
    }
    return needed;
  }

  private Object classOf(JavaType argument) {
    if (!(frame.plan.formOf(argument) instanceof Form.Data it)
        || it.kind() == Form.Kind.CLASS
        || it.kind() == Form.Kind.SERVICE) {
      throw Refusal.REIFIED_ARGUMENT.of(frame.inMessage(argument));
    }
    return frame.scope.name(frame.plan.classOf(argument).name());
  }

  /** A new object, which is told the classes that no subclass knows. */
  Value told(Value made) {
    Value all = made;
    for (Map.Entry<String, JavaType> it : neededBy(made.type()).entrySet()) {
      if (Objects.requireNonNull(neededBy(frame.plan.classOf(made.type()).type()).get(it.getKey()))
              .base()
          instanceof JavaType.Variable) {
        all =
            frame.made(
                made.type(),
                "$L.withClassOf$L($T.class)",
                Frame.receiver(all),
                it.getKey(),
                classOf(it.getValue()));
        all =
            isReified(frame.plan.classOf(made.type()).id(), it.getKey())
                ? all
                : frame.narrowing.cast(all, made.type());
      }
    }
    return all;
  }

  /** Gives a class its fields for such classes, or the values of those that it inherits. */
  void addTo(TypeSpec.Builder spec) {
    TypeName anyClass =
        ParameterizedTypeName.get(
            frame.scope.name(Class.class), WildcardTypeName.subtypeOf(Object.class));
    neededBy(frame.owner.type())
        .forEach(
            (name, argument) -> {
              String field = fieldOf(name);
              if (isReified(frame.owner.id(), name)) {
                spec.addField(
                    FieldSpec.builder(anyClass, field, Modifier.PROTECTED, Modifier.TRANSIENT)
                        .initializer("$T.class", frame.scope.name(Object.class))
                        .build());
                spec.addMethod(
                    MethodSpec.methodBuilder("withClassOf" + name)
                        .addJavadoc(
                            "Tells it the class of the objects that it makes, and returns it.\n")
                        .addModifiers(Modifier.PUBLIC)
                        .returns(frame.scope.type(frame.owner.type()))
                        .addParameter(anyClass, "type")
                        .addStatement("$L = type", field)
                        .addStatement("return this")
                        .build());
              } else if (!(argument.base() instanceof JavaType.Variable)) {
                spec.addInitializerBlock(frame.code("$L = $T.class;\n", field, classOf(argument)));
              }
            });
  }
}
