package dev.ts2java.spring.internal.describe;

import dev.ts2java.runtime.json.JsonModel;
import dev.ts2java.runtime.json.JsonOptionalItem;
import dev.ts2java.runtime.json.JsonOthers;
import dev.ts2java.runtime.json.JsonRest;
import dev.ts2java.runtime.json.JsonUndeclared;
import dev.ts2java.runtime.json.internal.model.Generics;
import dev.ts2java.runtime.json.internal.model.Layout;
import dev.ts2java.runtime.json.internal.model.Literals;
import dev.ts2java.runtime.json.internal.model.Models;
import dev.ts2java.runtime.json.internal.model.TypeUse;
import dev.ts2java.runtime.schema.internal.Node;
import dev.ts2java.runtime.schema.internal.ObjectNode;
import dev.ts2java.runtime.schema.internal.TupleNode;
import dev.ts2java.runtime.schema.internal.binding.ParsedClasses;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Describes generated classes, either as they are read or as they are written. */
final class ClassSchemas {
  private final boolean input;
  private final ValueSchemas values;
  private final Comments comments;
  private final Map<Component, Keywords> known = new HashMap<>();

  ClassSchemas(boolean input, Comments comments) {
    this.input = input;
    this.values = new ValueSchemas(input);
    this.comments = comments;
  }

  Keywords describe(Component component) {
    Keywords schema = known.get(component);
    if (schema == null) {
      Class<?> raw = component.use().raw();
      Node own = ParsedClasses.rulesOf(raw);
      schema = structureOf(component.use(), own == null ? component.rules() : own);
      known.put(component, commented(schema, comments.ofType(raw), raw));
    }
    return schema;
  }

  private Keywords structureOf(TypeUse use, @Nullable Node rules) {
    Class<?> raw = use.raw();
    Ruling ruling = Ruling.of(rules, input, false);
    if (input && rules != null && ruling.reshapes()) {
      return new SentValues().describe(rules);
    }
    Class<?> implementation = Models.implementation(raw);
    if (raw.isEnum()) {
      return Keywords.among(Literals.ofEnum(raw));
    } else if (implementation != null) {
      return ruling.limit(objectOf(Generics.narrow(use, implementation), ruling));
    } else if (raw.isInterface()) {
      return raw.isSealed() ? unionOf(use, ruling) : Keywords.never();
    }
    return switch (modelOf(raw).shape()) {
      case OBJECT -> ruling.limit(objectOf(use, ruling));
      case TUPLE -> tupleOf(use, ruling.core());
      case VALUE -> contentOf(use, rules);
      case OPEN_ENUM ->
          Keywords.anyOf(List.of(Keywords.among(Literals.ofEnum(raw)), contentOf(use, null)));
    };
  }

  private static JsonModel modelOf(Class<?> type) {
    return Objects.requireNonNull(type.getAnnotation(JsonModel.class));
  }

  private Keywords contentOf(TypeUse use, @Nullable Node rules) {
    return values.describe(Place.of(use, Layout.slotsOf(use.raw()).get(0).type(), rules));
  }

  private Keywords objectOf(TypeUse use, Ruling ruling) {
    JsonModel model = modelOf(use.raw());
    Keywords schema = Keywords.of("object");
    List<Layout.Slot> slots = Layout.slotsOf(use.raw());
    List<Layout.Slot> named = new ArrayList<>();
    Map<String, Keywords> properties = new LinkedHashMap<>();
    for (Layout.Slot slot : slots) {
      if (slot.accessor().isAnnotationPresent(JsonOthers.class)) {
        Node others = ruling.core() instanceof ObjectNode object ? object.rest().node() : null;
        addOthers(values.mapOf(Place.of(use, slot.type(), null), others), schema);
      } else if (!slot.accessor().isAnnotationPresent(JsonUndeclared.class)) {
        named.add(slot);
      }
    }
    for (Layout.Constant constant : Layout.constants(use.raw(), slots)) {
      Method accessor = constant.accessor();
      named.add(
          Math.min(constant.index(), named.size()),
          new Layout.Slot(accessor, accessor.getAnnotatedReturnType()));
    }
    List<String> required = new ArrayList<>();
    for (Layout.Slot slot : named) {
      Place place = Place.of(use, slot.type(), ruling.field(slot.name()));
      String name = input ? ruling.sentName(slot.name()) : slot.name();
      if (name == null
          || ValueSchemas.isFunction(place.content().use().raw())
          || (!input && Arrays.asList(model.unwritten()).contains(name))) {
        continue;
      }
      Comment comment = comments.ofProperty(use.raw(), slot.accessor().getName());
      if (input && Ruling.of(place.rules(), true, false).reshapes()) {
        comment = comment.withoutLimits();
      }
      properties.put(name, commented(values.describe(place), comment, slot.accessor()));
      if (values.isRequired(place)) {
        required.add(name);
      }
    }
    Stream.of(model.forbidden()).forEach(name -> properties.put(name, Keywords.never()));
    if (model.closed() || ruling.refusesOtherProperties()) {
      schema.all().putIfAbsent("additionalProperties", false);
    }
    return schema.with("properties", properties).with("required", required);
  }

  private static void addOthers(Keywords map, Keywords object) {
    Map<String, Keywords> patterns = object.named("patternProperties");
    patterns.putAll(map.named("patternProperties"));
    object.all().putAll(map.all());
    if (!patterns.isEmpty()) {
      object.with("patternProperties", patterns);
    }
  }

  private Keywords tupleOf(TypeUse use, @Nullable Node core) {
    List<Node> nodes = core instanceof TupleNode tuple ? tuple.items() : List.of();
    List<Keywords> leading = new ArrayList<>();
    // JSON Schema counts only from the start, so what follows the rest is one more kind of it.
    List<Keywords> rest = new ArrayList<>();
    int least = 0;
    for (Layout.Slot slot : Layout.slotsOf(use.raw())) {
      Place place =
          Place.of(
              use, slot.type(), leading.size() < nodes.size() ? nodes.get(leading.size()) : null);
      if (slot.accessor().isAnnotationPresent(JsonRest.class)) {
        rest.add(
            values.describe(
                place.argument(0, core instanceof TupleNode it ? it.rest().node() : null)));
        least += place.use().marks().minItems();
      } else {
        (rest.isEmpty() ? leading : rest).add(values.describe(place));
        least += slot.accessor().isAnnotationPresent(JsonOptionalItem.class) ? 0 : 1;
      }
    }
    return Keywords.tupleOf(leading, least, rest.isEmpty() ? null : Keywords.anyOf(rest));
  }

  private Keywords unionOf(TypeUse use, Ruling ruling) {
    List<Node> options = new ArrayList<>();
    addOptions(ruling, options);
    List<Keywords> schemas = new ArrayList<>();
    List<Component> objects = new ArrayList<>();
    for (Class<?> type : Models.members(use.raw())) {
      TypeUse member = Generics.narrow(use, type);
      Node rules = optionFor(member, options);
      if (!type.isInterface()
          && modelOf(type).shape() == JsonModel.Shape.VALUE
          && type.isMemberClass()) {
        schemas.add(contentOf(member, rules));
      } else {
        Keywords schema = values.describe(new Place(member, null, rules));
        schemas.add(schema);
        if (schema.all().get("$ref") instanceof Component component) {
          objects.add(component);
        }
      }
    }
    Keywords.Discriminator discriminator =
        objects.size() > 1 && objects.size() == schemas.size() ? discriminatorOf(objects) : null;
    return discriminator == null
        ? Keywords.anyOf(schemas)
        : Keywords.any().with("oneOf", schemas).with("discriminator", discriminator);
  }

  private void addOptions(Ruling union, List<Node> options) {
    Node core = union.core();
    for (Node option : core == null ? List.<Node>of() : core.options()) {
      int before = options.size();
      addOptions(Ruling.of(option, input, false), options);
      if (options.size() == before) {
        options.add(option);
      }
    }
  }

  /** Returns the only option that gives a member: by its kind, or by its properties and tags. */
  private @Nullable Node optionFor(TypeUse member, List<Node> options) {
    if (options.isEmpty()) {
      return null;
    }
    Keywords plain = new ClassSchemas(false, comments).structureOf(member, null);
    List<Node> fitting = options.stream().filter(option -> gives(option, plain)).toList();
    return fitting.size() == 1 ? fitting.get(0) : null;
  }

  private boolean gives(Node option, Keywords member) {
    Node core = Ruling.of(option, false, false).core();
    if (!(core instanceof ObjectNode object)) {
      return core != null
          && member.types().contains(core instanceof TupleNode ? "array" : core.kind());
    }
    Map<String, Keywords> properties = member.named("properties");
    if (!properties.keySet().equals(Set.copyOf(object.keys()))) {
      return false;
    }
    return properties.entrySet().stream()
        .allMatch(
            property -> {
              List<@Nullable Object> sent = object.fieldsNamed(property.getKey()).get(0).values();
              List<Object> held = literalsOf(property.getValue());
              return sent == null
                  || held.isEmpty()
                  || sent.stream().anyMatch(it -> it != null && held.contains(Keywords.plain(it)));
            });
  }

  /** Finds a required property whose strings tell all members apart. */
  private Keywords.@Nullable Discriminator discriminatorOf(List<Component> members) {
    for (String name : describe(members.get(0)).list("required", String.class)) {
      Map<String, Component> mapping = new LinkedHashMap<>();
      if (members.stream().allMatch(member -> addTags(member, name, mapping))) {
        return new Keywords.Discriminator(name, mapping);
      }
    }
    return null;
  }

  private boolean addTags(Component member, String name, Map<String, Component> mapping) {
    Keywords object = describe(member);
    Keywords property = object.named("properties").get(name);
    List<Object> tags = property == null ? List.of() : literalsOf(property);
    return object.list("required", String.class).contains(name)
        && !tags.isEmpty()
        && tags.stream()
            .allMatch(it -> it instanceof String tag && mapping.put(tag, member) == null);
  }

  private List<Object> literalsOf(Keywords schema) {
    return schema.all().get("$ref") instanceof Component named && named.use().raw().isEnum()
        ? describe(named).list("enum", Object.class)
        : schema.list("enum", Object.class);
  }

  private static Keywords commented(Keywords schema, Comment comment, AnnotatedElement element) {
    Set<String> keywords = new HashSet<>(schema.all().keySet());
    if (schema.all().get("items") instanceof Keywords items) {
      keywords.addAll(items.all().keySet());
    }
    String description = comment.markdown(keywords);
    if (!description.isEmpty()) {
      schema.with("description", description);
    }
    comment
        .tag("default")
        .ifPresent(it -> schema.all().putIfAbsent("default", new Keywords.Documented(it)));
    return element.isAnnotationPresent(Deprecated.class) ? schema.with("deprecated", true) : schema;
  }
}
