package dev.ts2java.frontend.lower;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;

/** Hears which type each {@link TypeUse} was lowered from. */
@FunctionalInterface
public interface LoweringListener {
  LoweringListener NONE = (use, type, marked, place, types) -> {};

  /** The use is a new object each time; it is {@code marked} where its place has a {@code ?}. */
  void saw(TypeUse use, Type type, boolean marked, Span place, Types types);
}
