package dev.ts2java.runtime.json;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import dev.ts2java.runtime.json.internal.MissingModule;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a generated type, which the Jackson modules of this library read and write as its
 * TypeScript type demands.
 *
 * <p>A class that is no record has a private instance field for each stored property, in order and
 * final or not; a {@code transient} one is no property. Each has a public accessor of the field's
 * name and type, which carries the JSON annotations. The class is made through the public
 * constructor whose parameters have the accessors' types in that order, and where there is none,
 * through {@code builder()}. Setters are never called.
 *
 * <p>The Jackson annotation here only makes a mapper without the module fail, naming it.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@JacksonAnnotationsInside
@JsonIdentityInfo(generator = MissingModule.class)
public @interface JsonModel {
  /** The JSON form of a record. */
  Shape shape() default Shape.OBJECT;

  /** The class that an interface is read as, which has the same type parameters. */
  Class<?> implementation() default void.class;

  /** The properties whose presence is refused: {@code name?: never}. */
  String[] forbidden() default {};

  /** The properties that are read but never written, such as a password. */
  String[] unwritten() default {};

  /** Whether a document that is just {@code null} reads as null, and is not refused. */
  boolean nullable() default false;

  /** Whether an undeclared property is refused, and not skipped. */
  boolean closed() default false;

  /** Whether null reads as absent, for an optional property that does not admit it. */
  boolean lenient() default false;

  /** The JSON form of a record. */
  enum Shape {
    /** An object, with a property for each component. */
    OBJECT,
    /** An array, with an element for each component. */
    TUPLE,
    /** The value of the only component. */
    VALUE,
    /** The same, for a record that has an enum's static methods, and takes new values too. */
    OPEN_ENUM
  }
}
