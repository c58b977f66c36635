package dev.ts2java.frontend.lower;

import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The types that have no Java form in this program, since an earlier attempt has met code that no
 * class could follow. Their values are held as values of type any.
 */
public final class DynamicTypes {
  static final DynamicTypes NONE = new DynamicTypes(List.of());

  /** The properties, classes and type parameters that are to blame, by where they are declared. */
  private final Map<Span, Diagnostic> reasons = new HashMap<>();

  public DynamicTypes(List<Diagnostic> found) {
    for (Diagnostic it : found) {
      Span place = it.span();
      if (place != null && isReason(it)) {
        reasons.putIfAbsent(place, it);
      }
    }
  }

  public static boolean isReason(Diagnostic found) {
    return switch (found.problem()) {
      case TYPE_IS_DYNAMIC,
          TYPE_IS_ENDLESS,
          CLASS_IS_DYNAMIC,
          BOUND_IS_DYNAMIC,
          METHOD_IS_FIELD,
          ASSERTION_IS_UNTRUE ->
          true;
      default -> false;
    };
  }

  /** Says why, once for each place. */
  public void report(Diagnostics diagnostics) {
    reasons.values().stream().sorted(Diagnostic.BY_PLACE).forEach(diagnostics::report);
  }

  /**
   * The type to hold a value in. An object of another class may stand for one of a class that is to
   * blame, so that gives way to its base if it adds nothing to it, and else to any value.
   */
  Type held(Type type, Types types) {
    if (reasons.isEmpty() || types.members(type).stream().noneMatch(this::isBlamedClass)) {
      return type;
    }
    return types.unions.of(
        types.members(type).stream()
            .map(it -> isBlamedClass(it) ? held(above((Structured.Instance) it, types), types) : it)
            .toList());
  }

  private boolean isBlamedClass(Type type) {
    return type instanceof Structured.Instance it
        && it.symbol().is(Declaration.ClassDeclaration.class)
        && reasons.containsKey(UseSite.spanOf(it.symbol()));
  }

  private static Type above(Structured.Instance type, Types types) {
    List<Type> bases = types.supertypesOf(type);
    return bases.size() == 1
            && types
                .shapeOf(bases.get(0))
                .properties()
                .keySet()
                .containsAll(types.shapeOf(type).properties().keySet())
        ? bases.get(0)
        : Type.Intrinsic.UNKNOWN;
  }

  /** Whether Java is not told the bound of the type parameter at a place. */
  boolean dropsBound(Span parameter) {
    return reasons.containsKey(parameter);
  }

  /**
   * Whether a type has such a member. An object type is one if it has a property that is to blame,
   * so its subtypes and what is mapped from it are too.
   */
  boolean includes(Type type, Types types) {
    return !reasons.isEmpty()
        && types.members(type).stream()
            .anyMatch(
                it ->
                    it instanceof Structured
                        && !(it instanceof Structured.Instance made
                            && made.symbol().is(Declaration.ClassDeclaration.class))
                        && types.shapeOf(it).properties().values().stream()
                            .anyMatch(each -> isBlamed(each.origin().span())));
  }

  private boolean isBlamed(Span property) {
    Diagnostic reason = reasons.get(property);
    return reason != null
        && (reason.problem() == Problem.TYPE_IS_DYNAMIC
            || reason.problem() == Problem.TYPE_IS_ENDLESS);
  }
}
