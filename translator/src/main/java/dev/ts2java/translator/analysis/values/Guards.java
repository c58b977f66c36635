package dev.ts2java.translator.analysis.values;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import java.util.List;
import java.util.Map;
import java.util.Set;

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

  /** The classes that one mixin gives have the same places in the source. */
  record InClass(int owner, Key key) {}

  private final Map<InClass, Guard> guards;
  private final Map<Integer, Lock> locks;
  private final Set<Integer> usedByStatics;

  Guards(Map<InClass, Guard> guards, Map<Integer, Lock> locks, Set<Integer> usedByStatics) {
    this.guards = guards;
    this.locks = locks;
    this.usedByStatics = usedByStatics;
  }

  /** For a function in the class of an id. */
  public Guard of(Function function, int owner) {
    return of(Key.of(function), owner);
  }

  private Guard of(Key key, int owner) {
    return guards.isEmpty() ? Guard.NONE : guards.getOrDefault(new InClass(owner, key), Guard.NONE);
  }

  /** For a field's initializer or a call of {@code super}, which Java runs outside any body. */
  public boolean locks(Expr value, int owner) {
    return of(Key.of(value), owner) == Guard.LOCK;
  }

  /** For the statements of the module that has this place. */
  public Guard ofModule(Span file, int owner) {
    return of(Key.ofModule(file), owner);
  }

  /** By the positions of the modules that take one. */
  public Map<Integer, Lock> locks() {
    return locks;
  }

  /** Whether a class of a module reaches changing state while Java initialises that class. */
  public boolean isLockedByStatics(int module) {
    return usedByStatics.contains(module);
  }
}
