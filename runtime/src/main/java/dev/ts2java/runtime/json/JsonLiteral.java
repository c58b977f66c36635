package dev.ts2java.runtime.json;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Limits a string, number, boolean, enum or {@code Object} to the listed JSON values. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE_USE)
public @interface JsonLiteral {
  /** The strings that are admitted. */
  String[] value() default {};

  /** The numbers that are admitted. */
  double[] numbers() default {};

  /** The booleans that are admitted. */
  boolean[] booleans() default {};
}
