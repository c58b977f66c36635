package dev.ts2java.translator.emit;

import com.palantir.javapoet.AnnotationSpec;
import dev.ts2java.runtime.json.JsonForeign;
import dev.ts2java.runtime.json.JsonLiteral;
import dev.ts2java.runtime.json.JsonMinItems;
import dev.ts2java.runtime.json.JsonNonPrimitive;
import dev.ts2java.runtime.json.JsonNullIfArgument;
import dev.ts2java.runtime.json.JsonOpaque;
import dev.ts2java.runtime.json.JsonOptional;
import dev.ts2java.runtime.json.JsonPattern;
import dev.ts2java.runtime.json.JsonQuoted;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** Builds the annotations that tell the Nullness Checker and the JSON runtime about a type. */
final class Marks {
  private Marks() {}

  static List<AnnotationSpec> annotations(JavaType type, Scope scope) {
    if (type.marks().isEmpty()) {
      return List.of();
    }
    return type.marks().stream()
        .filter(
            mark ->
                mark != JavaType.Flag.UNDEFINED
                    && mark != JavaType.Flag.OR_ITEM
                    && mark != JavaType.Flag.BLOCKING
                    && mark != JavaType.Flag.SMALL)
        .filter(mark -> scope.options().json() || !isForJson(mark))
        .map(mark -> annotation(mark, scope))
        .toList();
  }

  private static boolean isForJson(JavaType.Mark mark) {
    return mark != JavaType.Flag.NULLABLE
        && mark != JavaType.Flag.NON_NULL
        && !(mark instanceof JavaType.Constraint);
  }

  static AnnotationSpec annotation(JavaType.Mark mark, Scope scope) {
    if (mark instanceof JavaType.Constraint it) {
      AnnotationSpec.Builder constraint = AnnotationSpec.builder(scope.name(it.annotation()));
      for (Map.Entry<String, Object> element : it.elements()) {
        Object value = element.getValue();
        constraint.addMember(
            element.getKey(),
            "$L",
            value instanceof String text ? scope.file().quote(text) : value);
      }
      return constraint.build();
    } else if (mark instanceof JavaType.Literals it) {
      AnnotationSpec.Builder literal = builder(JsonLiteral.class, scope);
      addArray(
          literal, "value", it.values().stream().filter(String.class::isInstance).toList(), scope);
      addArray(
          literal,
          "numbers",
          it.values().stream().filter(Double.class::isInstance).toList(),
          scope);
      addArray(
          literal,
          "booleans",
          it.values().stream().filter(Boolean.class::isInstance).toList(),
          scope);
      return literal.build();
    } else if (mark instanceof JavaType.Matching it) {
      return builder(JsonPattern.class, scope)
          .addMember("value", "$L", scope.file().quote(it.pattern()))
          .build();
    } else if (mark instanceof JavaType.MinItems it) {
      return builder(JsonMinItems.class, scope).addMember("value", "$L", it.count()).build();
    }
    return switch ((JavaType.Flag) mark) {
      case OR_ITEM -> throw new IllegalArgumentException(mark.toString());
      case NULLABLE, UNDEFINED -> of(Nullable.class, scope);
      case SMALL, BLOCKING -> throw new IllegalArgumentException("not printed: " + mark);
      case NON_NULL -> of(NonNull.class, scope);
      case NULL_MEANS_ABSENT -> of(JsonOptional.class, scope);
      case NULL_IF_ARGUMENT -> of(JsonNullIfArgument.class, scope);
      case NON_PRIMITIVE -> of(JsonNonPrimitive.class, scope);
      case OPAQUE -> of(JsonOpaque.class, scope);
      case FOREIGN -> of(JsonForeign.class, scope);
      case QUOTED -> of(JsonQuoted.class, scope);
      case NUMERIC_KEY ->
          builder(JsonPattern.class, scope)
              .addMember(
                  "value",
                  "$L",
                  ExpressionPrinter.unbroken(
                      scope,
                      Java.constant(Value.STRING, Java.classOf(JsonPattern.class), "NUMBER")))
              .build();
    };
  }

  static AnnotationSpec of(Class<?> annotation, Scope scope) {
    return builder(annotation, scope).build();
  }

  private static AnnotationSpec.Builder builder(Class<?> annotation, Scope scope) {
    return AnnotationSpec.builder(scope.name(annotation));
  }

  private static void addArray(
      AnnotationSpec.Builder annotation, String element, List<?> values, Scope scope) {
    if (!values.isEmpty()) {
      String list =
          values.stream()
              .map(
                  it ->
                      it instanceof String text
                          ? scope.file().quote(text)
                          : it instanceof Double number ? Literals.ofNumber(number) : it.toString())
              .collect(Collectors.joining(", "));
      annotation.addMember(element, "$L", values.size() == 1 ? list : "{" + list + "}");
    }
  }
}
