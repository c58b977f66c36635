package dev.ts2java.frontend.program;

import dev.ts2java.frontend.diagnostics.SourceFile;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;

/**
 * What sets the files of a program apart where they belong to several projects.
 *
 * @param configs the tsconfig file under which each is read; installed files are left out
 * @param otherStrictness that of each file whose project's is not the program's
 * @param privateScripts the files that are no modules, and whose globals only one project sees
 * @param packaged the files, other than inputs, of the projects that are imported by their build
 *     output. As of an installed package, only the code that is used is translated.
 * @param assigningFields the files for which {@code useDefineForClassFields} is off
 */
public record Workspace(
    Map<SourceFile, Path> configs,
    Map<SourceFile, Program.Strictness> otherStrictness,
    Set<SourceFile> privateScripts,
    Set<SourceFile> packaged,
    Set<SourceFile> assigningFields) {
  public static final Workspace ONE_PROJECT =
      new Workspace(Map.of(), Map.of(), Set.of(), Set.of(), Set.of());
}
