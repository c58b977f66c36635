package dev.ts2java.frontend.source;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The files of the projects that one refers to. {@code tsc -b} would first build their
 * declarations, so each of those stands for its source, whether it is there, stale or missing.
 */
final class ReferencedProjects {
  private final Disk disk;

  // The keys are real paths, since a workspace's package is reached through a link.
  private final Map<Path, Project> owners = new HashMap<>();
  private final Map<Path, Path> sourcesByOutput = new HashMap<>();
  private final Set<Path> outputFolders = new HashSet<>();
  private final Set<Project> enteredByOutput = new HashSet<>();

  ReferencedProjects(List<Project> projects, Disk disk) {
    this.disk = disk;
    for (Project project : projects) {
      CompilerOptions.Build build = project.config().options().build();
      for (Path file : project.files()) {
        owners.putIfAbsent(disk.real(file), project);
        if (!Extensions.isDeclaration(file) && file.startsWith(build.rootDir())) {
          Path output = onceBuilt(build.declarationOf(file));
          sourcesByOutput.putIfAbsent(output, file);
          outputFolders.addAll(Disk.upFrom(Disk.folderOf(output)));
        }
      }
    }
  }

  /** The project that selects a file, if any does. */
  @Nullable Project ownerOf(Path file) {
    return owners.isEmpty() ? null : owners.get(disk.real(file));
  }

  /** The file from which a build makes this one, if any. */
  @Nullable Path sourceOf(Path output) {
    Path source =
        sourcesByOutput.isEmpty() || !Extensions.isDeclaration(output)
            ? null
            : sourcesByOutput.get(onceBuilt(output));
    Project owner = source == null ? null : ownerOf(source);
    if (owner != null) {
      enteredByOutput.add(owner);
    }
    return source;
  }

  /** Whether {@link #sourceOf} has led into a project. */
  boolean wasEnteredByOutput(Project project) {
    return enteredByOutput.contains(project);
  }

  /** Whether a build writes declarations into this folder, or below it. */
  boolean writeInto(Path folder) {
    return !outputFolders.isEmpty() && outputFolders.contains(onceBuilt(folder));
  }

  /** The real path of what need not be there yet. */
  private Path onceBuilt(Path path) {
    return Disk.upFrom(path).stream()
        .filter(disk::isFolder)
        .findFirst()
        .map(folder -> disk.real(folder).resolve(folder.relativize(path)))
        .orElse(path);
  }
}
