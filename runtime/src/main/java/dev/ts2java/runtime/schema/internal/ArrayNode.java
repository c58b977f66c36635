package dev.ts2java.runtime.schema.internal;

import dev.ts2java.runtime.json.internal.io.Input;
import dev.ts2java.runtime.json.internal.io.Kind;
import dev.ts2java.runtime.schema.internal.value.JsonTree;
import dev.ts2java.runtime.schema.internal.value.ParsedList;
import dev.ts2java.runtime.schema.internal.value.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An array of any length. */
public record ArrayNode(Node item) implements Node {
  @Override
  public @Nullable Object parse(@Nullable Object value, Run run) {
    List<?> items = Values.items(value);
    if (items == null) {
      return run.wrongType(this, value);
    }
    ParsedList result = new ParsedList();
    for (Object element : items) {
      result.add(run.inner(item, element, result.size()));
    }
    return result;
  }

  @Override
  public @Nullable Object read(Input in, Run run) {
    if (in.kind() != Kind.ARRAY) {
      return parse(JsonTree.read(in), run);
    }
    ParsedList result = new ParsedList();
    in.forEachItem(
        element -> {
          int mark = run.mark();
          result.add(item.read(element, run));
          if (run.mark() > mark) {
            run.place(mark, result.size() - 1);
          }
        });
    return result;
  }

  @Override
  public String kind() {
    return "array";
  }

  @Override
  public boolean transforms() {
    return item.transforms();
  }
}
