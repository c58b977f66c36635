package dev.ts2java.runtime.schema.internal;

import dev.ts2java.runtime.json.internal.io.TooDeep;
import dev.ts2java.runtime.schema.internal.value.ParsedList;
import dev.ts2java.runtime.schema.internal.value.ParsedMap;
import dev.ts2java.runtime.schema.internal.value.Values;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Two schemas for one value, whose results are merged. */
public record IntersectionNode(Node left, Node right) implements Node {
  /** What {@link #merge} gives for values that disagree. */
  public static final Object CONFLICT = new Object();

  @Override
  public @Nullable Object parse(@Nullable Object value, Run run) {
    return run.once(
        this,
        value,
        () ->
            run.dialect()
                .intersect(this, value, side(left, value, run), side(right, value, run), run));
  }

  private static Outcome side(Node node, @Nullable Object value, Run run) {
    Outcome outcome = run.attempt(node, value);
    return new Outcome(
        outcome.value(), outcome.findings().stream().map(it -> it.halting(false)).toList());
  }

  /** Returns one value with the properties of both, at every depth. */
  public static @Nullable Object merge(@Nullable Object first, @Nullable Object second, int depth) {
    Object a = Values.bare(first);
    Object b = Values.bare(second);
    if (a == b) {
      return first;
    }
    if (a == null || b == null) {
      return CONFLICT;
    }
    if (!Values.isObject(a) || Values.isDate(a)) {
      return Objects.equals(Values.content(a, depth), Values.content(b, depth)) ? first : CONFLICT;
    }
    if (Values.isPlain(a) && Values.isPlain(b)) {
      return mergeObjects(Values.properties(a), Values.properties(b), TooDeep.deeper(depth));
    }
    List<?> these = Values.items(a);
    List<?> those = Values.items(b);
    if (these == null || those == null || these.size() != those.size()) {
      return CONFLICT;
    }
    ParsedList merged = new ParsedList();
    for (int index = 0; index < these.size(); index++) {
      Object item = merge(these.get(index), those.get(index), TooDeep.deeper(depth));
      if (item == CONFLICT) {
        return CONFLICT;
      }
      merged.add(item);
    }
    return merged;
  }

  private static Object mergeObjects(Map<?, ?> these, Map<?, ?> those, int depth) {
    ParsedMap merged = new ParsedMap();
    these.forEach((name, value) -> merged.put(String.valueOf(name), value));
    for (Map.Entry<?, ?> entry : those.entrySet()) {
      String name = String.valueOf(entry.getKey());
      Object value = entry.getValue();
      Object both = merged.containsKey(name) ? merge(merged.get(name), value, depth) : value;
      if (both == CONFLICT) {
        return CONFLICT;
      }
      merged.put(name, both);
    }
    return merged;
  }

  @Override
  public List<Node> fieldsNamed(String name) {
    return Stream.concat(left.fieldsNamed(name).stream(), right.fieldsNamed(name).stream())
        .toList();
  }

  @Override
  public String kind() {
    return "intersect";
  }

  @Override
  public boolean transforms() {
    return left.transforms() || right.transforms();
  }
}
