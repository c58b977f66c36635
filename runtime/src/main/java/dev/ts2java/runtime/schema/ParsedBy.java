package dev.ts2java.runtime.schema;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the static {@link Schema} that Jackson runs when it reads this type. Writing runs no rule.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface ParsedBy {
  /** The class that declares the field. */
  Class<?> in();

  /** The name of the field, which need not be public. */
  String field();
}
