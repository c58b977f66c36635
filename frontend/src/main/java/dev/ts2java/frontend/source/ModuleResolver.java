package dev.ts2java.frontend.source;

import static dev.ts2java.frontend.source.FileFinder.first;

import dev.ts2java.frontend.source.CompilerOptions.Resolution;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Says which file an import or a triple-slash reference means, as tsc does. It finds TypeScript
 * only, and does not insist on the extensions that Node demands of ES modules. Not thread-safe.
 */
public final class ModuleResolver {
  private record Request(Path folder, String specifier, boolean required) {}

  private final Disk disk;
  private final CompilerOptions options;
  private final Path projectFolder;
  private final FileFinder files;
  private final PackageFinder importing;
  private final PackageFinder requiring;
  private final Map<Request, Optional<Path>> answers = new HashMap<>();

  ModuleResolver(
      Disk disk, CompilerOptions options, Path projectFolder, ReferencedProjects referenced) {
    this.disk = disk;
    this.options = options;
    this.projectFolder = projectFolder;
    this.files = new FileFinder(disk, options.lookup().moduleSuffixes(), referenced);
    this.importing = new PackageFinder(disk, options, files, conditions(options, "import"));
    this.requiring = new PackageFinder(disk, options, files, conditions(options, "require"));
  }

  /** The file of a module specifier; {@code required} is for {@code import x = require(…)}. */
  public @Nullable Path module(Path from, String specifier, boolean required) {
    Request request = new Request(Disk.folderOf(from), specifier, required || isCommonJs(from));
    return answers.computeIfAbsent(request, asked -> ifValid(() -> resolve(asked))).orElse(null);
  }

  /** The file of {@code /// <reference path="…" />}. */
  public @Nullable Path referencedPath(Path from, String written) {
    Path folder = Disk.folderOf(from);
    return ifValid(
            () ->
                first(
                    List.of("", ".ts", ".tsx", ".d.ts"),
                    added ->
                        Optional.of(Disk.join(folder, written + added))
                            .filter(path -> Extensions.isTypeScript(path) && disk.isFile(path))))
        .orElse(null);
  }

  /** The file of {@code /// <reference types="…" />}, or of an entry of {@code types}. */
  public @Nullable Path referencedTypes(Path from, String name) {
    Path folder = Disk.folderOf(from);
    return ifValid(
            () ->
                Specifier.isPath(name)
                    ? files.find(folder, name)
                    : inTypeRoots(name)
                        .or(() -> packages(isCommonJs(from)).installed(folder, name))
                        .map(this::followed))
        .orElse(null);
  }

  List<Path> typeRoots(Path from) {
    List<Path> roots = options.types().roots();
    return roots != null
        ? roots
        : Disk.upFrom(from).stream().map(folder -> folder.resolve("node_modules/@types")).toList();
  }

  private Optional<Path> resolve(Request request) {
    String specifier = request.specifier();
    Path folder = request.folder();
    if (specifier.isEmpty()) {
      return Optional.empty();
    }
    if (Specifier.isRelative(specifier)) {
      return files.find(folder, specifier).or(() -> inRootDirs(Disk.join(folder, specifier)));
    }
    if (Specifier.isPath(specifier)) {
      return mapped(specifier).or(() -> files.find(folder, specifier));
    }
    return mapped(specifier)
        .or(() -> classic(folder, specifier))
        .or(() -> packages(request.required()).find(folder, specifier))
        .or(() -> options.types().roots() == null ? Optional.empty() : inTypeRoots(specifier))
        .map(this::followed);
  }

  /** By {@code paths}, or by {@code baseUrl} where no pattern fits. */
  private Optional<Path> mapped(String specifier) {
    CompilerOptions.Lookup lookup = options.lookup();
    List<PathPatterns.Target> targets = lookup.paths().targets(specifier);
    if (targets != null) {
      return files.substituted(lookup.pathsBase(), targets);
    }
    Path baseUrl = lookup.baseUrl();
    return baseUrl == null ? Optional.empty() : files.find(baseUrl, specifier);
  }

  private Optional<Path> inRootDirs(Path path) {
    List<Path> roots = options.lookup().rootDirs();
    return roots.stream()
        .filter(path::startsWith)
        .max(Comparator.comparingInt(Path::getNameCount))
        .flatMap(
            own -> first(roots, root -> files.fileOrFolder(root.resolve(own.relativize(path)))));
  }

  private Optional<Path> classic(Path folder, String specifier) {
    return options.modules().resolution() == Resolution.CLASSIC
        ? first(Disk.upFrom(folder), at -> files.file(Disk.join(at, specifier)))
        : Optional.empty();
  }

  private Optional<Path> inTypeRoots(String name) {
    Specifier unscoped = Specifier.of(name).unscoped();
    return first(
        typeRoots(projectFolder),
        root ->
            files.fileOrFolder(
                root.endsWith("node_modules/@types")
                    ? Disk.join(Disk.join(root, unscoped.packageName()), unscoped.rest())
                    : Disk.join(root, name)));
  }

  /** A linked package finds its own dependencies from where it really is, as pnpm needs. */
  private Path followed(Path file) {
    return options.modules().preserveSymlinks() || !Disk.isInstalled(file) ? file : disk.real(file);
  }

  private PackageFinder packages(boolean required) {
    return required ? requiring : importing;
  }

  private boolean isCommonJs(Path file) {
    String name = Extensions.nameOf(file);
    if (name.endsWith(".cts") || name.endsWith(".mts")) {
      return name.endsWith(".cts");
    }
    boolean node = options.modules().resolution() == Resolution.NODE16;
    if (node || Disk.isInstalled(file)) {
      PackageJson json = disk.packageAround(Disk.folderOf(file));
      String type = json == null ? null : json.content().text("type");
      if (node || type != null) {
        return !"module".equals(type);
      }
    }
    return options.modules().commonJs();
  }

  private static Set<String> conditions(CompilerOptions options, String mode) {
    Set<String> conditions = new HashSet<>(options.modules().customConditions());
    conditions.add(mode);
    conditions.add("types");
    if (options.modules().resolution() == Resolution.NODE16) {
      conditions.add("node");
    }
    return conditions;
  }

  /** A name that no file can have leads nowhere. */
  private static Optional<Path> ifValid(Supplier<Optional<Path>> search) {
    try {
      return search.get();
    } catch (InvalidPathException invalid) {
      return Optional.empty();
    }
  }
}
