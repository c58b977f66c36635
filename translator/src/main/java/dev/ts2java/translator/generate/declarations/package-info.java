/**
 * Generates the classes of modules and of TypeScript's classes, with their fields and methods.
 * Internal.
 */
@NullMarked
package dev.ts2java.translator.generate.declarations;

import org.jspecify.annotations.NullMarked;
