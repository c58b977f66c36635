package dev.ts2java.frontend.source;

import dev.ts2java.frontend.diagnostics.Diagnostics;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The projects of one run. Each tsconfig.json is read once, when it is first needed. */
final class Projects {
  private final Disk disk;
  private final Diagnostics diagnostics;
  private final Map<Path, Project> known = new HashMap<>();

  Projects(Disk disk, Diagnostics diagnostics) {
    this.disk = disk;
    this.diagnostics = diagnostics;
  }

  Project of(Path config) {
    return known.computeIfAbsent(
        config, path -> new Project(TsConfigReader.read(path, disk, diagnostics), this, disk));
  }

  /** The nearest config's project, or the one among its references that has the file. */
  Project around(Path file) {
    for (Path folder : Disk.upFrom(Disk.folderOf(file))) {
      if (hasConfig(folder)) {
        Project nearest = of(folder.resolve(TsConfig.NAME));
        return nearest.selects(file)
            ? nearest
            : referencedBy(nearest).stream()
                .filter(project -> project.selects(file))
                .findFirst()
                .orElse(nearest);
      }
    }
    return known.computeIfAbsent(Disk.folderOf(file), this::withoutConfig);
  }

  /** The tsconfig.json of an installed package is for building it, from sources that it lacks. */
  boolean hasConfig(Path folder) {
    return disk.isFile(folder.resolve(TsConfig.NAME)) && !Disk.isInstalled(folder);
  }

  /** The other projects that one refers to, directly or not, the nearest first. */
  List<Project> referencedBy(Project root) {
    Set<Project> reached = new LinkedHashSet<>(List.of(root));
    List<Path> pending = new ArrayList<>(root.config().references());
    for (int i = 0; i < pending.size(); i++) {
      Path config = pending.get(i);
      // A reference may lead through the link that a package manager has made to a workspace.
      Project project = of(Disk.isInstalled(config) ? disk.real(config) : config);
      if (reached.add(project)) {
        pending.addAll(project.config().references());
      }
    }
    return reached.stream().skip(1).toList();
  }

  private Project withoutConfig(Path folder) {
    CompilerOptions defaults = OptionsReader.read(Map.of(), folder, diagnostics);
    FileSelection nothing = new FileSelection(List.of(), List.of(), List.of());
    return new Project(
        new TsConfig(folder.resolve(TsConfig.NAME), defaults, nothing, List.of()), this, disk);
  }
}
