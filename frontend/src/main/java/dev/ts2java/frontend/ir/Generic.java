package dev.ts2java.frontend.ir;

import dev.ts2java.frontend.diagnostics.Span;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A type parameter of a function or a class.
 *
 * @param bound the type whose members its values have
 * @param loose whether some use gives it an argument that admits null or undefined
 * @param filled whether code passes an undefined off as one of its values, whatever the argument
 */
public record Generic(
    String name, @Nullable DataType bound, boolean loose, boolean filled, Span span) {
  /** The bound of a type variable among some that are in scope, and any other type itself. */
  public static DataType bounded(DataType type, Map<String, Generic> scope) {
    Generic variable = type instanceof DataType.Variable it ? scope.get(it.name()) : null;
    DataType bound = variable == null ? null : variable.bound();
    return bound == null ? type : bound;
  }
}
