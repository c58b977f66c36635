package dev.ts2java.frontend.bind;

import java.util.Set;

/** The names that browsers, workers and Node provide, whether we declare them or not. */
public final class PlatformNames {
  private static final String NODE_SCHEME = "node:";
  private static final Set<String> GLOBALS = BuiltIns.words(BuiltIns.read("platform/globals.txt"));
  private static final Set<String> MODULES = BuiltIns.words(BuiltIns.read("platform/modules.txt"));

  private PlatformNames() {}

  /** Whether some platform has a global value, type or namespace of this name. */
  public static boolean isGlobal(String name) {
    return GLOBALS.contains(name);
  }

  /** Whether an import of this specifier reaches a module that is built into Node. */
  static boolean isNodeModule(String specifier) {
    return MODULES.contains(specifier)
        || (specifier.startsWith(NODE_SCHEME)
            && MODULES.contains(specifier.substring(NODE_SCHEME.length())));
  }
}
