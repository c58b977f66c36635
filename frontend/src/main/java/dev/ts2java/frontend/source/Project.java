package dev.ts2java.frontend.source;

import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Problem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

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
    for (Json.Text name : config.options().types().names()) {
      boolean all = name.value().equals("*");
      for (String each : all ? installedTypes() : List.of(name.value())) {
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

  List<Path> files() {
    return files;
  }

  List<Path> references() {
    return config.references();
  }

  private List<String> installedTypes() {
    return resolver.typeRoots().stream()
        .flatMap(root -> disk.entries(root).stream())
        .filter(disk::isFolder)
        .map(Extensions::nameOf)
        .filter(name -> !name.startsWith("."))
        .toList();
  }
}
