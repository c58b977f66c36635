package dev.ts2java.frontend.program;

import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All the files of one run, parsed.
 *
 * @param inputs the files that were asked for, in a fixed order
 * @param files every file, inputs included, each after those that it imports where cycles allow
 * @param resolutions for each file, where its module specifiers lead; unresolved ones are left out
 */
public record Program(
    List<SourceFile> inputs,
    List<SyntaxTree> files,
    Map<SourceFile, Map<String, SourceFile>> resolutions,
    Strictness strictness) {
  /** The compiler options that change what a type means. */
  public record Strictness(boolean strictNullChecks, boolean exactOptionalPropertyTypes) {
    public static final Strictness DEFAULT = new Strictness(true, false);
  }

  public @Nullable SourceFile resolve(SourceFile from, String specifier) {
    return resolutions.getOrDefault(from, Map.of()).get(specifier);
  }
}
