package dev.ts2java.frontend.source;

import dev.ts2java.frontend.syntax.ModuleDetection;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The {@code compilerOptions} that matter to us, with TypeScript 6's defaults filled in. */
record CompilerOptions(
    Map<CheckSwitch, Boolean> switches,
    Modules modules,
    Lookup lookup,
    Types types,
    Build build,
    Files files) {
  /** The values of {@code moduleResolution}; {@code nodenext} resolves as {@code node16} does. */
  enum Resolution {
    CLASSIC,
    NODE10,
    NODE16,
    BUNDLER
  }

  /** How packages are entered; {@code commonJs} says that imports become {@code require}. */
  record Modules(
      Resolution resolution,
      boolean commonJs,
      boolean readsExports,
      boolean readsImports,
      List<String> customConditions,
      boolean preserveSymlinks) {}

  /** Where else a specifier may lead. The targets of {@code paths} start at {@code pathsBase}. */
  record Lookup(
      @Nullable Path baseUrl,
      PathPatterns paths,
      Path pathsBase,
      List<Path> rootDirs,
      List<String> moduleSuffixes) {}

  /**
   * The global type packages and TypeScript's libs, each null where it is not set. Without {@code
   * roots}, the packages are in {@code node_modules/@types}.
   */
  record Types(
      @Nullable List<Json.Text> names,
      @Nullable List<Path> roots,
      @Nullable List<Json.Text> libs) {}

  /** Where the sources are, and where tsc puts what it makes of them. */
  record Build(Path rootDir, List<Path> outDirs) {
    /** The declaration file that tsc makes of a source below {@code rootDir}. */
    Path declarationOf(Path source) {
      String extension = Extensions.of(source);
      return Extensions.replace(
          outDirs.isEmpty() ? source : outDirs.get(0).resolve(rootDir.relativize(source)),
          extension.equals(".tsx") ? ".d.ts" : ".d" + extension);
    }
  }

  /**
   * Which files are modules, whether declaration files go unchecked, and how classes get their
   * fields.
   */
  record Files(
      ModuleDetection moduleDetection, boolean skipLibCheck, boolean useDefineForClassFields) {}
}
