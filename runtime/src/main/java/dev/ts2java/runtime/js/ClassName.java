package dev.ts2java.runtime.js;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Gives the name that a class has in JavaScript, where Java needs another. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface ClassName {
  /** Returns the name, which is empty for an anonymous class. */
  String value();
}
