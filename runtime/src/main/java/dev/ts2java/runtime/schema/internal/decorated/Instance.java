package dev.ts2java.runtime.schema.internal.decorated;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What {@code plainToInstance} makes of an object: its properties, and the class that it has. */
public final class Instance extends LinkedHashMap<String, @Nullable Object> {
  private static final long serialVersionUID = 1;

  private final transient ClassNode owner;
  private final transient Map<String, @Nullable Object> tags = new HashMap<>(0);

  Instance(ClassNode owner) {
    this.owner = owner;
  }

  ClassNode owner() {
    return owner;
  }

  /** Returns the discriminator that chose its class, which no constraint sees. */
  Map<String, @Nullable Object> tags() {
    return tags;
  }
}
