package dev.ts2java.conformance.oracle;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.ts2java.runtime.Nullish;
import dev.ts2java.runtime.json.JsonModel;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Writes the records that one would write by hand for stock Jackson, in the shape of generated
 * ones. They check nothing: an enum is a string, and a union inside a record is an {@code Object}.
 */
final class PlainRecords {
  private final Map<Class<?>, String> declarations = new LinkedHashMap<>();

  /** The name of the record, which is nested in the class {@code Plain}. */
  String add(Class<?> generated) {
    String name = generated.getName().replaceAll("\\W|\\$", "_");
    if (declarations.putIfAbsent(generated, "") == null) {
      String components =
          Stream.of(generated.getMethods())
              .filter(it -> !it.isBridge() && it.getParameterCount() == 0)
              .filter(
                  it ->
                      it.isAnnotationPresent(JsonProperty.class)
                          || isComponent(generated, it.getName()))
              .sorted(Comparator.comparing(Method::getName))
              .map(
                  it -> {
                    JsonProperty key = it.getAnnotation(JsonProperty.class);
                    return "@JsonProperty(\"%s\") %s %s"
                        .formatted(
                            key == null || key.value().isEmpty() ? it.getName() : key.value(),
                            typeOf(it.getGenericReturnType()),
                            it.getName());
                  })
              .collect(joining(", "));
      declarations.put(
          generated,
          "@JsonInclude(JsonInclude.Include.NON_NULL) public record %s(%s) {}\n"
              .formatted(name, components));
    }
    return name;
  }

  String source() {
    return "import com.fasterxml.jackson.annotation.*;\npublic class Plain {\n"
        + String.join("", declarations.values())
        + "}\n";
  }

  private static boolean isComponent(Class<?> record, String name) {
    return Stream.of(record.getRecordComponents())
        .map(RecordComponent::getName)
        .anyMatch(name::equals);
  }

  private String typeOf(Type type) {
    if (type instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      String last = typeOf(arguments[arguments.length - 1]);
      if (List.of(Optional.class, Nullish.class).contains(generic.getRawType())) {
        return last;
      }
      return generic.getRawType() == List.class
          ? "java.util.List<" + last + ">"
          : "java.util.Map<String, " + last + ">";
    }
    Class<?> plain = (Class<?>) type;
    if (plain.isPrimitive() || plain.getClassLoader() == null) {
      return plain == Void.class ? "Object" : plain.getName();
    }
    Class<?> concrete =
        Stream.of(plain.getDeclaredClasses())
            .filter(it -> it.getSimpleName().equals("Impl"))
            .findFirst()
            .orElse(plain);
    return plain.isEnum() ? "String" : isObject(concrete) ? add(concrete) : "Object";
  }

  private static boolean isObject(Class<?> type) {
    JsonModel model = type.getAnnotation(JsonModel.class);
    return type.isRecord() && model != null && model.shape() == JsonModel.Shape.OBJECT;
  }
}
