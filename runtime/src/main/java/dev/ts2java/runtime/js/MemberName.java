package dev.ts2java.runtime.js;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The name that a method or a static field has in TypeScript, where Java spells it in another way
 * and a value of type any may ask for it. A setter has {@code set} and a space before its key.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.FIELD})
public @interface MemberName {
  String value();
}
