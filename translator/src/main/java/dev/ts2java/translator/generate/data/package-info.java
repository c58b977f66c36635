/** Generates the classes of types: records, interfaces, enums and their builders. Internal. */
@NullMarked
package dev.ts2java.translator.generate.data;

import org.jspecify.annotations.NullMarked;
