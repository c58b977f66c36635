package dev.ts2java.translator.analysis;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Generic;
import dev.ts2java.frontend.ir.Model;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** What a program's code asks of the types that it uses. A definition is named by its id. */
public final class TypeFacts {
  final Set<Span> takingNewKeys = new HashSet<>();
  final Set<Integer> readByName = new HashSet<>();
  final Set<Span> unchecked = new HashSet<>();
  final Map<Integer, Set<String>> reified = new HashMap<>();
  final Map<Integer, Set<String>> holdingUndefined = new HashMap<>();

  static TypeFacts of(Model model) {
    return new TypeFacts();
  }

  /** Whether a literal that is passed as {@code any} may be given keys that it does not have. */
  public boolean takesNewKeys(Expr.ObjectOf literal) {
    return takingNewKeys.contains(literal.span());
  }

  /** Whether a class's getters have to be told from its methods at run time. */
  public boolean hasGettersReadByName(int definition) {
    return readByName.contains(definition);
  }

  /** Whether a type variable is given a value without a check, which its callers then make. */
  public boolean isUnchecked(Generic variable) {
    return unchecked.contains(variable.span());
  }

  /**
   * Whether a class has to know the class of a type argument, by the variable's TypeScript name.
   */
  public boolean isReified(int definition, String variable) {
    return reified.getOrDefault(definition, Set.of()).contains(variable);
  }

  /** Whether a required property holds the undefined which a spread brings. */
  public boolean mayHoldUndefined(int definition, String key) {
    return holdingUndefined.getOrDefault(definition, Set.of()).contains(key);
  }
}
