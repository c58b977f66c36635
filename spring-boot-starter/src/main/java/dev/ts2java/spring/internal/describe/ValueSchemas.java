package dev.ts2java.spring.internal.describe;

import dev.ts2java.runtime.json.internal.codec.TextCodec;
import dev.ts2java.runtime.json.internal.model.Binary;
import dev.ts2java.runtime.json.internal.model.Generics;
import dev.ts2java.runtime.json.internal.model.Literals;
import dev.ts2java.runtime.json.internal.model.Marks;
import dev.ts2java.runtime.json.internal.model.Models;
import dev.ts2java.runtime.json.internal.model.Timed;
import dev.ts2java.runtime.json.internal.model.TypeUse;
import dev.ts2java.runtime.schema.ParsedBy;
import dev.ts2java.runtime.schema.internal.ArrayNode;
import dev.ts2java.runtime.schema.internal.Node;
import dev.ts2java.runtime.schema.internal.RecordNode;
import java.lang.reflect.AnnotatedType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Describes a value by its Java type, as the runtime's codecs read and write it. */
final class ValueSchemas {
  /** Type arguments that nest deeper come from a generic type that expands without end. */
  private static final int MOST_NESTING = 6;

  private static final Map<Class<?>, String> TEXT_FORMATS =
      Map.of(
          Instant.class, "date-time",
          OffsetDateTime.class, "date-time",
          LocalDate.class, "date",
          UUID.class, "uuid",
          URI.class, "uri-reference",
          byte[].class, "byte");

  private final boolean input;

  /** Takes whether to describe what is read, and not what is written. */
  ValueSchemas(boolean input) {
    this.input = input;
  }

  Keywords describe(Place place) {
    Place content = place.content();
    Node rules = place.rules();
    Ruling whole = Ruling.of(rules, input, false);
    Ruling own =
        content.use().raw().isAnnotationPresent(ParsedBy.class)
            ? Ruling.of(rules, input, true)
            : whole;
    if (input && rules != null && own.reshapes()) {
      return new SentValues().describe(rules);
    }
    Keywords schema = own.limit(structureOf(content, own.core()));
    AnnotatedType written = content.written();
    // Where there are rules, the annotations only repeat some of them.
    if (written != null && own.core() == null) {
      new Limits(schema).addAnnotations(written);
    }
    boolean nullable = input ? whole.takesNull(place.admitsNull()) : place.admitsNull();
    return whole.withDefault(nullable ? schema.orNull() : schema);
  }

  boolean isRequired(Place place) {
    Ruling ruling = Ruling.of(place.rules(), input, false);
    return input
        ? !ruling.takesAbsence(!ruling.reshapes() && place.admitsAbsence())
        : !place.admitsAbsence();
  }

  private Keywords structureOf(Place place, @Nullable Node core) {
    TypeUse use = place.use();
    Class<?> raw = use.raw();
    Marks marks = use.marks();
    String pattern = marks.pattern();
    if (marks.has(Marks.Flag.OPAQUE) || raw == Void.class || isFunction(raw)) {
      return Keywords.never();
    } else if (marks.has(Marks.Flag.QUOTED)) {
      return Keywords.of("string");
    } else if (marks.has(Marks.Flag.FOREIGN)) {
      return Keywords.ref(raw);
    } else if (!marks.literals().isEmpty()) {
      return Keywords.among(marks.literals());
    } else if (pattern != null) {
      return Keywords.of("string").with("pattern", anchored(pattern));
    } else if (Models.isModel(raw)) {
      return nestsTooDeep(use, 0) ? Keywords.any() : Keywords.ref(componentOf(use, core));
    } else if (raw == List.class || raw == Set.class) {
      Keywords array =
          Keywords.arrayOf(
              describe(place.argument(0, core instanceof ArrayNode it ? it.item() : null)));
      return marks.minItems() > 0 ? array.with("minItems", marks.minItems()) : array;
    } else if (raw == Map.class) {
      return mapOf(place, core instanceof RecordNode it ? it.entries() : null);
    } else if (raw == Object.class) {
      return marks.has(Marks.Flag.NON_PRIMITIVE)
          ? Keywords.anyOf(
              List.of(
                  Keywords.of("object").with("additionalProperties", Keywords.any()),
                  Keywords.arrayOf(Keywords.any())))
          : Keywords.any().with("not", Keywords.of("null"));
    }
    return scalarOf(use);
  }

  static boolean isFunction(Class<?> type) {
    return type.isAnnotationPresent(FunctionalInterface.class);
  }

  /** An enum is the same everywhere, and a class with a schema of its own is too. */
  static Component componentOf(TypeUse use, @Nullable Node core) {
    Class<?> raw = use.raw();
    boolean isShared = Models.isEnum(raw) || raw.isAnnotationPresent(ParsedBy.class);
    return new Component(
        withoutOrigins(Generics.withDefaults(use)).with(Marks.NONE), isShared ? null : core);
  }

  /** Only a class that is not generated needs the type that it was described from. */
  private static TypeUse withoutOrigins(TypeUse use) {
    return Models.isModel(use.raw()) || use.raw().getName().startsWith("java.")
        ? TypeUse.of(
                use.raw(),
                use.arguments().stream().map(ValueSchemas::withoutOrigins).toList(),
                null)
            .with(use.marks())
        : use;
  }

  private static boolean nestsTooDeep(TypeUse use, int depth) {
    return depth > MOST_NESTING
        || use.arguments().stream().anyMatch(it -> nestsTooDeep(it, depth + 1));
  }

  Keywords mapOf(Place place, @Nullable Node entries) {
    TypeUse key = place.use().argument(0);
    Keywords values = describe(place.argument(1, entries));
    List<Object> names =
        key.marks().literals().isEmpty() && key.raw().isEnum()
            ? Literals.ofEnum(key.raw())
            : key.marks().literals();
    boolean isText =
        key.raw() == String.class
            || (Models.isEnum(key.raw())
                && Literals.ofEnum(key.raw()).stream().allMatch(String.class::isInstance));
    if (!key.marks().has(Marks.Flag.UNBOUND) && (!isText || key.marks().has(Marks.Flag.NULLABLE))) {
      return Keywords.arrayOf(
          Keywords.tupleOf(List.of(describe(place.argument(0, null)), values), 2, null));
    }
    String pattern = key.marks().pattern();
    if (pattern != null) {
      return Keywords.of("object").with("patternProperties", Map.of(anchored(pattern), values));
    }
    if (names.isEmpty()) {
      return Keywords.of("object").with("additionalProperties", values);
    }
    Map<String, Keywords> properties = new LinkedHashMap<>();
    names.forEach(name -> properties.put(name.toString(), values));
    return Keywords.of("object").with("properties", properties);
  }

  private static String anchored(String whole) {
    return "^(?:" + whole + ")$";
  }

  private static Keywords scalarOf(TypeUse use) {
    Class<?> raw = use.raw();
    Class<?> text =
        Timed.class.isAssignableFrom(raw)
            ? Instant.class
            : Binary.class.isAssignableFrom(raw) ? byte[].class : raw;
    String format = TEXT_FORMATS.get(text);
    if (format != null) {
      return Keywords.of("string").with("format", format);
    } else if (raw == String.class || TextCodec.reads(raw)) {
      return Keywords.of("string");
    } else if (raw == boolean.class || raw == Boolean.class) {
      return Keywords.of("boolean");
    } else if (raw == double.class || raw == Double.class || raw == BigDecimal.class) {
      return Keywords.of("number");
    } else if (raw == long.class || raw == Long.class) {
      return Keywords.of("integer").with("format", "int64");
    } else if (raw == int.class || raw == Integer.class) {
      return Keywords.of("integer").with("format", "int32");
    } else if (raw == BigInteger.class) {
      return Keywords.of("integer");
    }
    Object origin = use.origin();
    if (origin != null) {
      return Keywords.ref(origin);
    }
    boolean isMapped = raw.getName().startsWith("java.") && raw.getTypeParameters().length == 0;
    return isMapped ? Keywords.ref(raw) : Keywords.never();
  }
}
