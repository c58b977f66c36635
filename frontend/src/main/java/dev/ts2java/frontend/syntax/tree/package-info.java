/** The immutable syntax tree of TypeScript. Nodes are told apart by identity. Internal. */
@NullMarked
package dev.ts2java.frontend.syntax.tree;

import org.jspecify.annotations.NullMarked;
