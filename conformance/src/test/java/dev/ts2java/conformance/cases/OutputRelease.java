package dev.ts2java.conformance.cases;

/** The Java that programs are translated for: 17, or what {@code -DoutputRelease} names. */
public final class OutputRelease {
  public static final int NUMBER = Integer.getInteger("outputRelease", 17);

  /**
   * The warnings of javac. Newer JDKs add two for what the TypeScript itself does, and the Java has
   * to repeat: a constructor that calls an overridable method, and an error with any kind of field.
   */
  public static final String LINT =
      Runtime.version().feature() < 21 ? "-Xlint:all" : "-Xlint:all,-this-escape,-serial";

  private OutputRelease() {}
}
