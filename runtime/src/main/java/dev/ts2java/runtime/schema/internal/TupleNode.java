package dev.ts2java.runtime.schema.internal;

import dev.ts2java.runtime.schema.internal.value.ParsedList;
import dev.ts2java.runtime.schema.internal.value.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An array with a node for each position. The libraries share little else, so each runs it. */
public record TupleNode(List<Node> items, Rest rest) implements Rest.Owner {
  @Override
  public Node withRest(Rest other) {
    return new TupleNode(items, other);
  }

  @Override
  public @Nullable Object parse(@Nullable Object value, Run run) {
    List<?> elements = Values.items(value);
    return elements == null ? run.wrongType(this, value) : run.dialect().tuple(this, elements, run);
  }

  /** Parses the declared positions, with undefined for those that are missing. */
  public ParsedList parseItems(List<?> elements, Run run) {
    ParsedList result = new ParsedList();
    for (int index = 0; index < items.size(); index++) {
      Object element = index < elements.size() ? elements.get(index) : Values.UNDEFINED;
      result.add(run.inner(items.get(index), element, index));
    }
    return result;
  }

  /** Parses the further elements, where they are kept. */
  public ParsedList parseRest(List<?> elements, Run run) {
    ParsedList result = new ParsedList();
    Node node = rest.node();
    for (int index = items.size(); node != null && index < elements.size(); index++) {
      result.add(run.inner(node, elements.get(index), index));
    }
    return result;
  }

  /** Returns whether there are further elements, and no node for them. */
  public boolean isExceededBy(List<?> elements) {
    return rest.node() == null && elements.size() > items.size();
  }

  @Override
  public String kind() {
    return "tuple";
  }

  @Override
  public boolean transforms() {
    return rest.transforms() || items.stream().anyMatch(Node::transforms);
  }
}
