package dev.ts2java.frontend.program;

import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.source.Disk;
import dev.ts2java.frontend.source.FileNames;
import dev.ts2java.frontend.source.PackageSources;
import dev.ts2java.frontend.source.Project;
import dev.ts2java.frontend.source.SourceMaps;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Linkage;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Follows imports and references from file to file. Only parsing is parallel: this thread takes the
 * trees in the order in which it asked for them, so no result depends on timing.
 */
final class FileGraph {
  /** One file. It is read under a referenced project that has it, else as its first importer is. */
  private static final class Entry {
    final Project project;
    final Future<ParserPool.Parsed> parsed;
    final List<Entry> references = new ArrayList<>();
    final Map<String, Entry> imports = new LinkedHashMap<>();
    @Nullable SyntaxTree tree;

    /** Whether a file of another project names it in a triple-slash reference. */
    boolean shared;

    Entry(Project project, Future<ParserPool.Parsed> parsed) {
      this.project = project;
      this.parsed = parsed;
    }

    Iterator<Entry> dependencies() {
      List<Entry> all = new ArrayList<>(references);
      all.addAll(imports.values());
      return all.iterator();
    }
  }

  private final Disk disk;
  private final ParserPool parsers;
  private final Function<Project, Program.Strictness> strictnessOf;
  private final Set<Path> fromSource;
  private final Diagnostics diagnostics;
  private final Set<Project> projects = new LinkedHashSet<>();
  private final Map<Path, Entry> byRealPath = new HashMap<>();
  private final Deque<Entry> pending = new ArrayDeque<>();
  private final Set<Entry> inputs = new LinkedHashSet<>();
  private final List<Entry> ambient = new ArrayList<>();

  FileGraph(
      Disk disk,
      ParserPool parsers,
      Function<Project, Program.Strictness> strictnessOf,
      Set<Path> fromSource,
      Diagnostics diagnostics) {
    this.fromSource = fromSource;
    this.strictnessOf = strictnessOf;
    this.disk = disk;
    this.parsers = parsers;
    this.diagnostics = diagnostics;
  }

  void addInput(Path file, Project project) {
    inputs.add(entry(file, project));
  }

  void addInput(Fragment fragment, Project project) {
    Entry entry =
        new Entry(project, parsers.parse(fragment, project.moduleDetection(fragment.path())));
    pending.add(entry);
    inputs.add(entry);
  }

  /** Brings in the files that a project has in scope without an import. */
  void addProject(Project project) {
    if (projects.add(project)) {
      project.ambientFiles(diagnostics).forEach(file -> addAmbient(file, project));
    }
  }

  /** The sources of a referenced project also see the globals that its other sources declare. */
  private void addReferenced(Project project) {
    addProject(project);
    Map<Path, Future<ParserPool.Parsed>> others = new LinkedHashMap<>();
    for (Path file : project.sources()) {
      if (!has(file)) {
        others.put(file, parsers.parse(file, project.moduleDetection(file), false));
      }
    }
    others.forEach(
        (file, parsed) -> {
          SyntaxTree tree = LargeStack.await(parsed).tree();
          if (tree != null
              && (!tree.module() || tree.statements().stream().anyMatch(FileGraph::augments))) {
            addAmbient(file, project);
          }
        });
  }

  private static boolean augments(Statement statement) {
    return statement instanceof Declaration.Global
        || statement instanceof Declaration.AmbientModule;
  }

  boolean has(Path file) {
    return byRealPath.containsKey(disk.real(file));
  }

  void addAmbient(Path file, Project project) {
    ambient.add(entry(file, project));
  }

  /** All that has been added so far. A later call parses only what is new. */
  Program load(Program.Strictness strictness, @Nullable InstalledTypes installed) {
    while (!pending.isEmpty()) {
      Entry entry = pending.remove();
      if (!projects.contains(entry.project)) {
        addReferenced(entry.project);
      }
      ParserPool.Parsed parsed = LargeStack.await(entry.parsed);
      parsed.diagnostics().forEach(diagnostics::report);
      SyntaxTree tree = parsed.tree();
      entry.tree = tree;
      if (tree != null) {
        tree.references().forEach(reference -> follow(entry, reference));
        followImports(entry, tree);
      }
    }
    List<SyntaxTree> files = new ArrayList<>();
    Map<SourceFile, Map<String, SourceFile>> resolutions = new LinkedHashMap<>();
    List<Entry> ordered = dependenciesFirst();
    for (Entry entry : ordered) {
      if (entry.tree != null) {
        files.add(entry.tree);
        resolutions.put(entry.tree.file(), resolutions(entry));
      }
    }
    List<SourceFile> asked = new ArrayList<>();
    for (Entry input : inputs) {
      if (input.tree != null) {
        asked.add(input.tree.file());
      }
    }
    return new Program(
        List.copyOf(asked),
        List.copyOf(files),
        Collections.unmodifiableMap(resolutions),
        strictness,
        workspace(ordered, strictness),
        List.of(),
        installed,
        false);
  }

  private Workspace workspace(List<Entry> entries, Program.Strictness usual) {
    Set<SourceFile> assigningFields = new HashSet<>();
    for (Entry entry : entries) {
      if (entry.tree != null && !entry.project.definesClassFields()) {
        assigningFields.add(entry.tree.file());
      }
    }
    if (projects.size() < 2) {
      return new Workspace(Map.of(), Map.of(), Set.of(), Set.of(), Set.copyOf(assigningFields));
    }
    Map<SourceFile, Path> configs = new HashMap<>();
    Map<SourceFile, Program.Strictness> otherStrictness = new HashMap<>();
    Set<SourceFile> privateScripts = new HashSet<>();
    Set<SourceFile> packaged = new HashSet<>();
    for (Entry entry : entries) {
      SyntaxTree tree = entry.tree;
      if (tree == null || tree.file().isLibrary()) {
        continue;
      }
      SourceFile file = tree.file();
      configs.put(file, entry.project.path());
      Program.Strictness own = strictnessOf.apply(entry.project);
      if (!own.equals(usual)) {
        otherStrictness.put(file, own);
      }
      if (!inputs.contains(entry)
          && projects.stream().anyMatch(it -> it.importsOutputOf(entry.project))) {
        packaged.add(file);
      }
      if (!tree.module()
          && !entry.shared
          && projects.stream().filter(it -> it.selects(file.path())).count() == 1) {
        privateScripts.add(file);
      }
    }
    return new Workspace(
        Map.copyOf(configs),
        Map.copyOf(otherStrictness),
        Set.copyOf(privateScripts),
        Set.copyOf(packaged),
        Set.copyOf(assigningFields));
  }

  private Entry entry(Path file, Project project) {
    return byRealPath.computeIfAbsent(
        disk.real(file),
        real -> {
          Entry entry =
              new Entry(
                  project,
                  parsers.parse(file, project.moduleDetection(file), project.skipsCheckOf(file)));
          pending.add(entry);
          return entry;
        });
  }

  private void follow(Entry from, SyntaxTree.Reference reference) {
    if (reference.kind().equals("lib")) {
      return;
    }
    Path path = reference.span().file().path();
    boolean types = reference.kind().equals("types");
    Path found =
        types
            ? from.project.resolver().referencedTypes(path, reference.target())
            : from.project.resolver().referencedPath(path, reference.target());
    if (found == null) {
      Problem problem = types ? Problem.TYPES_NOT_FOUND : Problem.FILE_NOT_FOUND;
      diagnostics.report(problem.at(reference.span(), reference.target()));
    } else {
      Entry target = entry(found, from.project.ownerOf(found));
      target.shared |= target.project != from.project;
      from.references.add(target);
    }
  }

  private void followImports(Entry from, SyntaxTree tree) {
    Set<String> required = new HashSet<>();
    for (Statement statement : tree.statements()) {
      if (statement instanceof Linkage.ImportRequire require) {
        required.add(require.module().text());
      }
    }
    for (Name name : tree.imports()) {
      String specifier = name.text();
      Path found =
          from.project
              .resolver()
              .module(tree.file().path(), specifier, required.contains(specifier));
      if (found != null) {
        Path file = sourceOf(found, tree);
        from.imports.put(specifier, entry(file, from.project.ownerOf(file)));
      } else if (specifier.startsWith(".") && FileNames.isBeyondLocale(specifier)) {
        diagnostics.report(Problem.BAD_PATH.at(name.span(), FileNames.remedy(specifier)));
      }
    }
  }

  /** A package that is read from its source gets its dependencies from theirs. */
  private Path sourceOf(Path found, SyntaxTree importer) {
    if (!fromSource.isEmpty() && fromSource.contains(PackageSources.folderOf(found))) {
      return PackageSources.sourceOf(found, disk);
    }
    return importer.file().isLibrary() && !importer.ambient()
        ? SourceMaps.sourceOf(found, disk)
        : found;
  }

  private static Map<String, SourceFile> resolutions(Entry entry) {
    Map<String, SourceFile> resolved = new LinkedHashMap<>();
    entry.imports.forEach(
        (specifier, target) -> {
          if (target.tree != null) {
            resolved.put(specifier, target.tree.file());
          }
        });
    return Collections.unmodifiableMap(resolved);
  }

  /** A depth-first order, without recursion: a chain of imports can be long. */
  private List<Entry> dependenciesFirst() {
    List<Entry> roots = new ArrayList<>(inputs);
    roots.addAll(ambient);
    List<Entry> ordered = new ArrayList<>();
    Set<Entry> seen = new HashSet<>();
    Deque<Entry> open = new ArrayDeque<>();
    Deque<Iterator<Entry>> remaining = new ArrayDeque<>(List.of(roots.iterator()));
    while (!open.isEmpty() || remaining.element().hasNext()) {
      if (remaining.element().hasNext()) {
        Entry next = remaining.element().next();
        if (seen.add(next)) {
          open.push(next);
          remaining.push(next.dependencies());
        }
      } else {
        remaining.pop();
        ordered.add(open.pop());
      }
    }
    return ordered;
  }
}
