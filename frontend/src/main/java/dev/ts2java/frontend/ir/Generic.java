package dev.ts2java.frontend.ir;

import dev.ts2java.frontend.diagnostics.Span;
import org.jspecify.annotations.Nullable;

/**
 * A type parameter of a function or a class.
 *
 * @param bound the type whose members its values have
 * @param loose whether some use gives it an argument that admits null or undefined
 */
public record Generic(String name, @Nullable DataType bound, boolean loose, Span span) {}
