package dev.ts2java.frontend.source;

import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.syntax.ModuleDetection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one tsconfig.json, or the lack of one, means for the files under it. */
public final class Project {
  private final TsConfig config;
  private final List<Path> files;
  private final Disk disk;
  private final Projects projects;
  private final Set<Path> selected;
  private @Nullable ReferencedProjects referenced;
  private @Nullable ModuleResolver resolver;

  Project(TsConfig config, Projects projects, Disk disk) {
    this.config = config;
    this.files = config.selection().list(disk);
    this.selected = Set.copyOf(files);
    this.projects = projects;
    this.disk = disk;
  }

  /** Where its tsconfig file is, or would be. */
  public Path path() {
    return config.path();
  }

  public boolean selects(Path file) {
    return selected.contains(file);
  }

  public ModuleResolver resolver() {
    if (resolver == null) {
      resolver =
          new ModuleResolver(disk, config.options(), Disk.folderOf(config.path()), referenced());
    }
    return resolver;
  }

  /** The project under which a file that this one reaches is read: a referenced one, or this. */
  public Project ownerOf(Path file) {
    return Objects.requireNonNullElse(referenced().ownerOf(file), this);
  }

  /** Whether an import that has been resolved names what a referenced project builds. */
  public boolean importsOutputOf(Project other) {
    return referenced().wasEnteredByOutput(other);
  }

  /** The files that it selects, apart from declaration files. */
  public List<Path> sources() {
    return files.stream().filter(it -> !Extensions.isDeclaration(it)).toList();
  }

  /** {@code useDefineForClassFields}, which is on unless the target is before ES2022. */
  public boolean definesClassFields() {
    return config.options().files().useDefineForClassFields();
  }

  /** Whether {@code skipLibCheck} keeps a file from being checked. */
  public boolean skipsCheckOf(Path file) {
    return config.options().files().skipLibCheck()
        && Extensions.isDeclaration(file)
        && !Disk.isInstalled(file);
  }

  /** As in tsc, {@code "type": "module"} counts only where modules resolve as in Node. */
  public ModuleDetection moduleDetection(Path file) {
    ModuleDetection chosen = config.options().files().moduleDetection();
    if (chosen == ModuleDetection.NEVER
        || chosen == ModuleDetection.ALWAYS
        || config.options().modules().resolution() != CompilerOptions.Resolution.NODE16) {
      return chosen;
    }
    PackageJson json = disk.packageAround(Disk.folderOf(file));
    return json != null && "module".equals(json.content().text("type"))
        ? ModuleDetection.ALWAYS
        : chosen;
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
        Path found = resolver().referencedTypes(config.path(), each);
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
        .map(name -> resolver().referencedTypes(from, name))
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

  TsConfig config() {
    return config;
  }

  /** Lazy, since projects may refer to each other, and a check of syntax needs none of them. */
  private ReferencedProjects referenced() {
    if (referenced == null) {
      referenced = new ReferencedProjects(projects.referencedBy(this), disk);
    }
    return referenced;
  }

  private List<String> installedTypes(Path from) {
    return resolver().typeRoots(Disk.folderOf(from)).stream()
        .flatMap(root -> disk.entries(root).stream())
        .filter(disk::isFolder)
        .map(Extensions::nameOf)
        .filter(name -> !name.startsWith("."))
        .toList();
  }
}
