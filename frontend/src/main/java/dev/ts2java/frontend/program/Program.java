package dev.ts2java.frontend.program;

import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.source.CheckSwitch;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * All the files of one run, parsed.
 *
 * @param inputs the files that were asked for, in a fixed order
 * @param files every file, inputs included, each after those that it imports where cycles allow
 * @param resolutions for each file, where its module specifiers lead; unresolved ones are left out
 * @param strictness that of the first input
 * @param platform the lib files of an installed TypeScript; none before {@link #withInstalledTypes}
 * @param installed what finds those; null where there is no more to find
 * @param expanded whether its schemas have been rewritten into plain declarations
 */
public record Program(
    List<SourceFile> inputs,
    List<SyntaxTree> files,
    Map<SourceFile, Map<String, SourceFile>> resolutions,
    Strictness strictness,
    Workspace workspace,
    List<SyntaxTree> platform,
    @Nullable InstalledTypes installed,
    boolean expanded) {
  /** The compiler options that change what a type means, or what is an error. */
  public record Strictness(
      boolean strictNullChecks,
      boolean exactOptionalPropertyTypes,
      boolean strictPropertyInitialization,
      boolean noImplicitAny,
      boolean noUncheckedIndexedAccess,
      boolean strictFunctionTypes,
      boolean strictBindCallApply,
      boolean useUnknownInCatchVariables,
      boolean noImplicitThis) {
    public static final Strictness DEFAULT = of(Map.of());

    public static Strictness of(Map<CheckSwitch, Boolean> set) {
      return new Strictness(
          CheckSwitch.STRICT_NULL_CHECKS.isOn(set),
          CheckSwitch.EXACT_OPTIONAL_PROPERTY_TYPES.isOn(set),
          CheckSwitch.STRICT_PROPERTY_INITIALIZATION.isOn(set),
          CheckSwitch.NO_IMPLICIT_ANY.isOn(set),
          CheckSwitch.NO_UNCHECKED_INDEXED_ACCESS.isOn(set),
          CheckSwitch.STRICT_FUNCTION_TYPES.isOn(set),
          CheckSwitch.STRICT_BIND_CALL_APPLY.isOn(set),
          CheckSwitch.USE_UNKNOWN_IN_CATCH_VARIABLES.isOn(set),
          CheckSwitch.NO_IMPLICIT_THIS.isOn(set));
    }

    public Strictness withNullChecks() {
      return new Strictness(
          true,
          exactOptionalPropertyTypes,
          strictPropertyInitialization,
          noImplicitAny,
          noUncheckedIndexedAccess,
          strictFunctionTypes,
          strictBindCallApply,
          useUnknownInCatchVariables,
          noImplicitThis);
    }
  }

  /** A program that was not loaded from a disk, and so has nothing installed. */
  public Program(
      List<SourceFile> inputs,
      List<SyntaxTree> files,
      Map<SourceFile, Map<String, SourceFile>> resolutions,
      Strictness strictness,
      List<SyntaxTree> platform) {
    this(inputs, files, resolutions, strictness, Workspace.ONE_PROJECT, platform, null, false);
  }

  /** That of the project which a file belongs to. */
  public Strictness strictnessOf(SourceFile file) {
    return workspace.otherStrictness().getOrDefault(file, strictness);
  }

  /** The files that each file imports. */
  public Map<SourceFile, List<SourceFile>> imports() {
    Map<SourceFile, List<SourceFile>> imports = new LinkedHashMap<>();
    resolutions.forEach((file, found) -> imports.put(file, List.copyOf(found.values())));
    return imports;
  }

  public @Nullable SourceFile resolve(SourceFile from, String specifier) {
    return resolutions.getOrDefault(from, Map.of()).get(specifier);
  }

  /**
   * This program with the {@code @types} packages that are installed among its files, and the libs
   * of an installed TypeScript as its platform; empty where that adds nothing. Faults in those
   * files are not reported.
   */
  public Optional<Program> withInstalledTypes(Diagnostics diagnostics) {
    return installed == null ? Optional.empty() : installed.addTo(this, diagnostics);
  }

  /** The same program with the files in which its schemas have been rewritten. */
  public Program expandedTo(List<SyntaxTree> files) {
    return new Program(
        inputs, files, resolutions, strictness, workspace, platform, installed, true);
  }

  Program withPlatform(List<SyntaxTree> platform) {
    return new Program(
        inputs, files, resolutions, strictness, workspace, platform, installed, expanded);
  }
}
