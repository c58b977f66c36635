package dev.ts2java.runtime.json.internal.codec;

import dev.ts2java.runtime.json.internal.io.Input;
import dev.ts2java.runtime.json.internal.io.Kind;
import dev.ts2java.runtime.json.internal.io.Mismatch;
import dev.ts2java.runtime.json.internal.io.Output;
import dev.ts2java.runtime.json.internal.model.Reflection;
import dev.ts2java.runtime.json.internal.model.TypeUse;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A record or a final class that is a JSON object. */
final class ObjectCodec implements Codec {
  private final Class<?> owner;
  private final Lazy<ObjectShape> shape;

  /**
   * Makes the codec for {@code use}, whose values are instances of {@code owner}: its own class, or
   * the interface that it implements, for writing users' implementations.
   */
  ObjectCodec(TypeUse use, Class<?> owner, Codecs codecs) {
    this.owner = owner;
    this.shape = new Lazy<>(() -> ObjectShape.of(use, owner, codecs));
  }

  @Override
  public boolean admits(Kind kind) {
    return kind == Kind.OBJECT;
  }

  @Override
  public String expected() {
    return "an object";
  }

  @Override
  public Object read(Input in) {
    ObjectShape known = shape.get();
    @Nullable Object[] values = new Object[known.layout().slots().size()];
    boolean[] seen = new boolean[known.properties().size()];
    List<Map<Object, @Nullable Object>> maps = new ArrayList<>();
    for (ObjectShape.Others others : known.others()) {
      Map<Object, @Nullable Object> map = new LinkedHashMap<>();
      maps.add(map);
      values[others.slot()] = map;
    }
    in.forEachProperty(
        (name, value) -> {
          Integer position = known.positions().get(name);
          if (position == null) {
            readUndeclared(known, name, value, maps);
          } else {
            ObjectShape.Property property = known.properties().get(position);
            property.store(value.as(property.codec()), values);
            seen[position] = true;
          }
        });
    for (int position = 0; position < seen.length; position++) {
      if (!seen[position]) {
        ObjectShape.Property property = known.properties().get(position);
        try {
          property.store(property.codec().readAbsent(), values);
        } catch (Mismatch failure) {
          throw failure.under(property.name());
        }
      }
    }
    return known.layout().factory().apply(values);
  }

  private static void readUndeclared(
      ObjectShape known, String name, Input value, List<Map<Object, @Nullable Object>> maps) {
    if (known.forbidden().contains(name)) {
      throw value.mismatch("no such property");
    }
    for (int i = 0; i < maps.size(); i++) {
      ObjectShape.Others others = known.others().get(i);
      if (others.undeclared()) {
        value.countAsDropped();
      }
      if (others.codec().readEntry(name, value, maps.get(i))) {
        return;
      }
    }
    if (known.closed()) {
      throw value.mismatch("no such property");
    }
    value.drop();
  }

  @Override
  public void write(@Nullable Object value, Output out) {
    if (value == null || !owner.isInstance(value)) {
      throw unwritable(value);
    }
    ObjectShape known = shape.get();
    Predicate<String> hidden = out.unwrittenIn(value.getClass());
    out.startObject();
    for (ObjectShape.Property property : known.properties()) {
      if (!known.unwritten().contains(property.name())
          && (hidden == null || !hidden.test(property.name()))) {
        property.write(value, out);
      }
    }
    for (ObjectShape.Others others : known.others()) {
      Object entries = Reflection.call(others.accessor(), value);
      others.codec().writeEntries(entries, known::declares, hidden, out);
    }
    out.endObject();
  }

  @Override
  public boolean namesAllProperties() {
    return shape.get().others().stream().allMatch(ObjectShape.Others::undeclared);
  }

  @Override
  public Map<String, Codec> properties() {
    Map<String, Codec> properties = new LinkedHashMap<>();
    shape.get().properties().forEach(property -> properties.put(property.name(), property.codec()));
    return properties;
  }
}
