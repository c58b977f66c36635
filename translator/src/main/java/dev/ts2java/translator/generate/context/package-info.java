/**
 * What every part of the generator shares: the plan and the facts, and the state of the method at
 * hand. Internal.
 */
@NullMarked
package dev.ts2java.translator.generate.context;

import org.jspecify.annotations.NullMarked;
