package dev.ts2java.conformance.cases;

/** The Java that programs are translated for: 17, or what {@code -DoutputRelease} names. */
public final class OutputRelease {
  public static final int NUMBER = Integer.getInteger("outputRelease", 17);

  /**
   * All of javac's warnings. From Java 21 on, one of them is for a constructor that calls a method
   * which can be overridden. That is the TypeScript's own doing, which the Java has to repeat.
   */
  public static final String LINT =
      Runtime.version().feature() < 21 ? "-Xlint:all" : "-Xlint:all,-this-escape";

  private OutputRelease() {}
}
