package dev.ts2java.runtime.json;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Limits a {@code String} to a template literal type. On a map's key, a name that does not match is
 * an undeclared property.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE_USE)
public @interface JsonPattern {
  /** The keys of a number index signature: numbers as JavaScript prints them. */
  String NUMBER =
      "0|NaN|-?(?:Infinity|[1-9]\\d{0,20}(?:\\.\\d*[1-9])?|0\\.(?!0{6})\\d*[1-9]"
          + "|[1-9](?:\\.\\d*[1-9])?e[+-][1-9]\\d{0,2})";

  /** A regular expression for the whole string, in which a dot also matches a line break. */
  String value();
}
