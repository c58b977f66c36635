package dev.ts2java.runtime.json;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** What {@code @JsonProperty} says, in translated code that does without Jackson. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.FIELD})
public @interface PropertyKey {
  /** The property's name in TypeScript. */
  String value();

  /** For a property with one possible value, its place among the others. */
  int index() default -1;
}
