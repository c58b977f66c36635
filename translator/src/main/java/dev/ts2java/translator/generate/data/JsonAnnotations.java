package dev.ts2java.translator.generate.data;

import dev.ts2java.runtime.json.JsonEnum;
import dev.ts2java.runtime.json.JsonModel;
import dev.ts2java.runtime.json.JsonOptionalItem;
import dev.ts2java.runtime.json.JsonOthers;
import dev.ts2java.runtime.json.JsonRest;
import dev.ts2java.runtime.json.JsonUndeclared;
import dev.ts2java.runtime.schema.ParsedBy;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaMember.Annotation;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.ModelOptions;
import dev.ts2java.translator.plan.Plan;
import dev.ts2java.translator.plan.SchemaPlan;
import java.util.ArrayList;
import java.util.List;

/** Generates the annotations that tell the JSON runtime about a class and its accessors. */
final class JsonAnnotations {
  private JsonAnnotations() {}

  /** What says where an accessor's value stands in JSON; {@code position} counts the properties. */
  static List<Annotation> of(Form.Accessor accessor, int position, ModelOptions options) {
    if (!options.json()) {
      return List.of();
    }
    Annotation key = Annotation.ofKey(accessor.key(), options);
    return switch (accessor.role()) {
      case PROPERTY ->
          accessor.constant() != null
              ? List.of(key.with("index", Java.literal(Value.INT32, position)))
              : accessor.key().equals(accessor.name()) ? List.of() : List.of(key);
      case OTHERS -> List.of(Annotation.of(JsonOthers.class));
      case UNDECLARED -> List.of(Annotation.of(JsonUndeclared.class));
      case ITEM -> List.of();
      case OPTIONAL_ITEM -> List.of(Annotation.of(JsonOptionalItem.class));
      case REST -> List.of(Annotation.of(JsonRest.class));
    };
  }

  /**
   * What marks a generated class. An interface's implementation has its own, with {@code concrete}
   * set.
   */
  static List<Annotation> ofClass(JavaClass type, boolean concrete, Plan plan) {
    if (!plan.options().json()) {
      return List.of();
    }
    Annotation model = model(type, concrete, plan);
    List<Annotation> all = new ArrayList<>(List.of(flagged(model, "nullable", type.nullable())));
    if (type.form() instanceof Form.Enumeration it && !it.open() && plan.options().jackson()) {
      all.add(Annotation.of(JsonEnum.class));
    }
    SchemaPlan.Field schema = plan.schemas().of(type.id());
    if (schema != null && !concrete) {
      all.add(
          Annotation.of(ParsedBy.class, "in", Java.classLiteral(plan.get(schema.module()).type()))
              .with("field", Value.constant(schema.name())));
    }
    return all;
  }

  private static Annotation model(JavaClass type, boolean concrete, Plan plan) {
    Annotation model = Annotation.of(JsonModel.class);
    Form form = type.form();
    if (form instanceof Form.Data data && data.kind() == Form.Kind.INTERFACE && !concrete) {
      return model.with(
          "implementation", Java.classLiteral(ObjectTypes.inner(type, JavaClass.IMPLEMENTATION)));
    } else if (form instanceof Form.Data data) {
      Annotation listing =
          listed(
              listed(model, "forbidden", data.forbidden()),
              "unwritten",
              plan.schemas().unwrittenOf(type.id()));
      return flagged(
          flagged(listing, "closed", plan.options().undeclared() == ModelOptions.Undeclared.REFUSE),
          "lenient",
          plan.options().lenient());
    }
    String shape =
        form instanceof Form.Tuple
            ? "TUPLE"
            : form instanceof Form.Wrapper
                ? "VALUE"
                : form instanceof Form.Enumeration it && it.open() ? "OPEN_ENUM" : null;
    return shape == null
        ? model
        : model.with("shape", Java.constant(Value.ANY, Java.classOf(JsonModel.Shape.class), shape));
  }

  private static Annotation flagged(Annotation annotation, String element, boolean on) {
    return on ? annotation.with(element, Value.constant(true)) : annotation;
  }

  private static Annotation listed(Annotation annotation, String element, List<String> keys) {
    List<Value> values = keys.stream().map(Value::constant).toList();
    return keys.isEmpty()
        ? annotation
        : annotation.with(
            element,
            keys.size() == 1
                ? values.get(0)
                : Value.of(Value.ANY, new JavaExpr.ArrayOf(null, values)));
  }
}
