package dev.ts2java.runtime.schema.internal.convert;

import dev.ts2java.runtime.json.JsonModel;
import dev.ts2java.runtime.json.JsonOthers;
import dev.ts2java.runtime.json.JsonUndeclared;
import dev.ts2java.runtime.json.internal.io.Spelling;
import dev.ts2java.runtime.json.internal.model.Layout;
import dev.ts2java.runtime.json.internal.model.Literals;
import dev.ts2java.runtime.json.internal.model.Models;
import dev.ts2java.runtime.json.internal.model.TypeUse;
import dev.ts2java.runtime.schema.internal.value.Fields;
import dev.ts2java.runtime.schema.internal.value.Names;
import dev.ts2java.runtime.schema.internal.value.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A record or a final class that is an object, and takes each property by its name. */
final class ObjectTarget implements Target {
  private final Layout layout;

  /** The constants come first, so that a union's wrong member fails before anything is built. */
  private final List<Property> properties = new ArrayList<>();

  private final List<Others> others = new ArrayList<>();
  private final Names names;
  private final Set<String> forbidden;

  /** A named property. One with a single value has no slot. */
  private record Property(
      String name, Target target, int slot, @Nullable Object constant, @Nullable Class<?> ready) {
    Property(String name, Target target, int slot, @Nullable Object constant) {
      this(name, target, slot, constant, target.ready());
    }
  }

  /** A map of further properties: those of an index signature, or else {@code undeclared} ones. */
  private record Others(MapTarget target, int slot, boolean undeclared) {}

  ObjectTarget(TypeUse use, Targets targets) {
    Layout found = Layout.of(use.raw());
    for (Layout.Constant constant : Layout.constants(use.raw(), found.slots())) {
      TypeUse type = use.resolve(constant.accessor().getAnnotatedReturnType());
      List<Object> literals =
          type.marks().literals().isEmpty() && Models.isEnum(type.raw())
              ? Literals.ofEnum(type.raw())
              : type.marks().literals();
      properties.add(
          new Property(
              constant.name(), targets.of(type), -1, literals.isEmpty() ? null : literals.get(0)));
    }
    for (int index = 0; index < found.slots().size(); index++) {
      Layout.Slot slot = found.slots().get(index);
      Target target = targets.of(use.resolve(slot.type()));
      boolean undeclared = slot.accessor().isAnnotationPresent(JsonUndeclared.class);
      if ((undeclared || slot.accessor().isAnnotationPresent(JsonOthers.class))
          && target instanceof MapTarget map) {
        others.add(new Others(map, index, undeclared));
      } else {
        properties.add(new Property(slot.name(), target, index, null));
      }
    }
    JsonModel model = use.raw().getAnnotation(JsonModel.class);
    this.layout = found;
    this.names = new Names(properties.stream().map(Property::name).toList());
    this.forbidden = model == null ? Set.of() : Set.copyOf(Arrays.asList(model.forbidden()));
  }

  @Override
  public Object convert(@Nullable Object value, Conversion conversion) {
    Object bare = Values.bare(value);
    @Nullable Object[] slots = new Object[layout.slots().size()];
    int[] positions = bare instanceof Fields fields ? exactPositions(fields) : null;
    if (positions != null && bare instanceof Fields fields) {
      for (int i = 0; i < positions.length; i++) {
        Object found = positions[i] < 0 ? Fields.ABSENT : fields.slot(positions[i]);
        store(
            properties.get(i),
            found == Fields.ABSENT ? Values.UNDEFINED : found,
            slots,
            conversion);
      }
      return layout.factory().apply(slots);
    }
    if (bare == null || !Values.isPlain(bare)) {
      throw Target.misfit("an object", bare);
    }
    Map<?, ?> source = Values.properties(bare);
    for (Property property : properties) {
      Object found = source.get(property.name());
      boolean isPresent = found != null || source.containsKey(property.name());
      store(property, isPresent ? found : Values.UNDEFINED, slots, conversion);
    }
    storeOthers(source, slots, conversion);
    return layout.factory().apply(slots);
  }

  /** Returns where a value has each property, if all that it has are named ones of this type. */
  private int @Nullable [] exactPositions(Fields fields) {
    return others.isEmpty() && fields.others().isEmpty() ? fields.names().positionsOf(names) : null;
  }

  private static void store(
      Property property, @Nullable Object value, @Nullable Object[] slots, Conversion conversion) {
    if (property.slot() >= 0) {
      boolean isReady = value != null && value.getClass() == property.ready();
      slots[property.slot()] =
          isReady ? value : conversion.inner(property.target(), value, property.name());
    } else if (!Values.key(property.constant()).equals(Values.key(Values.bare(value)))
        && !conversion.fillsGaps()) {
      throw Target.misfit(Spelling.of(property.constant()), Values.bare(value))
          .under(property.name());
    }
  }

  private void storeOthers(Map<?, ?> source, @Nullable Object[] slots, Conversion conversion) {
    List<Map<@Nullable Object, @Nullable Object>> maps = new ArrayList<>();
    for (Others map : others) {
      maps.add(new LinkedHashMap<>());
      slots[map.slot()] = maps.get(maps.size() - 1);
    }
    for (Map.Entry<?, ?> entry : source.entrySet()) {
      String name = String.valueOf(entry.getKey());
      if (names.positionOf(name) >= 0 || Values.isUndefined(Values.bare(entry.getValue()))) {
        continue;
      }
      if (forbidden.contains(name)) {
        throw Target.misfit("no such property", Values.bare(entry.getValue())).under(name);
      }
      int taker = 0;
      while (taker < maps.size() && !others.get(taker).target().admits(name, conversion)) {
        taker++;
      }
      if (taker < maps.size()) {
        others.get(taker).target().put(maps.get(taker), name, entry.getValue(), conversion);
      }
      if (taker == maps.size() || others.get(taker).undeclared()) {
        conversion.loss++;
      }
    }
  }

  @Override
  public Object placeholder(Conversion conversion) {
    return convert(Map.of(), conversion);
  }

  @Override
  public @Nullable Target property(String name) {
    int position = names.positionOf(name);
    return position < 0 ? null : properties.get(position).target();
  }
}
