package dev.ts2java.frontend.source;

import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Problem;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a tsconfig.json and the chain of those that it extends. */
final class TsConfigReader {
  private static final Set<String> CONDITIONS = Set.of("require", "types", "node");

  private final Disk disk;
  private final Diagnostics diagnostics;
  private final Map<String, Json> options = new HashMap<>();
  private final Map<String, Json> topLevel = new HashMap<>();
  private final List<Path> extending = new ArrayList<>();

  private TsConfigReader(Disk disk, Diagnostics diagnostics) {
    this.disk = disk;
    this.diagnostics = diagnostics;
  }

  /** Reports what is wrong, and makes do with the rest. */
  static TsConfig read(Path path, Disk disk, Diagnostics diagnostics) {
    TsConfigReader reader = new TsConfigReader(disk, diagnostics);
    reader.merge(path);
    Path folder = Disk.folderOf(path);
    CompilerOptions options = OptionsReader.read(reader.options, folder, diagnostics);
    Settings settings = new Settings(reader.topLevel, folder, diagnostics);
    return new TsConfig(
        path, options, reader.selection(settings, options), reader.references(settings));
  }

  private void merge(Path path) {
    Json.Members root = disk.json(path, diagnostics);
    if (root == null) {
      return;
    }
    Settings own = new Settings(root.members(), Disk.folderOf(path), diagnostics);
    extending.add(disk.real(path));
    for (Json.Text base :
        root.get("extends") instanceof Json.Text one ? List.of(one) : own.texts("extends")) {
      mergeBase(base, own);
    }
    extending.remove(extending.size() - 1);
    topLevel.remove("references"); // The one setting that is not inherited.
    topLevel.putAll(root.members());
    Json.Members compilerOptions = own.object("compilerOptions");
    if (compilerOptions != null) {
      options.putAll(compilerOptions.members());
    }
  }

  private void mergeBase(Json.Text base, Settings own) {
    if (own.pathOf(base) == null) {
      return;
    }
    Path path = findBase(base.value(), own.configDir());
    if (path == null) {
      diagnostics.report(Problem.BASE_CONFIG_NOT_FOUND.at(base.span(), base.value()));
    } else if (extending.contains(disk.real(path))) {
      String chain = extending.stream().map(Extensions::nameOf).collect(Collectors.joining(" -> "));
      diagnostics.report(
          Problem.CIRCULAR_CONFIG.at(base.span(), chain + " -> " + Extensions.nameOf(path)));
    } else {
      merge(path);
    }
  }

  private @Nullable Path findBase(String written, Path folder) {
    if (Specifier.isPath(written)) {
      return jsonFile(Disk.join(folder, written));
    }
    Specifier specifier = Specifier.of(written);
    for (Path at : Disk.upFrom(folder)) {
      Path found = findInPackage(at.resolve(Disk.NODE_MODULES), specifier);
      if (found != null) {
        return disk.real(found);
      }
    }
    return null;
  }

  private @Nullable Path findInPackage(Path modules, Specifier specifier) {
    Path home = Disk.join(modules, specifier.packageName());
    PackageJson json = disk.packageIn(home);
    Json exports = json == null ? null : json.exports();
    if (exports != null) {
      return ExportMap.targets(exports, specifier.subpath(), CONDITIONS).stream()
          .map(target -> Disk.join(home, target))
          .filter(target -> Extensions.of(target).equals(".json") && disk.isFile(target))
          .findFirst()
          .orElse(null);
    }
    Path path = Disk.join(home, specifier.rest());
    Path file = jsonFile(path);
    String field = json != null && path.equals(home) ? json.content().text("tsconfig") : null;
    return file != null ? file : jsonFile(Disk.join(path, field == null ? TsConfig.NAME : field));
  }

  private @Nullable Path jsonFile(Path path) {
    Path extended = path.resolveSibling(Extensions.nameOf(path) + ".json");
    if (disk.isFile(path)) {
      return path;
    }
    return disk.isFile(extended) ? extended : null;
  }

  private FileSelection selection(Settings settings, CompilerOptions compilerOptions) {
    List<Path> files = new ArrayList<>();
    for (Json.Text written : settings.texts("files")) {
      Path file = settings.pathOf(written);
      if (file != null && !disk.isFile(file)) {
        diagnostics.report(Problem.FILE_NOT_FOUND.at(written.span(), written.value()));
      } else if (file != null && Extensions.isTypeScript(file)) {
        files.add(file);
      }
    }
    boolean everything = settings.list("files") == null && settings.list("include") == null;
    return new FileSelection(
        files,
        everything ? List.of(Glob.everythingIn(settings.configDir())) : globs(settings, "include"),
        settings.list("exclude") != null
            ? globs(settings, "exclude")
            : compilerOptions.build().outDirs().stream()
                .map(folder -> new Glob(folder, List.of()))
                .toList());
  }

  private List<Glob> globs(Settings settings, String name) {
    List<Glob> globs = new ArrayList<>();
    for (Json.Text written : settings.texts(name)) {
      try {
        Glob glob = Glob.of(Settings.folderOf(written), settings.expand(written));
        if (name.equals("include") && glob.isMalformed()) {
          diagnostics.report(Problem.BAD_GLOB.at(written.span(), written.value()));
        } else {
          globs.add(glob);
        }
      } catch (InvalidPathException invalid) {
        diagnostics.report(Problem.BAD_PATH.at(written.span(), FileNames.remedy(written.value())));
      }
    }
    return globs;
  }

  private List<Path> references(Settings settings) {
    List<Path> configs = new ArrayList<>();
    Json.Elements references = settings.list("references");
    for (Json reference : references == null ? List.<Json>of() : references.elements()) {
      if (!(reference instanceof Json.Members entry
          && entry.get("path") instanceof Json.Text written)) {
        diagnostics.report(
            Problem.BAD_OPTION_TYPE.at(reference.span(), "references", "{ \"path\": string }"));
        continue;
      }
      Path path = settings.pathOf(written);
      if (path != null) {
        Path config = disk.isFolder(path) ? path.resolve(TsConfig.NAME) : path;
        if (disk.isFile(config)) {
          configs.add(config);
        } else {
          diagnostics.report(Problem.FILE_NOT_FOUND.at(written.span(), written.value()));
        }
      }
    }
    return configs;
  }
}
