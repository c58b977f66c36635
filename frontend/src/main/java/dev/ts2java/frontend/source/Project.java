package dev.ts2java.frontend.source;

import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Problem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** What one tsconfig.json, or the lack of one, means for the files under it. */
public final class Project {
  private final TsConfig config;
  private final List<Path> files;
  private final Disk disk;
  private final ModuleResolver resolver;

  Project(TsConfig config, Disk disk) {
    this.config = config;
    this.files = config.selection().list(disk);
    this.disk = disk;
    this.resolver = new ModuleResolver(disk, config.options(), Disk.folderOf(config.path()));
  }

  public ModuleResolver resolver() {
    return resolver;
  }

  /** Those that its tsconfig.json sets. */
  public Map<CheckSwitch, Boolean> switches() {
    return config.options().switches();
  }

  /** The files that are in scope without an import: its declaration files and its {@code types}. */
  public List<Path> ambientFiles(Diagnostics diagnostics) {
    List<Path> ambient = new ArrayList<>(files.stream().filter(Extensions::isDeclaration).toList());
    List<Json.Text> names = config.options().types().names();
    for (Json.Text name : names == null ? List.<Json.Text>of() : names) {
      boolean all = name.value().equals("*");
      for (String each : all ? installedTypes(config.path()) : List.of(name.value())) {
        Path found = resolver.referencedTypes(config.path(), each);
        if (found != null) {
          ambient.add(found);
        } else if (!all) {
          diagnostics.report(Problem.TYPES_NOT_FOUND.at(name.span(), each));
        }
      }
    }
    return ambient;
  }

  /** The type packages that are installed above a file; none where {@code types} has chosen. */
  public List<Path> unlistedTypes(Path from) {
    if (config.options().types().names() != null) {
      return List.of();
    }
    return installedTypes(from).stream()
        .map(name -> resolver.referencedTypes(from, name))
        .filter(Objects::nonNull)
        .toList();
  }

  /** The names in its {@code lib}; by default the newest language, and the DOM. */
  public List<String> libs(LibFolder folder, Diagnostics diagnostics) {
    List<Json.Text> libs = config.options().types().libs();
    if (libs == null) {
      return List.of("esnext.full");
    }
    for (Json.Text lib : libs) {
      // A part of the language keeps its "esnext" name after its file has moved to a year.
      boolean language = lib.value().toLowerCase(Locale.ROOT).startsWith("es");
      if (!language && folder.file(lib.value()) == null) {
        diagnostics.report(Problem.LIB_NOT_FOUND.at(lib.span(), lib.value()));
      }
    }
    return libs.stream().map(Json.Text::value).toList();
  }

  List<Path> files() {
    return files;
  }

  List<Path> references() {
    return config.references();
  }

  private List<String> installedTypes(Path from) {
    return resolver.typeRoots(Disk.folderOf(from)).stream()
        .flatMap(root -> disk.entries(root).stream())
        .filter(disk::isFolder)
        .map(Extensions::nameOf)
        .filter(name -> !name.startsWith("."))
        .toList();
  }
}
