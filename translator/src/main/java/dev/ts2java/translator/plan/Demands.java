package dev.ts2java.translator.plan;

import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What code asks of the declarations that it uses. Emitting the code finds these, and it is planned
 * and emitted again until there are no new ones.
 */
public final class Demands {
  /** What can be asked, each of its own kind of subject. */
  public enum Kind {

    /** That a whole variable is given any int, and not only lengths, of its id. */
    ANY_INT,
    /** That such a variable is given a double, of its id. */
    FRACTION,
    /** That a class is final, of its id. */
    FINAL,
    /** That methods can be called while their object is made, of their Java name. */
    EARLY,
    /** That callers rely on a contract, which the function's body proves, of its place. */
    CONTRACT,
    /** That loops expect a list to change its length, of its item's type. */
    RESIZE,

    /** That a lambda which stands for a function is the same as it. */
    FUNCTION_IDENTITY,

    /** That what is caught may be no error. */
    THROWN_VALUES,
    /** That a generator may end with a value. */
    GENERATOR_RESULTS,
    /** That a program starts the event loop. */
    EVENT_LOOP
  }

  private final Map<Kind, Set<List<Object>>> asked = new EnumMap<>(Kind.class);

  public void ask(Kind kind, Object... subject) {
    asked.computeIfAbsent(kind, key -> new LinkedHashSet<>()).add(List.of(subject));
  }

  public boolean has(Kind kind, Object... subject) {
    return asked.getOrDefault(kind, Set.of()).contains(List.of(subject));
  }

  public Demands copy() {
    Demands copy = new Demands();
    asked.forEach((kind, all) -> copy.asked.put(kind, new LinkedHashSet<>(all)));
    return copy;
  }

  public int size() {
    return asked.values().stream().mapToInt(Set::size).sum();
  }
}
