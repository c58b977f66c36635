/**
 * JavaScript's built-ins, with the behaviour that Node gives them. This package is for generated
 * code, and is not yet stable.
 *
 * <p>Numbers are doubles, indexes and lengths too. An omitted trailing argument is an overload. A
 * {@code place} is the TypeScript file, line and expression that a failure names.
 *
 * <p>A parameter of type {@code Object} takes a stored value, which shows its own JavaScript type:
 *
 * <ul>
 *   <li>Java's null is {@code null}; an empty {@code Optional} or an absent {@code Nullish} is
 *       {@code undefined}.
 *   <li>Any other {@code Optional} or {@code Nullish}, a generated wrapper record and a generated
 *       enum stand for the value inside, and a {@link View} for what it views.
 *   <li>A {@code BigInteger} is a bigint, an {@code Instant} a date, an array of primitives a typed
 *       array, and a lambda a function.
 *   <li>A {@code List}, a tuple record or a {@code Map.Entry} is an array, a {@code Set} a set, and
 *       a {@link JsMap} a map.
 *   <li>Any other {@code Map}, record or {@code @JsonModel} class is a plain object. In the last
 *       two, a property that is undefined has no key, unless the class {@link KeepsKeys}.
 *   <li>Anything else is an instance of a class, with a key for each field that is not transient.
 * </ul>
 */
@NullMarked
package dev.ts2java.runtime.js;

import org.jspecify.annotations.NullMarked;
