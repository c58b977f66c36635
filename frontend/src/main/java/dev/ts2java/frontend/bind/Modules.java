package dev.ts2java.frontend.bind;

import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.syntax.tree.Name;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The modules of a program, by file and by declared name. */
final class Modules {
  private final Program program;
  final Map<SourceFile, Symbol> byFile = new HashMap<>();
  final Map<String, Symbol> ambient = new LinkedHashMap<>();

  Modules(Program program) {
    this.program = program;
  }

  /** As in tsc, a declared name comes before a file, and a file before a pattern. */
  @Nullable Symbol find(Name specifier) {
    String text = specifier.text();
    Symbol found = text.startsWith(".") ? null : ambient.get(text);
    SourceFile file = program.resolve(specifier.span().file(), text);
    if (found == null && file != null) {
      found = byFile.get(file);
    }
    return found != null ? found : matching(text);
  }

  private @Nullable Symbol matching(String specifier) {
    Symbol best = null;
    int longestPrefix = -1;
    for (Map.Entry<String, Symbol> entry : ambient.entrySet()) {
      String pattern = entry.getKey();
      int star = pattern.indexOf('*');
      if (star > longestPrefix
          && specifier.startsWith(pattern.substring(0, star))
          && specifier.substring(star).endsWith(pattern.substring(star + 1))) {
        best = entry.getValue();
        longestPrefix = star;
      }
    }
    return best;
  }
}
