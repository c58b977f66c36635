package dev.ts2java.frontend.ir;

import java.util.EnumSet;
import java.util.Set;

/** A variable or a parameter. Its id tells it from others of its name. */
public record Variable(int id, String name, TypeUse type, Set<Trait> traits, Doc doc) {
  /** How the program uses it. */
  public enum Trait {
    REASSIGNED,
    /** It is a parameter that nothing names. */
    UNUSED,
    /** A function inside the one that declares it uses it, or the code after an {@code await}. */
    CAPTURED,
    /** It belongs to a module, and not only to that module's statements. */
    STATIC,
    EXPORTED,
    /** Nothing that reads it can tell null from undefined. */
    INDIFFERENT,
    /**
     * It serves as an index or for bits, and stays in the range of an int if the values that it is
     * given do.
     */
    WHOLE,
    /** It is a string that loops only append to. */
    GROWING,
    /** Only the step of its loop assigns to it. */
    COUNTER,
    /** It has no written type, and keeps its first value. */
    INFERRED
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  public Variable with(Trait trait) {
    Set<Trait> all = EnumSet.of(trait);
    all.addAll(traits);
    return new Variable(id, name, type, all, doc);
  }
}
