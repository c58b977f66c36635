package dev.ts2java.translator.verify;

import org.jspecify.annotations.Nullable;

/** The Java that ts2java runs on, as a compiler of its output. */
public final class Jdk {
  private Jdk() {}

  /** Null where it can compile for a release; else the reason, with a way out. */
  public static @Nullable String whyUnfitFor(int release) {
    int own = Runtime.version().feature();
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      return "this Java has no compiler. Set JAVA_HOME to a JDK.";
    }
    return own >= release
        ? null
        : "the output is for Java %s, and this is Java %s. Set JAVA_HOME to a JDK %s or later, or choose a lower 'release'."
            .formatted(release, own, release);
  }
}
