package dev.ts2java.frontend.program;

import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.source.Disk;
import dev.ts2java.frontend.source.LibFolder;
import dev.ts2java.frontend.source.Project;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Goes on loading a program, with the {@code @types} and TypeScript that lie above its inputs. */
public final class InstalledTypes {
  private record Start(Path folder, Project project) {}

  private final Map<Path, Project> inputs;
  private final Disk disk;
  private final FileGraph graph;
  private final ParserPool parsers;

  InstalledTypes(Map<Path, Project> inputs, Disk disk, FileGraph graph, ParserPool parsers) {
    this.inputs = inputs;
    this.disk = disk;
    this.graph = graph;
    this.parsers = parsers;
  }

  synchronized Optional<Program> addTo(Program program, Diagnostics diagnostics) {
    try (parsers) {
      addTypePackages();
      Program wider = graph.load(program.strictness(), null);
      List<SyntaxTree> platform =
          LibFolder.above(inputs.keySet(), disk)
              .map(folder -> platform(folder, wider, diagnostics))
              .orElse(List.of());
      return platform.isEmpty() && wider.files().size() == program.files().size()
          ? Optional.empty()
          : Optional.of(wider.withPlatform(platform));
    }
  }

  private void addTypePackages() {
    Set<Start> seen = new HashSet<>();
    inputs.forEach(
        (input, project) -> {
          if (seen.add(new Start(Disk.folderOf(input), project))) {
            project.unlistedTypes(input).forEach(it -> graph.addAmbient(it, project));
          }
        });
  }

  private List<SyntaxTree> platform(LibFolder folder, Program program, Diagnostics diagnostics) {
    Set<String> names = new LinkedHashSet<>();
    for (Project project : new LinkedHashSet<>(inputs.values())) {
      names.addAll(project.libs(folder, diagnostics));
    }
    program.files().forEach(tree -> names.addAll(LibFiles.referencedBy(tree)));
    return new LibFiles(folder, graph, parsers).load(List.copyOf(names));
  }
}
