package dev.ts2java.frontend.ir.typing;

import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Generic;
import dev.ts2java.frontend.ir.TypeUse;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What holds throughout the function that is being typed.
 *
 * @param owner the class around it
 * @param literal the object literal around it
 * @param result what it returns or yields; null for nothing
 */
record Frame(
    @Nullable DataType owner,
    @Nullable DataType literal,
    Map<String, Generic> generics,
    Returns returns,
    @Nullable TypeUse result) {
  static final Frame MODULE = new Frame(null, null, Map.of(), Returns.VALUE, null);

  /** What becomes of a returned value. */
  enum Returns {
    VALUE,
    /** The result is the value of a promise, which another promise may give too. */
    PROMISE,
    /** The result is a list, for which a lone item may stand. */
    ITEMS,
    /** The result is what a generator yields. */
    ITEMS_ONE_BY_ONE
  }

  Frame inClass(DataType type) {
    return new Frame(type, literal, generics, returns, result);
  }

  Frame inLiteral(DataType type) {
    return new Frame(owner, type, generics, returns, result);
  }

  Frame returning(Returns how, @Nullable TypeUse type) {
    return new Frame(owner, literal, generics, how, type);
  }

  Frame with(List<Generic> variables) {
    if (variables.isEmpty()) {
      return this;
    }
    Map<String, Generic> all = new HashMap<>(generics);
    variables.forEach(it -> all.put(it.name(), it));
    return new Frame(owner, literal, Map.copyOf(all), returns, result);
  }

  TypeUse resultOrAny() {
    return result == null ? TypeUse.ANY : result;
  }
}
