package dev.ts2java.runtime.json.internal.codec;

import dev.ts2java.runtime.json.internal.io.BufferedInput;
import dev.ts2java.runtime.json.internal.io.Mismatch;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Which members of a union declare which properties. As in tsc's check of an object literal, a
 * property that some of them declare is no undeclared one to skip: it must fit one of those.
 *
 * @param properties those of each member, by its index
 * @param open the members that may take a property that they do not name
 */
record Declarers(List<Map<String, Codec>> properties, BitSet open) {
  static Declarers among(List<Codec> members) {
    List<Map<String, Codec>> properties = new ArrayList<>();
    BitSet open = new BitSet();
    for (Codec member : members) {
      open.set(properties.size(), !member.namesAllProperties());
      properties.add(member.properties());
    }
    return new Declarers(properties, open);
  }

  /** Throws if the chosen member would drop a property that each candidate with it refuses. */
  void checkDropped(BufferedInput object, int chosen, BitSet candidates) {
    if (open.intersects(candidates)) {
      return;
    }
    for (Map.Entry<String, BufferedInput> property : object.properties().entrySet()) {
      String name = property.getKey();
      if (!properties.get(chosen).containsKey(name)) {
        Mismatch failure = refusal(name, property.getValue(), candidates);
        if (failure != null) {
          throw failure.under(name);
        }
      }
    }
  }

  /** Returns the first failure; null if no candidate declares the property, or it fits one. */
  private @Nullable Mismatch refusal(String name, BufferedInput value, BitSet candidates) {
    Mismatch first = null;
    for (int i = candidates.nextSetBit(0); i >= 0; i = candidates.nextSetBit(i + 1)) {
      Codec codec = properties.get(i).get(name);
      if (codec != null) {
        Mismatch failure = value.attempt(codec).failure();
        if (failure == null) {
          return null;
        }
        first = first == null ? failure : first;
      }
    }
    return first;
  }
}
