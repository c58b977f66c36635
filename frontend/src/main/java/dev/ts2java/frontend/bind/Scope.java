package dev.ts2java.frontend.bind;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names that one file or namespace body adds. Compared by identity. */
public final class Scope {
  final @Nullable Scope parent;

  /** The module or namespace whose exports, from all its merged bodies, are in scope too. */
  final Symbol owner;

  final Map<String, Symbol> locals = new HashMap<>();

  Scope(@Nullable Scope parent, Symbol owner) {
    this.parent = parent;
    this.owner = owner;
  }
}
