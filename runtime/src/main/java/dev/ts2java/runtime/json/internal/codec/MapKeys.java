package dev.ts2java.runtime.json.internal.codec;

import dev.ts2java.runtime.json.internal.io.Mismatch;
import dev.ts2java.runtime.json.internal.io.Spelling;
import dev.ts2java.runtime.json.internal.model.Literals;
import dev.ts2java.runtime.json.internal.model.Marks;
import dev.ts2java.runtime.json.internal.model.Models;
import dev.ts2java.runtime.json.internal.model.TypeUse;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The keys of a map that is a JSON object.
 *
 * @param codec the key type's codec
 * @param parser gives the key for a property's name, or null if the key type does not admit it
 */
record MapKeys(Codec codec, Function<String, @Nullable Object> parser) {
  /** Returns null for a key type whose values are not all strings. */
  static @Nullable MapKeys of(TypeUse use, Codec codec) {
    if (use.marks().has(Marks.Flag.UNBOUND)) {
      return new MapKeys(codec, name -> name);
    }
    if (codec.holdsNull() || codec.admitsAbsence()) {
      return null;
    }
    Predicate<String> allowed =
        name -> !(codec instanceof LimitedCodec limit) || limit.allows(name);
    if (use.raw() == String.class) {
      return new MapKeys(codec, name -> allowed.test(name) ? name : null);
    }
    if (Models.isEnum(use.raw())
        && Literals.ofEnum(use.raw()).stream().allMatch(String.class::isInstance)) {
      EnumCodec constants = new EnumCodec(use.raw());
      return new MapKeys(codec, name -> allowed.test(name) ? constants.named(name) : null);
    }
    return null;
  }

  /** Returns whether a key of any type could be a property's name. */
  static boolean isName(@Nullable Object key) {
    return key != null && Literals.of(key) instanceof String;
  }

  /** Returns the name of the property for a key. */
  String name(@Nullable Object key) {
    Object literal = key == null ? null : Literals.of(key);
    if (literal instanceof String name && parser.apply(name) != null) {
      return name;
    }
    throw Mismatch.expected("a key that is " + codec.expected(), Spelling.of(literal));
  }
}
