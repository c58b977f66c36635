package dev.ts2java.frontend.syntax.tree;

import dev.ts2java.frontend.diagnostics.Span;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Rebuilds a node from changed parts. Every node is a record, so one walk over record components
 * serves all kinds, types included.
 */
public final class Rewriter {
  private record Layout(Constructor<?> constructor, List<Method> accessors) {}

  private static final ClassValue<Layout> LAYOUTS =
      new ClassValue<>() {
        @Override
        protected Layout computeValue(Class<?> type) {
          List<RecordComponent> parts = List.of(type.getRecordComponents());
          try {
            return new Layout(
                type.getConstructor(
                    parts.stream().map(RecordComponent::getType).toArray(Class<?>[]::new)),
                parts.stream().map(RecordComponent::getAccessor).toList());
          } catch (NoSuchMethodException e) {
            throw new LinkageError(type.getName(), e);
          }
        }
      };

  private final UnaryOperator<Object> change;
  private final boolean copies;

  /** It asks for the replacement of each node, span and set of modifiers in a record. */
  private Rewriter(UnaryOperator<Object> change, boolean copies) {
    this.change = change;
    this.copies = copies;
  }

  /** The node with each of its direct parts changed; itself where none is. */
  public static Node withParts(Node node, UnaryOperator<Node> change) {
    return (Node)
        new Rewriter(it -> it instanceof Node part ? change.apply(part) : it, false).rebuilt(node);
  }

  /** The same, but always a new node. */
  public static Node copyWithParts(Node node, UnaryOperator<Node> change) {
    return (Node)
        new Rewriter(it -> it instanceof Node part ? change.apply(part) : it, true).rebuilt(node);
  }

  /**
   * Code that is equal but not identical, so that it can stand in a second place. Types are shared.
   */
  public static Node copy(Node node) {
    return node instanceof TypeNode
        ? node
        : (Node) new Rewriter(it -> it instanceof Node part ? copy(part) : it, true).rebuilt(node);
  }

  /** The node as if all of it were written at one place. */
  public static Node movedTo(Span place, Node node) {
    UnaryOperator<Object> move =
        it -> it instanceof Node part ? movedTo(place, part) : it instanceof Span ? place : it;
    return (Node) new Rewriter(move, true).rebuilt(node);
  }

  /** A declaration or a member with one more modifier. */
  public static Node marked(Node node, Modifiers.Keyword keyword) {
    return (Node)
        new Rewriter(it -> it instanceof Modifiers old ? old.with(keyword) : it, false)
            .rebuilt(node);
  }

  /** Visits the node and all that is inside it. */
  public static void forEach(Node node, Consumer<Node> visitor) {
    visitor.accept(node);
    Node unused =
        withParts(
            node,
            it -> {
              forEach(it, visitor);
              return it;
            });
  }

  private Object rebuilt(Object record) {
    Layout layout = LAYOUTS.get(record.getClass());
    @Nullable Object[] parts = new Object[layout.accessors().size()];
    boolean changed = copies;
    try {
      for (int i = 0; i < parts.length; i++) {
        Object old = layout.accessors().get(i).invoke(record);
        parts[i] = old == null ? null : changed(old);
        changed |= parts[i] != old;
      }
      return changed ? layout.constructor().newInstance(parts) : record;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(record.getClass().getName(), e);
    }
  }

  private Object changed(Object part) {
    if (part instanceof Modifiers it && !it.decorators().isEmpty()) {
      return change.apply(rebuilt(part));
    } else if (part instanceof List<?> it) {
      List<Object> items = it.stream().map(this::changed).toList();
      return IntStream.range(0, items.size()).allMatch(i -> items.get(i) == it.get(i))
          ? part
          : items;
    }
    return change.apply(part);
  }
}
