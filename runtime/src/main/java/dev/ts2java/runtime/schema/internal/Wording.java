package dev.ts2java.runtime.schema.internal;

import org.jspecify.annotations.Nullable;

/** The messages that a schema has for itself, apart from those of its steps. */
public record Wording(
    @Nullable Message general,
    @Nullable Message required,
    @Nullable Message invalidType,
    @Nullable Message unknownKeys) {
  static final Wording NONE = new Wording(null, null, null, null);

  Wording withGeneral(Message message) {
    return new Wording(message, required, invalidType, unknownKeys);
  }

  public Wording withRequired(Message message) {
    return new Wording(general, message, invalidType, unknownKeys);
  }

  public Wording withInvalidType(Message message) {
    return new Wording(general, required, message, unknownKeys);
  }

  Wording withUnknownKeys(Message message) {
    return new Wording(general, required, invalidType, message);
  }
}
