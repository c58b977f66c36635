package dev.ts2java.spring.internal.openapi;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import dev.ts2java.spring.internal.describe.Component;
import dev.ts2java.spring.internal.describe.Keywords;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.SpecVersion;
import io.swagger.v3.oas.models.media.Discriminator;
import io.swagger.v3.oas.models.media.Schema;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Makes Swagger's objects of JSON Schema's keywords. OpenAPI 3.1 has them all, and for 3.0 each
 * becomes the nearest that admits no less.
 *
 * @param refs gives the reference to a generated class
 * @param foreign gives the schema of any other
 */
record SwaggerSchemas(
    boolean isOpenApi31, Function<Component, String> refs, Function<Type, Schema<?>> foreign) {
  static final String PREFIX = "#/components/schemas/";

  static Schema<?> orNull(Schema<?> content, boolean isOpenApi31) {
    Schema<Object> schema = blank(isOpenApi31);
    if (isOpenApi31) {
      Schema<Object> nothing = blank(true);
      nothing.addType("null");
      schema.addAnyOfItem(content);
      schema.addAnyOfItem(nothing);
    } else {
      schema.addAllOfItem(content);
      schema.setNullable(true);
    }
    return schema;
  }

  private static Schema<Object> blank(boolean isOpenApi31) {
    return new Schema<>(isOpenApi31 ? SpecVersion.V31 : SpecVersion.V30);
  }

  Schema<?> of(Keywords source) {
    Schema<Object> schema = blank(isOpenApi31);
    source.all().forEach((keyword, value) -> set(keyword, value, source, schema));
    if (!isOpenApi31 && source.all().isEmpty()) {
      schema.setNullable(true);
    }
    return schema;
  }

  private void set(String keyword, Object value, Keywords source, Schema<Object> schema) {
    switch (keyword) {
      case "$ref" -> setRef(value, source.all().size() == 1, schema);
      case "type" -> setTypes(source.types(), schema);
      case "enum" -> schema.setEnum(new ArrayList<>(source.list(keyword, Object.class)));
      case "anyOf" -> setOptions(source.list(keyword, Keywords.class), schema);
      case "oneOf" -> all(source, keyword).forEach(schema::addOneOfItem);
      case "allOf" -> all(source, keyword).forEach(schema::addAllOfItem);
      case "not" -> setNot((Keywords) value, source.all().size() == 1, schema);
      case "discriminator" ->
          schema.setDiscriminator(discriminator((Keywords.Discriminator) value));
      case "properties" ->
          source.named(keyword).forEach((name, it) -> schema.addProperty(name, of(it)));
      case "required" -> source.list(keyword, String.class).forEach(schema::addRequiredItem);
      case "additionalProperties" ->
          schema.setAdditionalProperties(value instanceof Keywords it ? of(it) : value);
      case "patternProperties" -> setPatterns(source, schema);
      case "prefixItems", "items" -> setItems(source, schema);
      case "uniqueItems" -> schema.setUniqueItems(true);
      case "pattern" -> schema.setPattern((String) value);
      case "format" -> schema.setFormat((String) value);
      case "description" -> schema.setDescription((String) value);
      case "deprecated" -> schema.setDeprecated(true);
      case "default" -> setDefault(value, schema);
      default -> setBound(keyword, new BigDecimal(value.toString()), schema);
    }
  }

  private List<Schema<?>> all(Keywords source, String keyword) {
    return source.list(keyword, Keywords.class).stream().<Schema<?>>map(this::of).toList();
  }

  /** OpenAPI 3.0 ignores all that stands beside a reference. */
  private void setRef(Object target, boolean isAlone, Schema<Object> schema) {
    if (!(target instanceof Component component)) {
      schema.addAllOfItem(foreign.apply((Type) target));
    } else if (isAlone || isOpenApi31) {
      schema.set$ref(refs.apply(component));
    } else {
      schema.addAllOfItem(blank(false).$ref(refs.apply(component)));
    }
  }

  private void setTypes(List<String> types, Schema<Object> schema) {
    for (String type : types) {
      if (isOpenApi31) {
        schema.addType(type);
      } else if (type.equals("null")) {
        schema.setNullable(true);
      } else {
        schema.setType(type);
      }
    }
    if (!isOpenApi31 && types.equals(List.of("null"))) {
      schema.addEnumItemObject(null);
    }
  }

  private void setOptions(List<Keywords> options, Schema<Object> schema) {
    List<Keywords> others =
        options.stream().filter(it -> isOpenApi31 || !it.types().equals(List.of("null"))).toList();
    if (others.size() < options.size()) {
      schema.setNullable(true);
    }
    others.stream()
        .map(this::of)
        .forEach(others.size() == 1 ? schema::addAllOfItem : schema::addAnyOfItem);
  }

  /** Only nothing and null are ever refused, and OpenAPI 3.0 refuses null by itself. */
  private void setNot(Keywords refused, boolean isAlone, Schema<Object> schema) {
    if (isOpenApi31 && isAlone && refused.all().isEmpty()) {
      schema.setBooleanSchemaValue(false);
    } else if (isOpenApi31 || refused.all().isEmpty()) {
      schema.setNot(of(refused));
    }
  }

  private Discriminator discriminator(Keywords.Discriminator source) {
    Discriminator discriminator = new Discriminator().propertyName(source.property());
    Map<String, String> mapping = new LinkedHashMap<>();
    source.mapping().forEach((tag, member) -> mapping.put(tag, refs.apply(member)));
    return discriminator.mapping(mapping);
  }

  private void setPatterns(Keywords source, Schema<Object> schema) {
    if (isOpenApi31) {
      source
          .named("patternProperties")
          .forEach((key, it) -> schema.addPatternProperty(key, of(it)));
    } else {
      schema.setAdditionalProperties(true);
    }
  }

  private void setItems(Keywords source, Schema<Object> schema) {
    List<Schema<?>> items = new ArrayList<>(all(source, "prefixItems"));
    Schema<?> rest = source.all().get("items") instanceof Keywords it ? of(it) : null;
    if (isOpenApi31 || items.isEmpty()) {
      schema.setPrefixItems(items.isEmpty() ? null : new ArrayList<>(items));
      schema.setItems(rest == null && !isOpenApi31 ? blank(false) : rest);
      return;
    }
    if (rest != null) {
      items.add(rest);
    }
    Schema<Object> any = blank(false);
    items.stream().distinct().forEach(any::addAnyOfItem);
    schema.setItems(any);
  }

  /** A JSDoc tag may hold prose or code, which stays in the description. */
  private static void setDefault(Object value, Schema<Object> schema) {
    if (!(value instanceof Keywords.Documented documented)) {
      schema.setDefault(value);
      return;
    }
    try {
      Object json =
          Json.mapper()
              .readerFor(Object.class)
              .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
              .readValue(documented.text());
      if (json != null) {
        schema.setDefault(json);
      }
    } catch (JsonProcessingException notJson) {
      return;
    }
  }

  private void setBound(String keyword, BigDecimal bound, Schema<Object> schema) {
    switch (keyword) {
      case "minLength" -> schema.setMinLength(bound.intValue());
      case "maxLength" -> schema.setMaxLength(bound.intValue());
      case "minItems" -> schema.setMinItems(bound.intValue());
      case "maxItems" -> schema.setMaxItems(bound.intValue());
      case "minProperties" -> schema.setMinProperties(bound.intValue());
      case "maxProperties" -> schema.setMaxProperties(bound.intValue());
      case "multipleOf" -> schema.setMultipleOf(bound);
      case "minimum", "exclusiveMinimum" -> setMinimum(bound, !keyword.equals("minimum"), schema);
      case "maximum", "exclusiveMaximum" -> setMaximum(bound, !keyword.equals("maximum"), schema);
      default -> throw new IllegalArgumentException("No such keyword: " + keyword);
    }
  }

  private void setMinimum(BigDecimal bound, boolean exclusive, Schema<Object> schema) {
    if (exclusive && isOpenApi31) {
      schema.setExclusiveMinimumValue(bound);
    } else {
      schema.setMinimum(bound);
      schema.setExclusiveMinimum(exclusive ? true : null);
    }
  }

  private void setMaximum(BigDecimal bound, boolean exclusive, Schema<Object> schema) {
    if (exclusive && isOpenApi31) {
      schema.setExclusiveMaximumValue(bound);
    } else {
      schema.setMaximum(bound);
      schema.setExclusiveMaximum(exclusive ? true : null);
    }
  }
}
