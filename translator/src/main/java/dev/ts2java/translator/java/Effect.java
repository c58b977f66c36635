package dev.ts2java.translator.java;

import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.checkerframework.dataflow.qual.Pure;
import org.checkerframework.dataflow.qual.SideEffectFree;

/**
 * What evaluating a call does. The passes read it to keep the order of evaluation, and to follow
 * the Nullness Checker.
 */
public enum Effect {
  /** Evaluating it again at once gives the same value, as with {@code list.size()}. */
  PURE,
  /** It changes nothing, and the Nullness Checker knows that. It may make an object, or throw. */
  READS,
  /**
   * It changes nothing, but has no annotation that says so. The Nullness Checker forgets what it
   * knew of fields.
   */
  OPAQUE,
  /** It may change any field. */
  WRITES;

  /** The classes of the JDK whose static methods the Nullness Checker takes to change nothing. */
  private static final Set<Class<?>> HARMLESS =
      Set.of(Math.class, StrictMath.class, Double.class, Optional.class, Objects.class);

  private static final ClassValue<Set<String>> WRITERS =
      new ClassValue<>() {
        @Override
        protected Set<String> computeValue(Class<?> home) {
          return Stream.of(home.getMethods())
              .filter(
                  it ->
                      !it.isAnnotationPresent(Pure.class)
                          && !it.isAnnotationPresent(SideEffectFree.class))
              .map(it -> it.getName())
              .collect(Collectors.toSet());
        }
      };

  /** That of a static method, by its annotations. */
  static Effect of(Class<?> home, String method) {
    return HARMLESS.contains(home) || !WRITERS.get(home).contains(method) ? READS : WRITES;
  }
}
