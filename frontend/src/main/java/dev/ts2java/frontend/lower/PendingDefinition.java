package dev.ts2java.frontend.lower;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Body;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.types.Type;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A definition while it is being found. Its site can still give way to a better one. */
final class PendingDefinition {
  final int id;
  final List<Type.Variable> variables;
  final Span span;

  /** How many definitions lie between it and a root. */
  final int depth;

  /** The named definition from which it was first reached; itself where it is one. */
  final PendingDefinition root;

  UseSite site;

  /** Whether it is the type of a value, which nobody has written. */
  boolean inferred;

  /** The constant that a package has inferred it from. */
  Declaration.@Nullable Variable schema;

  private final Function<PendingDefinition, Body> filler;
  private @Nullable Body body;
  private List<TypeUse> defaults = List.of();

  PendingDefinition(
      int id,
      UseSite site,
      Span span,
      List<Type.Variable> variables,
      int depth,
      Function<PendingDefinition, Body> filler) {
    this.id = id;
    this.site = site;
    this.span = span;
    this.variables = variables;
    this.depth = depth;
    PendingDefinition owner = site.owner();
    this.root = owner == null ? this : owner.root;
    this.filler = filler;
  }

  void finish(TypeUseLowering uses) {
    body = filler.apply(this);
    Symbol symbol = site.alias();
    if (symbol != null && !variables.isEmpty()) {
      defaults = uses.defaultsOf(symbol, this);
    }
  }

  Body body() {
    return Objects.requireNonNull(body);
  }

  List<TypeUse> defaults() {
    return defaults;
  }

  /** A use of it inside its own variables' scope. */
  DataType.Defined reference() {
    return new DataType.Defined(
        id, variables.stream().map(it -> TypeUse.of(new DataType.Variable(it.name()))).toList());
  }

  /** Whether a place in the source is part of how this type is written. */
  boolean contains(Span place) {
    Symbol symbol = site.alias();
    return within(place, span)
        || (schema != null && within(place, schema.span()))
        || (symbol != null
            && symbol.declarations().stream().anyMatch(it -> within(place, it.node().span())));
  }

  private static boolean within(Span inner, Span outer) {
    return inner.file() == outer.file()
        && inner.start() >= outer.start()
        && inner.end() <= outer.end();
  }

  boolean isInside(PendingDefinition other) {
    PendingDefinition draft = this;
    while (draft != null && draft != other) {
      draft =
          draft.site.naming() == UseSite.Naming.USE || draft.site.naming() == UseSite.Naming.HOME
              ? draft.site.owner()
              : null;
    }
    return draft != null;
  }
}
