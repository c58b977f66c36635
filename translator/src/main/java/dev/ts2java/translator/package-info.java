/**
 * The public Java API, which starts at {@link dev.ts2java.translator.Ts2Java}. All other packages
 * of the tool are internal.
 */
@NullMarked
package dev.ts2java.translator;

import org.jspecify.annotations.NullMarked;
