/**
 * Writes functions, classes and statements as Java that the Nullness Checker can follow. Internal.
 */
@NullMarked
package dev.ts2java.translator.emit.code;

import org.jspecify.annotations.NullMarked;
