/** The typing pass. Internal. */
@NullMarked
package dev.ts2java.frontend.passes.typing;

import org.jspecify.annotations.NullMarked;
