package dev.ts2java.translator.analysis.values;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the code that Java can call has to do first, so that any thread may call it. */
public final class Guards {
  static final Guards NONE = new Guards(Map.of(), Map.of(), Set.of());

  /** What one piece of code does. */
  public enum Guard {
    NONE,
    /** It is asynchronous and reaches no changing state, so each call gets an event loop. */
    OWN_LOOP,
    /** It reaches changing state, and takes its module's lock. */
    LOCK
  }

  /**
   * The lock that some code of a module takes.
   *
   * @param home the id of the class that it is known by; a module's is -1 less its position
   * @param takers what a message calls that code, in the order of the source
   * @param state the same for the state that it reaches
   * @param first the place of the first taker
   * @param classes the ids of the classes that have such code
   */
  public record Lock(
      int home, List<String> takers, List<String> state, Span first, Set<Integer> classes) {}

  /** The same for a function and for the copies that generating makes of it. */
  record Key(Span span, String name) {
    static Key of(Function function) {
      return new Key(function.span(), function.name());
    }

    static Key of(Expr value) {
      return new Key(value.span(), "(value)");
    }

    static Key ofModule(Span file) {
      return new Key(file, "(module)");
    }
  }

  private final Map<Key, Guard> guards;
  private final Map<Integer, Lock> locks;
  private final Set<Integer> usedByStatics;

  Guards(Map<Key, Guard> guards, Map<Integer, Lock> locks, Set<Integer> usedByStatics) {
    this.guards = guards;
    this.locks = locks;
    this.usedByStatics = usedByStatics;
  }

  public Guard of(Function function) {
    return guards.isEmpty() ? Guard.NONE : guards.getOrDefault(Key.of(function), Guard.NONE);
  }

  /** For a field's initializer or a call of {@code super}, which Java runs outside any body. */
  public boolean locks(Expr value) {
    return guards.get(Key.of(value)) == Guard.LOCK;
  }

  /** For the statements of the module that has this place. */
  public Guard ofModule(Span file) {
    return guards.getOrDefault(Key.ofModule(file), Guard.NONE);
  }

  /** By the positions of the modules that take one. */
  public Map<Integer, Lock> locks() {
    return locks;
  }

  /** Whether a class of a module reaches changing state while Java initialises that class. */
  public boolean isLockedByStatics(int module) {
    return usedByStatics.contains(module);
  }

  public @Nullable Lock lockOf(int module) {
    return locks.get(module);
  }
}
