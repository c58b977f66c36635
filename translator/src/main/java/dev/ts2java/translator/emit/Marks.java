package dev.ts2java.translator.emit;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.FieldSpec;
import dev.ts2java.runtime.json.JsonEnum;
import dev.ts2java.runtime.json.JsonForeign;
import dev.ts2java.runtime.json.JsonLiteral;
import dev.ts2java.runtime.json.JsonMinItems;
import dev.ts2java.runtime.json.JsonModel;
import dev.ts2java.runtime.json.JsonNonPrimitive;
import dev.ts2java.runtime.json.JsonNullIfArgument;
import dev.ts2java.runtime.json.JsonOpaque;
import dev.ts2java.runtime.json.JsonOptional;
import dev.ts2java.runtime.json.JsonOptionalItem;
import dev.ts2java.runtime.json.JsonOthers;
import dev.ts2java.runtime.json.JsonPattern;
import dev.ts2java.runtime.json.JsonQuoted;
import dev.ts2java.runtime.json.JsonRest;
import dev.ts2java.runtime.json.JsonUndeclared;
import dev.ts2java.runtime.schema.ParsedBy;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.ModelOptions;
import dev.ts2java.translator.plan.Plan;
import dev.ts2java.translator.plan.SchemaPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** Builds the annotations that tell the Nullness Checker and the JSON runtime about a type. */
final class Marks {
  private Marks() {}

  static List<AnnotationSpec> annotations(JavaType type, Scope scope) {
    return type.marks().stream()
        .filter(
            mark ->
                mark != JavaType.Flag.UNDEFINED
                    && mark != JavaType.Flag.OR_ITEM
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

  /** The constraints on a value itself, which validators look for on its field and not its type. */
  static List<AnnotationSpec> constraints(Form.Accessor accessor, Scope scope) {
    return accessor.validated().marks().stream()
        .filter(JavaType.Constraint.class::isInstance)
        .map(mark -> annotation(mark, scope))
        .toList();
  }

  /** An accessor's type with the constraints on what is inside it. */
  static JavaType ofComponent(Form.Accessor accessor) {
    return new JavaType(
        accessor.type().base(), accessor.validated().arguments(), accessor.type().marks());
  }

  /** The private field behind an accessor, which has the annotations for JSON in its place. */
  static FieldSpec.Builder field(Form.Accessor accessor, Scope scope) {
    JavaType component = ofComponent(accessor);
    return FieldSpec.builder(
            scope.type(component.equals(accessor.type()) ? component.bare() : component),
            accessor.name(),
            Modifier.PRIVATE)
        .addAnnotations(constraints(accessor, scope));
  }

  private static AnnotationSpec annotation(JavaType.Mark mark, Scope scope) {
    if (mark instanceof JavaType.Constraint it) {
      AnnotationSpec.Builder constraint = AnnotationSpec.builder(scope.name(it.annotation()));
      for (Map.Entry<String, Object> element : it.elements()) {
        Object value = element.getValue();
        constraint.addMember(
            element.getKey(), "$L", value instanceof String text ? Literals.quote(text) : value);
      }
      return constraint.build();
    } else if (mark instanceof JavaType.Literals it) {
      AnnotationSpec.Builder literal = builder(JsonLiteral.class, scope);
      addArray(literal, "value", it.values().stream().filter(String.class::isInstance).toList());
      addArray(literal, "numbers", it.values().stream().filter(Double.class::isInstance).toList());
      addArray(
          literal, "booleans", it.values().stream().filter(Boolean.class::isInstance).toList());
      return literal.build();
    } else if (mark instanceof JavaType.Matching it) {
      return builder(JsonPattern.class, scope)
          .addMember("value", "$L", Literals.quote(it.pattern()))
          .build();
    } else if (mark instanceof JavaType.MinItems it) {
      return builder(JsonMinItems.class, scope).addMember("value", "$L", it.count()).build();
    }
    return switch ((JavaType.Flag) mark) {
      case OR_ITEM -> throw new IllegalArgumentException(mark.toString());
      case NULLABLE, UNDEFINED -> of(Nullable.class, scope);
      case SMALL -> throw new IllegalArgumentException("not printed: " + mark);
      case NON_NULL -> of(NonNull.class, scope);
      case NULL_MEANS_ABSENT -> of(JsonOptional.class, scope);
      case NULL_IF_ARGUMENT -> of(JsonNullIfArgument.class, scope);
      case NON_PRIMITIVE -> of(JsonNonPrimitive.class, scope);
      case OPAQUE -> of(JsonOpaque.class, scope);
      case FOREIGN -> of(JsonForeign.class, scope);
      case QUOTED -> of(JsonQuoted.class, scope);
      case NUMERIC_KEY ->
          builder(JsonPattern.class, scope)
              .addMember("value", scope.staticMember(JsonPattern.class, "NUMBER"))
              .build();
    };
  }

  /** What says where an accessor's value stands in JSON; {@code position} counts the properties. */
  static List<AnnotationSpec> of(Form.Accessor accessor, int position, Scope scope) {
    if (!scope.options().json()) {
      return List.of();
    }
    return switch (accessor.role()) {
      case PROPERTY -> {
        if (accessor.constant() == null && accessor.key().equals(accessor.name())) {
          yield List.of();
        }
        AnnotationSpec.Builder property = builder(scope.keyAnnotation(), scope);
        String key = Literals.quote(accessor.key());
        yield List.of(
            accessor.constant() == null
                ? property.addMember("value", "$L", key).build()
                : property
                    .addMember("value", "$L", key)
                    .addMember("index", "$L", position)
                    .build());
      }
      case OTHERS -> List.of(of(JsonOthers.class, scope));
      case UNDECLARED -> List.of(of(JsonUndeclared.class, scope));
      case ITEM -> List.of();
      case OPTIONAL_ITEM -> List.of(of(JsonOptionalItem.class, scope));
      case REST -> List.of(of(JsonRest.class, scope));
    };
  }

  /**
   * What marks a generated class. An interface's implementation has its own, with {@code concrete}
   * set.
   */
  static List<AnnotationSpec> ofClass(JavaClass type, boolean concrete, Scope scope) {
    if (!scope.options().json()) {
      return List.of();
    }
    List<AnnotationSpec> all = new ArrayList<>(List.of(model(type, concrete, scope)));
    if (type.form() instanceof Form.Enumeration it && !it.open() && scope.options().jackson()) {
      all.add(of(JsonEnum.class, scope));
    }
    Plan plan = scope.file().index.plan();
    SchemaPlan.Field schema = plan.schemas().of(type.id());
    if (schema != null && !concrete) {
      all.add(
          builder(ParsedBy.class, scope)
              .addMember("in", "$T.class", scope.name(plan.get(schema.module()).name()))
              .addMember("field", "$L", Literals.quote(schema.name()))
              .build());
    }
    return all;
  }

  private static AnnotationSpec model(JavaClass type, boolean concrete, Scope scope) {
    AnnotationSpec.Builder model = builder(JsonModel.class, scope);
    if (type.form() instanceof Form.Tuple || type.form() instanceof Form.Wrapper) {
      model.addMember(
          "shape",
          scope.staticMember(
              JsonModel.Shape.class, type.form() instanceof Form.Tuple ? "TUPLE" : "VALUE"));
    } else if (type.form() instanceof Form.Data data
        && data.kind() == Form.Kind.INTERFACE
        && !concrete) {
      model.addMember(
          "implementation", "$T.class", scope.name(type.name().nested(JavaClass.IMPLEMENTATION)));
    } else if (type.form() instanceof Form.Data data) {
      addArray(model, "forbidden", data.forbidden());
      addArray(model, "unwritten", scope.file().index.plan().schemas().unwrittenOf(type.id()));
      if (scope.options().undeclared() == ModelOptions.Undeclared.REFUSE) {
        model.addMember("closed", "true");
      }
      if (scope.options().lenient()) {
        model.addMember("lenient", "true");
      }
    } else if (type.form() instanceof Form.Enumeration it && it.open()) {
      model.addMember("shape", scope.staticMember(JsonModel.Shape.class, "OPEN_ENUM"));
    }
    if (type.nullable()) {
      model.addMember("nullable", "true");
    }
    return model.build();
  }

  static AnnotationSpec of(Class<?> annotation, Scope scope) {
    return builder(annotation, scope).build();
  }

  private static AnnotationSpec.Builder builder(Class<?> annotation, Scope scope) {
    return AnnotationSpec.builder(scope.name(annotation));
  }

  private static void addArray(AnnotationSpec.Builder annotation, String element, List<?> values) {
    if (!values.isEmpty()) {
      String list = values.stream().map(Literals::text).collect(Collectors.joining(", "));
      annotation.addMember(element, "$L", values.size() == 1 ? list : "{" + list + "}");
    }
  }
}
