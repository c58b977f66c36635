/** Converts values between Java types and null states. Internal. */
@NullMarked
package dev.ts2java.translator.generate.conversions;

import org.jspecify.annotations.NullMarked;
