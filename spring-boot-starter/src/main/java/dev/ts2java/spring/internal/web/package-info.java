/** Internal: parameters and refused bodies, on MVC and WebFlux. */
@NullMarked
package dev.ts2java.spring.internal.web;

import org.jspecify.annotations.NullMarked;
