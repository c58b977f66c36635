/**
 * Turns evaluated types into the IR: finds what needs a definition, and what to call it. Internal.
 */
@NullMarked
package dev.ts2java.frontend.lower;

import org.jspecify.annotations.NullMarked;
