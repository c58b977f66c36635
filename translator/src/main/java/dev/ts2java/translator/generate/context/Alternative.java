package dev.ts2java.translator.generate.context;

import dev.ts2java.translator.plan.JavaType;

/**
 * A member of a sealed interface.
 *
 * @param content the type of its TypeScript value: its own, or the one that it wraps
 */
public record Alternative(JavaType type, JavaType content) {
  public boolean wraps() {
    return !type.equals(content);
  }
}
