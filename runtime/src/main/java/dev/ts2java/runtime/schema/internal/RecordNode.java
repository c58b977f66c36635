package dev.ts2java.runtime.schema.internal;

import dev.ts2java.runtime.json.internal.io.Input;
import dev.ts2java.runtime.json.internal.io.Kind;
import dev.ts2java.runtime.schema.internal.format.Ascii;
import dev.ts2java.runtime.schema.internal.value.JsonTree;
import dev.ts2java.runtime.schema.internal.value.ParsedMap;
import dev.ts2java.runtime.schema.internal.value.Values;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An object with any keys that fit.
 *
 * @param isTotal whether it needs every key, where the library lets keys be listed
 * @param rest is for the properties whose keys do not fit
 */
public record RecordNode(Node keys, Node entries, boolean isTotal, Rest rest)
    implements Rest.Owner {
  @Override
  public Node withRest(Rest other) {
    return new RecordNode(keys, entries, isTotal, other);
  }

  @Override
  public @Nullable Object parse(@Nullable Object value, Run run) {
    if (value == null || !run.dialect().isRecord(value)) {
      return run.wrongType(this, value);
    }
    return run.dialect().record(this, Values.properties(value), run);
  }

  /** Streams the values where any key will do, and leaves the dialect only what is unusual. */
  @Override
  public @Nullable Object read(Input in, Run run) {
    if (in.kind() != Kind.OBJECT
        || !rest.equals(Rest.STRIP)
        || !(keys instanceof ScalarNode key && key.type() == ScalarNode.Type.STRING)) {
      return parse(JsonTree.read(in), run);
    }
    ParsedMap values = new ParsedMap();
    Map<String, Outcome> unusual = new HashMap<>();
    in.forEachProperty(
        (name, value) -> {
          int mark = run.mark();
          Object result = entries.read(value, run);
          values.put(name, result);
          if (run.mark() > mark || !isOrdinary(name, run.dialect())) {
            unusual.put(name, new Outcome(result, run.cut(mark)));
          } else if (!unusual.isEmpty()) {
            unusual.remove(name);
          }
        });
    if (unusual.isEmpty()) {
      return values;
    }
    values.replaceAll((name, value) -> unusual.getOrDefault(name, new Outcome(value, List.of())));
    Node replay =
        (value, again) -> value instanceof Outcome outcome ? again.accept(outcome) : value;
    return run.dialect()
        .record(new RecordNode(keys, replay, isTotal, rest), Values.properties(values), run);
  }

  private static boolean isOrdinary(String name, Dialect dialect) {
    return !Values.mayBeIndex(name)
        && dialect.keeps(name)
        && Ascii.all(name, 0, c -> c >= ' ' && c <= '~');
  }

  @Override
  public String kind() {
    return "record";
  }

  @Override
  public boolean transforms() {
    return keys.transforms() || entries.transforms();
  }
}
