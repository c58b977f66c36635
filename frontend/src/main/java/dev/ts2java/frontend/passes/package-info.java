/** The passes that normalize and type the IR after lowering. Internal. */
@NullMarked
package dev.ts2java.frontend.passes;

import org.jspecify.annotations.NullMarked;
