/** Lays text out in lines of a given width. Internal. */
@NullMarked
package dev.ts2java.translator.emit.layout;

import org.jspecify.annotations.NullMarked;
