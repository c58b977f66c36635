package dev.ts2java.frontend.source;

import static dev.ts2java.frontend.source.FileFinder.first;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the types of a bare specifier in packages, under one set of export conditions. */
final class PackageFinder {
  private final Disk disk;
  private final CompilerOptions options;
  private final FileFinder files;
  private final Set<String> conditions;

  PackageFinder(Disk disk, CompilerOptions options, FileFinder files, Set<String> conditions) {
    this.disk = disk;
    this.options = options;
    this.files = files;
    this.conditions = conditions;
  }

  /** Tries the importer's own package, by {@code imports} and by name, then installed ones. */
  Optional<Path> find(Path from, String written) {
    PackageJson own = disk.packageAround(from);
    Optional<Path> local =
        own == null ? Optional.empty() : imported(own, written).or(() -> selfNamed(own, written));
    return local.or(() -> installed(from, written));
  }

  /** Looks in each {@code node_modules} upwards, at the package and then under {@code @types}. */
  Optional<Path> installed(Path from, String written) {
    Specifier specifier = Specifier.of(written);
    return first(
        Disk.upFrom(from),
        folder -> {
          Path modules = folder.resolve(Disk.NODE_MODULES);
          return disk.isFolder(modules)
              ? inModules(modules, specifier)
                  .or(() -> inModules(modules.resolve("@types"), specifier.unscoped()))
              : Optional.empty();
        });
  }

  private Optional<Path> inModules(Path modules, Specifier specifier) {
    Path home = Disk.join(modules, specifier.packageName());
    Path path = Disk.join(home, specifier.rest());
    PackageJson json = disk.packageIn(home);
    if (json == null) {
      return files.fileOrFolder(path);
    }
    Json exports = options.modules().readsExports() ? json.exports() : null;
    if (exports != null) {
      return exported(json, exports, specifier);
    }
    // A folder with a package.json of its own, as the package itself is, speaks for itself.
    List<PathPatterns.Target> versioned =
        disk.packageIn(path) == null ? json.typesVersions().targets(specifier.rest()) : null;
    return versioned == null ? files.fileOrFolder(path) : files.substituted(home, versioned);
  }

  private Optional<Path> imported(PackageJson json, String written) {
    Json imports = json.imports();
    if (imports == null || !written.startsWith("#") || !options.modules().readsImports()) {
      return Optional.empty();
    }
    return first(
        ExportMap.targets(imports, written, conditions),
        target ->
            target.startsWith("./")
                ? target(json, target)
                : selfNamed(json, target).or(() -> installed(json.folder(), target)));
  }

  private Optional<Path> selfNamed(PackageJson json, String written) {
    Specifier specifier = Specifier.of(written);
    Json exports = options.modules().readsExports() ? json.exports() : null;
    return exports != null && specifier.packageName().equals(json.name())
        ? exported(json, exports, specifier)
        : Optional.empty();
  }

  private Optional<Path> exported(PackageJson json, Json exports, Specifier specifier) {
    return first(
        ExportMap.targets(exports, specifier.subpath(), conditions),
        target -> target.startsWith("./") ? target(json, target) : Optional.empty());
  }

  /** A project's own package.json names compiled files; tsc prefers the sources of those. */
  private Optional<Path> target(PackageJson json, String target) {
    Path path = Disk.join(json.folder(), target);
    CompilerOptions.Build build = options.build();
    return first(
            build.outDirs(),
            out ->
                path.startsWith(out) && !Disk.isInstalled(path)
                    ? files.sourceOf(build.rootDir().resolve(out.relativize(path)))
                    : Optional.empty())
        .or(() -> files.named(path));
  }
}
