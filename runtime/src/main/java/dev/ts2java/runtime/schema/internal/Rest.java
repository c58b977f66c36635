package dev.ts2java.runtime.schema.internal;

import org.jspecify.annotations.Nullable;

/**
 * What becomes of undeclared properties or elements.
 *
 * @param node parses them, where they are kept
 */
public record Rest(boolean isRefused, @Nullable Node node) {
  /** The library's own habit: properties are dropped. */
  public static final Rest STRIP = new Rest(false, null);

  public static final Rest STRICT = new Rest(true, null);
  public static final Rest LOOSE = of(new ScalarNode(ScalarNode.Type.UNKNOWN, false));

  /** A node that has a rest. */
  public interface Owner extends Node {
    Rest rest();

    Node withRest(Rest rest);
  }

  public static Rest of(Node node) {
    return new Rest(false, node);
  }

  boolean transforms() {
    return node != null && node.transforms();
  }
}
