package dev.ts2java.translator.plan;

import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.runtime.js.ListSubclass;
import dev.ts2java.runtime.js.MapSubclass;
import dev.ts2java.runtime.js.SetSubclass;
import org.jspecify.annotations.Nullable;

/** The runtime's classes that stand for {@code Map}, {@code Set} and {@code Array} as a base. */
public final class CollectionBases {
  private static final String OF_MAPS =
      " clear compute computeIfAbsent computeIfPresent containsKey containsValue entrySet forEach"
          + " get getOrDefault isEmpty keySet merge put putAll putIfAbsent remove replace replaceAll size values ";

  private static final String OF_SETS =
      " add addAll clear contains containsAll forEach isEmpty iterator parallelStream remove"
          + " removeAll removeIf retainAll size spliterator stream toArray ";

  private static final String OF_LISTS =
      "addFirst addLast get getFirst getLast indexOf lastIndexOf listIterator removeFirst"
          + " removeLast removeRange replaceAll reversed set sort subList ";

  private CollectionBases() {}

  /** The one for a type; null where it is none of the three. */
  public static @Nullable Class<?> of(@Nullable DataType type) {
    return type instanceof DataType.MapOf
        ? MapSubclass.class
        : type instanceof DataType.SetOf
            ? SetSubclass.class
            : type instanceof DataType.ListOf ? ListSubclass.class : null;
  }

  /**
   * A member's name, with an underscore where the base has a method of that name. Java's {@code
   * get} or {@code isEmpty} has a contract of its own, which the class must not replace.
   */
  public static String unreserved(String name, @Nullable DataType collection) {
    Class<?> base = of(collection);
    return base != null && !name.equals("toString") && isTaken(name, base) ? name + "_" : name;
  }

  /** The names are listed, since generated code must not depend on the JDK that translates. */
  private static boolean isTaken(String name, Class<?> base) {
    return name.equals("inherited")
        || (base == MapSubclass.class
                ? OF_MAPS
                : base == SetSubclass.class ? OF_SETS : OF_SETS + OF_LISTS)
            .contains(" " + name + " ");
  }
}
