package dev.ts2java.frontend.bind;

import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Node;

/**
 * The keys of declarations that a rewrite has added. A key is global, so added code can name a
 * declaration of any file, and no identifier is spelt like one, so it hides nothing of the
 * author's.
 */
public final class SyntheticNames {
  private static final char MARK = '@';

  private SyntheticNames() {}

  public static String of(String name, SourceFile file) {
    return name + MARK + file.path();
  }

  /** The key of a built-in, or of an export of {@code schemas.d.ts}. */
  public static String provided(String name) {
    return name + MARK;
  }

  static boolean isKey(String name) {
    return name.indexOf(MARK) >= 0;
  }

  /** The name that a declaration is found by. */
  static String keyOf(String name, Node declaration) {
    return Modifiers.Keyword.SYNTHETIC.marks(declaration)
        ? of(name, declaration.span().file())
        : name;
  }

  /** Whether a rewrite has declared it. */
  public static boolean isSynthetic(Symbol symbol) {
    return !symbol.declarations().isEmpty()
        && Modifiers.Keyword.SYNTHETIC.marks(symbol.declarations().get(0).node());
  }
}
