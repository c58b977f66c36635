package dev.ts2java.frontend.program;

import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.program.Program.Strictness;
import dev.ts2java.frontend.source.Disk;
import dev.ts2java.frontend.source.Inputs;
import dev.ts2java.frontend.source.Project;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;

/** From the paths that were asked for to parsed files. */
public final class ProgramLoader {
  private ProgramLoader() {}

  /** Parses the inputs, which are files, folders or tsconfig files, and all that they reach. */
  public static Program load(List<Path> inputs, Diagnostics diagnostics) {
    Disk disk = new Disk(diagnostics);
    Map<Path, Project> files = new Inputs(inputs, disk, diagnostics).withProjects();
    Strictness strictness = strictness(files, diagnostics);
    try (ParserPool parsers = new ParserPool()) {
      FileGraph graph = new FileGraph(disk, parsers, diagnostics);
      files.forEach((file, project) -> graph.addInput(file, project.resolver()));
      for (Project project : new LinkedHashSet<>(files.values())) {
        project
            .ambientFiles(diagnostics)
            .forEach(file -> graph.addAmbient(file, project.resolver()));
      }
      return graph.load(strictness);
    }
  }

  /** Parses the inputs alone, for their diagnostics, and returns how many files they are. */
  public static int checkSyntax(List<Path> inputs, Diagnostics diagnostics) {
    List<Path> files = new Inputs(inputs, new Disk(diagnostics), diagnostics).files();
    try (ParserPool parsers = new ParserPool()) {
      for (Future<List<Diagnostic>> checked : files.stream().map(parsers::check).toList()) {
        LargeStack.await(checked).forEach(diagnostics::report);
      }
    }
    return files.size();
  }

  /** A program has one strictness: that of its first file. */
  private static Strictness strictness(Map<Path, Project> files, Diagnostics diagnostics) {
    List<Path> paths = List.copyOf(files.keySet());
    List<Strictness> each =
        files.values().stream().map(it -> Strictness.of(it.switches())).toList();
    for (int i = 1; i < each.size(); i++) {
      if (!each.get(i).equals(each.get(0))) {
        diagnostics.report(Problem.MIXED_STRICTNESS.at(null, paths.get(0), paths.get(i)));
        break;
      }
    }
    return each.isEmpty() ? Strictness.DEFAULT : each.get(0);
  }
}
