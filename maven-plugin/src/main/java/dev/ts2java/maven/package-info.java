/** The Maven plugin. Its goals and parameters are public, and its classes internal. */
@NullMarked
package dev.ts2java.maven;

import org.jspecify.annotations.NullMarked;
