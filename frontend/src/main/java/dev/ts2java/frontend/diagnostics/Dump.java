package dev.ts2java.frontend.diagnostics;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The switch for work on the compiler: the system property {@code ts2java.dump} names a pass, or is
 * {@code all}, and the program's tree goes to standard error after that pass.
 */
public final class Dump {
  public static final String PROPERTY = "ts2java.dump";
  public static final String ALL = "all";

  private Dump() {}

  /** The name that has been asked for; null where the switch is off. */
  public static @Nullable String requested() {
    return System.getProperty(PROPERTY);
  }

  /** Prints the tree that a pass has given, if that is asked for. */
  public static void after(String pass, Supplier<String> tree) {
    if (pass.equals(requested()) || ALL.equals(requested())) {
      System.err.print("=== after " + pass + "\n" + tree.get());
    }
  }

  /** Says so where the name that has been asked for is that of no pass. */
  public static void complainUnless(List<String> passes) {
    String name = requested();
    if (name != null && !name.equals(ALL) && !passes.contains(name)) {
      System.err.println(
          PROPERTY
              + ": there is no pass '"
              + name
              + "'. Name "
              + ALL
              + " or one of: "
              + String.join(", ", passes));
    }
  }
}
