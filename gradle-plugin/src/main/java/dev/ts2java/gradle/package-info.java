/**
 * The Gradle plugin. Its id, its task's name and its extension are public, and the rest internal.
 */
@NullMarked
package dev.ts2java.gradle;

import org.jspecify.annotations.NullMarked;
