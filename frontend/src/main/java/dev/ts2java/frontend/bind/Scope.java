package dev.ts2java.frontend.bind;

import dev.ts2java.frontend.syntax.tree.Node;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The names that one file, namespace body, function or block adds. Compared by identity. */
public final class Scope {
  private static final Symbol NO_OWNER = new Symbol("", null);

  final @Nullable Scope parent;

  /** The module or namespace whose exports, from all its merged bodies, are in scope too. */
  final Symbol owner;

  final Map<String, Symbol> locals = new HashMap<>();
  private final @Nullable Node opener;

  Scope(@Nullable Scope parent, Symbol owner) {
    this(parent, owner, null);
  }

  private Scope(@Nullable Scope parent, Symbol owner, @Nullable Node opener) {
    this.parent = parent;
    this.owner = owner;
    this.opener = opener;
  }

  static Scope openedBy(Node opener, Scope parent) {
    return new Scope(parent, NO_OWNER, opener);
  }

  public @Nullable Scope parent() {
    return parent;
  }

  /** The function, class, block or loop that it belongs to; a file's or namespace's has none. */
  public @Nullable Node opener() {
    return opener;
  }

  boolean isLocal() {
    return opener != null;
  }

  /** Every name that can be seen from here, with any meaning. */
  public Set<String> visibleNames() {
    Set<String> names = new TreeSet<>();
    for (Scope scope = this; scope != null; scope = scope.parent) {
      names.addAll(scope.locals.keySet());
      names.addAll(scope.owner.exports.keySet());
    }
    return names;
  }
}
