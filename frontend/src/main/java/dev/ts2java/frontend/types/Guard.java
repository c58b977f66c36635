package dev.ts2java.frontend.types;

import org.jspecify.annotations.Nullable;

/**
 * What a call proves: {@code x is T}, {@code asserts x is T}, or without a type {@code asserts x}.
 *
 * @param position that of the parameter, or {@link #THIS}
 */
public record Guard(boolean asserts, int position, @Nullable Type type) {
  public static final int THIS = -1;
}
