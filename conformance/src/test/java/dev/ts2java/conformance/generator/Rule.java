package dev.ts2java.conformance.generator;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One way to write something of a type. The README beside the {@code .rules} files has the
 * notation.
 *
 * @param exports the rules and variables that the code after it may use, as they are written
 * @param bindings what the declaration that exported this rule has settled
 */
record Rule(
    Type goal,
    String template,
    int weight,
    Set<Flag> flags,
    List<String> exports,
    Map<String, Type> bindings) {
  enum Flag {
    /** Its holes have smaller types, so it can end an expression. */
    BASE,
    /** It has its type only where that type is expected, as {@code null} and {@code []} do. */
    LOOSE,
    /** It does not reach into a nested function, as {@code break} does not. */
    LOCAL,
    /** It only reads or names a variable. */
    VARIABLE
  }

  boolean is(Flag flag) {
    return flags.contains(flag);
  }
}
