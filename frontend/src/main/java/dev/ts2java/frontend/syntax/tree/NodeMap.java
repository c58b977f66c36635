package dev.ts2java.frontend.syntax.tree;

import dev.ts2java.frontend.diagnostics.SourceFile;
import java.util.IdentityHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What is known of nodes, by their identity. Each file has a table of its own: work stays in one
 * file for long, and a table for the whole program would not fit the processor's cache.
 */
public final class NodeMap<K extends Node, V> {
  private final IdentityHashMap<SourceFile, IdentityHashMap<K, V>> tables = new IdentityHashMap<>();
  private @Nullable SourceFile lastFile;
  private IdentityHashMap<K, V> lastTable = new IdentityHashMap<>(0);

  private IdentityHashMap<K, V> tableOf(K node) {
    SourceFile file = node.span().file();
    if (file != lastFile) {
      lastTable = tables.computeIfAbsent(file, unused -> new IdentityHashMap<>());
      lastFile = file;
    }
    return lastTable;
  }

  public @Nullable V get(@Nullable K node) {
    return node == null ? null : tableOf(node).get(node);
  }

  public V getOrDefault(@Nullable K node, V otherwise) {
    V found = get(node);
    return found == null ? otherwise : found;
  }

  public boolean containsKey(@Nullable K node) {
    return get(node) != null;
  }

  /** Returns what the node had before. */
  public @Nullable V put(K node, V value) {
    return tableOf(node).put(node, value);
  }

  public @Nullable V putIfAbsent(K node, V value) {
    return tableOf(node).putIfAbsent(node, value);
  }

  public void remove(K node) {
    tableOf(node).remove(node);
  }

  public V computeIfAbsent(K node, Function<K, V> make) {
    return tableOf(node).computeIfAbsent(node, make);
  }
}
