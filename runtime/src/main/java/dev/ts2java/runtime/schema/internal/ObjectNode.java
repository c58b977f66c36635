package dev.ts2java.runtime.schema.internal;

import dev.ts2java.runtime.json.internal.codec.Lazy;
import dev.ts2java.runtime.json.internal.io.Input;
import dev.ts2java.runtime.json.internal.io.Kind;
import dev.ts2java.runtime.schema.internal.value.Fields;
import dev.ts2java.runtime.schema.internal.value.JsonTree;
import dev.ts2java.runtime.schema.internal.value.Names;
import dev.ts2java.runtime.schema.internal.value.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** An object with named properties. */
public final class ObjectNode implements Rest.Owner {
  private final List<String> keys;
  private final List<Node> fields;
  private final Rest rest;

  /** Lazy, since each property that is added makes a node that is never used. */
  private final Lazy<Names> names;

  public ObjectNode(List<String> keys, List<Node> fields, Rest rest) {
    this.keys = keys;
    this.fields = fields;
    this.rest = rest;
    this.names = new Lazy<>(() -> new Names(keys));
  }

  public ObjectNode with(String name, Node field) {
    List<String> moreKeys = new ArrayList<>(keys);
    List<Node> moreFields = new ArrayList<>(fields);
    int position = keys.indexOf(name);
    if (position < 0) {
      moreKeys.add(name);
      moreFields.add(field);
    } else {
      moreFields.set(position, field);
    }
    return new ObjectNode(moreKeys, moreFields, rest);
  }

  @Override
  public Rest rest() {
    return rest;
  }

  @Override
  public Node withRest(Rest other) {
    return new ObjectNode(keys, fields, other);
  }

  public List<String> keys() {
    return keys;
  }

  public boolean declares(String name) {
    return names.get().positionOf(name) >= 0;
  }

  @Override
  public @Nullable Object parse(@Nullable Object value, Run run) {
    if (value == null || !run.dialect().isObject(value)) {
      return run.wrongType(this, value);
    }
    int mark = run.mark();
    Map<?, ?> properties = Values.properties(value);
    @Nullable Object[] slots = new Object[keys.size()];
    int found = 0;
    for (int position = 0; position < slots.length; position++) {
      String name = keys.get(position);
      Object property = properties.get(name);
      if (property != null || properties.containsKey(name)) {
        found++;
        slots[position] = run.inner(fields.get(position), property, name);
      } else {
        slots[position] = missing(position, run);
      }
    }
    return finish(slots, found == properties.size() ? Map.of() : properties, value, mark, run);
  }

  /**
   * Findings wait for the object's end: they go in the schema's order, and a duplicate key wins.
   */
  @Override
  public @Nullable Object read(Input in, Run run) {
    if (in.kind() != Kind.OBJECT) {
      return parse(JsonTree.read(in), run);
    }
    int mark = run.mark();
    Reading reading =
        new Reading(names.get(), fields, rest.isRefused() || rest.node() != null, run);
    in.forEachProperty(reading);
    @Nullable Object[] slots = reading.slots;
    for (int position = 0; position < slots.length; position++) {
      if (slots[position] == Fields.ABSENT) {
        slots[position] = missing(position, run);
      } else if (slots[position] instanceof Outcome failed) {
        int before = run.mark();
        slots[position] = run.accept(failed);
        run.place(before, keys.get(position));
      }
    }
    Map<String, @Nullable Object> others = reading.others;
    return finish(slots, others == null ? Map.of() : Values.properties(others), null, mark, run);
  }

  /** Fills the slots of one object. That of a property with findings gets their outcome. */
  private static final class Reading implements BiConsumer<String, Input> {
    private final Names names;
    private final List<Node> fields;
    private final boolean keepsOthers;
    private final Run run;
    private final @Nullable Object[] slots;
    private @Nullable Map<String, @Nullable Object> others;
    private int next;

    Reading(Names names, List<Node> fields, boolean keepsOthers, Run run) {
      this.names = names;
      this.fields = fields;
      this.keepsOthers = keepsOthers;
      this.run = run;
      this.slots = new Object[fields.size()];
      Arrays.fill(slots, Fields.ABSENT);
    }

    @Override
    public void accept(String name, Input value) {
      int position = names.positionOf(name, next);
      if (position >= 0) {
        next = position + 1;
        int mark = run.mark();
        Object result = fields.get(position).read(value, run);
        slots[position] = run.mark() == mark ? result : new Outcome(result, run.cut(mark));
      } else if (keepsOthers) {
        Map<String, @Nullable Object> kept = others == null ? new LinkedHashMap<>() : others;
        others = kept;
        kept.put(name, JsonTree.read(value));
      } else {
        value.drop();
      }
    }
  }

  private @Nullable Object missing(int position, Run run) {
    int mark = run.mark();
    Object value = run.dialect().missing(this, fields.get(position), keys.get(position), run);
    run.place(mark, keys.get(position));
    return value;
  }

  /**
   * Sees to the undeclared ones among {@code properties}.
   *
   * @param input null where it was streamed, so that the result has to stand for it
   */
  private Fields finish(
      @Nullable Object[] slots, Map<?, ?> properties, @Nullable Object input, int mark, Run run) {
    Dialect dialect = run.dialect();
    Map<String, @Nullable Object> kept = Collections.emptyMap();
    Map<String, @Nullable Object> refused = Collections.emptyMap();
    Node catchall = rest.node();
    if (!properties.isEmpty() && (catchall != null || rest.isRefused())) {
      kept = new LinkedHashMap<>();
      refused = new LinkedHashMap<>();
      for (Map.Entry<?, ?> entry : properties.entrySet()) {
        String name = String.valueOf(entry.getKey());
        if (declares(name)) {
          continue;
        }
        if (catchall == null || dialect.isStrictness(catchall)) {
          refused.put(name, entry.getValue());
        } else if (dialect.keeps(name)) {
          kept.put(name, run.inner(catchall, entry.getValue(), name));
        }
      }
    }
    Fields result = new Fields(names.get(), slots, kept);
    if (!refused.isEmpty()) {
      dialect.unknownKeys(this, input == null ? result : input, refused, run);
    }
    if (run.mark() > mark) {
      dialect.arrange(this, run.since(mark));
    }
    return result;
  }

  @Override
  public List<Node> fieldsNamed(String name) {
    int position = keys.indexOf(name);
    return position < 0 ? List.of() : List.of(fields.get(position));
  }

  @Override
  public String kind() {
    return "object";
  }

  @Override
  public boolean transforms() {
    return rest.transforms() || fields.stream().anyMatch(Node::transforms);
  }
}
