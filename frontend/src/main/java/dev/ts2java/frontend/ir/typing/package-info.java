/** The rules that give the IR its types. Internal. */
@NullMarked
package dev.ts2java.frontend.ir.typing;

import org.jspecify.annotations.NullMarked;
