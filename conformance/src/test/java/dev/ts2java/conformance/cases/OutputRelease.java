package dev.ts2java.conformance.cases;

/** The Java that programs are translated for: 17, or what {@code -DoutputRelease} names. */
public final class OutputRelease {
  public static final int NUMBER = Integer.getInteger("outputRelease", 17);

  private OutputRelease() {}
}
