/** Internal, with its sub-packages: the JSON implementation, which may change in any release. */
@NullMarked
package dev.ts2java.runtime.json.internal;

import org.jspecify.annotations.NullMarked;
