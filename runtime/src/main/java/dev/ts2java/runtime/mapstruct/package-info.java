/** Lets MapStruct map between generated types and plain Java classes. */
@NullMarked
package dev.ts2java.runtime.mapstruct;

import org.jspecify.annotations.NullMarked;
