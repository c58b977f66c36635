package dev.ts2java.runtime.json.internal.codec;

import dev.ts2java.runtime.json.internal.io.Mismatch;
import dev.ts2java.runtime.json.internal.io.Spelling;
import dev.ts2java.runtime.json.internal.model.Literals;
import dev.ts2java.runtime.json.internal.model.Models;

/** Lets generated enums be the keys of a user's own maps, by their JSON values. */
public final class EnumKeys {
  private EnumKeys() {}

  /** Returns whether a class is a generated enum. */
  public static boolean handles(Class<?> type) {
    return Models.isEnum(type);
  }

  /** Returns the name for a generated enum's constant. */
  public static String name(Object constant) {
    Object literal = Literals.of(constant);
    return literal instanceof String name ? name : Spelling.of(literal);
  }

  /** Returns the constant that has a name. */
  public static Object constant(Class<?> type, String name) {
    for (Object constant : Literals.constantsOf(type)) {
      if (name(constant).equals(name)) {
        return constant;
      }
    }
    Object unknown = type.isEnum() ? null : new EnumCodec(type).named(name);
    if (unknown != null) {
      return unknown;
    }
    throw Mismatch.expectedInsteadOf(
        "a key that is " + LimitedCodec.describe(Literals.ofEnum(type)), name);
  }
}
