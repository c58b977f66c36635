/** Decides which of the checker's and lowering's diagnostics the user sees. Internal. */
@NullMarked
package dev.ts2java.frontend.report;

import org.jspecify.annotations.NullMarked;
