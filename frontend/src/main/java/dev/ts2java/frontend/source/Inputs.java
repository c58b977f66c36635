package dev.ts2java.frontend.source;

import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Problem;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Turns the files, folders and tsconfig files that were asked for into TypeScript files. */
public final class Inputs {
  private final Disk disk;
  private final Diagnostics diagnostics;
  private final Projects projects;

  /** Lazy, since a check of syntax has no use for the tsconfig.json above a file. */
  private final Map<Path, Supplier<Project>> files = new LinkedHashMap<>();

  public Inputs(List<Path> inputs, Disk disk, Diagnostics diagnostics) {
    this.disk = disk;
    this.diagnostics = diagnostics;
    this.projects = new Projects(disk, diagnostics);
    inputs.forEach(this::add);
  }

  /** The absolute path of each file, once, in the order asked for. */
  public List<Path> files() {
    return List.copyOf(files.keySet());
  }

  /** The same files, each with the project whose options it takes. */
  public Map<Path, Project> withProjects() {
    Map<Path, Project> owners = new LinkedHashMap<>();
    files.forEach((file, project) -> owners.put(file, project.get()));
    return owners;
  }

  private void add(Path input) {
    Path path = input.toAbsolutePath().normalize();
    if (disk.isFolder(path)) {
      addFolder(input, path);
    } else if (!disk.isFile(path)) {
      diagnostics.report(Problem.FILE_NOT_FOUND.at(null, input));
    } else if (Extensions.isTypeScript(path)) {
      addFile(path);
    } else if (Extensions.nameOf(path).matches("tsconfig.*\\.json")) {
      addConfig(input, path);
    } else {
      diagnostics.report(Problem.NOT_TYPESCRIPT.at(null, input));
    }
  }

  private void addFile(Path file) {
    files.putIfAbsent(file, () -> projectOf(file));
  }

  private void addFolder(Path input, Path folder) {
    if (projects.hasConfig(folder)) {
      addConfig(input.resolve(TsConfig.NAME), folder.resolve(TsConfig.NAME));
      return;
    }
    List<Path> found = FileSelection.everythingIn(folder).list(disk);
    if (found.isEmpty()) {
      diagnostics.report(Problem.NO_TYPESCRIPT.at(null, input));
    }
    found.forEach(this::addFile);
  }

  /** A config without files of its own is a solution: it stands for those that it refers to. */
  private void addConfig(Path input, Path config) {
    int reported = diagnostics.all().size();
    Project root = projects.of(config);
    boolean empty = true;
    for (Project project : root.files().isEmpty() ? projects.referencedBy(root) : List.of(root)) {
      empty &= project.files().isEmpty();
      project.files().forEach(file -> files.putIfAbsent(file, () -> project));
    }
    if (empty && diagnostics.all().size() == reported) {
      diagnostics.report(Problem.NO_INPUTS.at(null, input));
    }
  }

  /** The nearest config's project, or the one among its references that has the file. */
  public Project projectOf(Path file) {
    return projects.around(file);
  }
}
