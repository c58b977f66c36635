/** Makes generated types the bodies, parameters and OpenAPI schemas of a Spring Boot service. */
@NullMarked
package dev.ts2java.spring;

import org.jspecify.annotations.NullMarked;
