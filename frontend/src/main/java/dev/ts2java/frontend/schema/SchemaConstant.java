package dev.ts2java.frontend.schema;

import dev.ts2java.frontend.bind.Symbol;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A schema that has a name. It exists before its value does, so that it can recur. */
public final class SchemaConstant {
  private @Nullable Symbol symbol;
  private @Nullable Schema value;
  private final Schema.Origin origin;
  private final Schema.Named reference = new Schema.Named(this);

  public SchemaConstant(Schema.Origin origin) {
    this.origin = origin;
  }

  /** The variable or the class that it is; null for one that recurs inside another. */
  public @Nullable Symbol symbol() {
    return symbol;
  }

  public Schema.Origin origin() {
    return origin;
  }

  public Schema.Named reference() {
    return reference;
  }

  public boolean isDefined() {
    return value != null;
  }

  public Schema value() {
    return Objects.requireNonNull(value);
  }

  public void define(Schema defined) {
    value = defined;
  }

  public void nameAfter(Symbol variable) {
    symbol = variable;
  }
}
