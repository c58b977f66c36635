package dev.ts2java.frontend.source;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Finds the TypeScript file that a path stands for: by extension, package entry or index file. */
final class FileFinder {
  private final Disk disk;
  private final List<String> moduleSuffixes;
  private final ReferencedProjects referenced;

  FileFinder(Disk disk, List<String> moduleSuffixes, ReferencedProjects referenced) {
    this.referenced = referenced;
    this.disk = disk;
    this.moduleSuffixes = moduleSuffixes;
  }

  /** The first result that some candidate gives. */
  static <T> Optional<Path> first(List<T> candidates, Function<T, Optional<Path>> find) {
    for (T candidate : candidates) {
      Optional<Path> found = find.apply(candidate);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** What a written path leads to. One that ends in a slash or in dots can only be a folder. */
  Optional<Path> find(Path from, String written) {
    Path path = Disk.join(from, written);
    String name = written.substring(written.lastIndexOf('/') + 1);
    return name.isEmpty() || name.equals(".") || name.equals("..")
        ? inFolder(path)
        : fileOrFolder(path);
  }

  Optional<Path> fileOrFolder(Path path) {
    return file(path).or(() -> inFolder(path));
  }

  /** What the targets of a {@code paths} or {@code typesVersions} pattern lead to. */
  Optional<Path> substituted(Path from, List<PathPatterns.Target> targets) {
    return first(targets, target -> exactly(from, target).or(() -> find(from, target.path())));
  }

  /** What a path in a package.json leads to: itself if it is TypeScript, else its source. */
  Optional<Path> named(Path path) {
    return Extensions.isTypeScript(path) ? existing(path) : sourceOf(path);
  }

  Optional<Path> sourceOf(Path path) {
    String extension = Extensions.of(path);
    return extension.isEmpty()
        ? Optional.empty()
        : first(
            Extensions.sourcesOf(extension), source -> existing(Extensions.replace(path, source)));
  }

  Optional<Path> file(Path path) {
    String name = Extensions.nameOf(path);
    return sourceOf(path)
        .or(() -> first(Extensions.IMPLIED, added -> existing(path.resolveSibling(name + added))));
  }

  private Optional<Path> inFolder(Path folder) {
    if (!disk.isFolder(folder) && !referenced.writeInto(folder)) {
      return Optional.empty();
    }
    Path index = folder.resolve("index");
    PackageJson json = disk.packageIn(folder);
    if (json == null) {
      return file(index);
    }
    Path declared = json.entry();
    Path entry = declared == null ? index : declared;
    List<PathPatterns.Target> versioned =
        entry.startsWith(folder)
            ? json.typesVersions().targets(folder.relativize(entry).toString().replace('\\', '/'))
            : null;
    return versioned != null
        ? first(versioned, target -> entry(Disk.join(folder, target.path())))
        : entry(entry).or(() -> file(index));
  }

  /** An entry that names a folder leads to its index, never to another package.json. */
  private Optional<Path> entry(Path path) {
    return named(path).or(() -> file(path)).or(() -> file(path.resolve("index")));
  }

  private Optional<Path> exactly(Path from, PathPatterns.Target target) {
    Path path = Disk.join(from, target.path());
    return target.exact() && Extensions.isTypeScript(path) ? existing(path) : Optional.empty();
  }

  private Optional<Path> existing(Path path) {
    return first(
        moduleSuffixes,
        suffix ->
            built(
                suffix.isEmpty() ? path : Extensions.replace(path, suffix + Extensions.of(path))));
  }

  private Optional<Path> built(Path path) {
    return Optional.ofNullable(referenced.sourceOf(path))
        .or(() -> Optional.of(path).filter(disk::isFile));
  }
}
