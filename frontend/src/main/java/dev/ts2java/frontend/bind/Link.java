package dev.ts2java.frontend.bind;

import dev.ts2java.frontend.syntax.tree.Name;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where an imported or re-exported name leads. It is followed on first use. */
sealed interface Link {
  /** One export of a module, or without {@code export} the module itself. */
  record ToModule(Name module, @Nullable Name export) implements Link {}

  /** A name in a scope, possibly qualified. */
  record ToName(List<Name> name, Scope scope) implements Link {}

  /** A symbol that is already known. */
  record ToSymbol(Symbol symbol) implements Link {}
}
