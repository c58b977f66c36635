package dev.ts2java.frontend.program;

import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.program.Program.Strictness;
import dev.ts2java.frontend.source.CheckSwitch;
import dev.ts2java.frontend.source.Disk;
import dev.ts2java.frontend.source.Inputs;
import dev.ts2java.frontend.source.Project;
import dev.ts2java.frontend.syntax.ModuleDetection;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Future;

/** From the paths that were asked for to parsed files. */
public final class ProgramLoader {
  private ProgramLoader() {}

  /** Parses the inputs, which are files, folders or tsconfig files, and all that they reach. */
  public static Program load(List<Path> inputs, Diagnostics diagnostics) {
    return load(new Request(inputs), diagnostics);
  }

  public static Program load(Request request, Diagnostics diagnostics) {
    return load(request, Set.of(), diagnostics);
  }

  /** The same, where the packages in some folders are read from their TypeScript source. */
  public static Program load(Request request, Set<Path> fromSource, Diagnostics diagnostics) {
    // Loading may go on later, for installed types. What it says then is for nobody.
    Diagnostics loading = new Diagnostics();
    Disk disk = new Disk(loading, request.observer(), request.encoding());
    Inputs inputs = new Inputs(request.inputs(), disk, loading);
    Map<Path, Project> files = inputs.withProjects();
    try (ParserPool parsers = new ParserPool(request.encoding())) {
      FileGraph graph =
          new FileGraph(
              disk, parsers, project -> strictness(project, request), fromSource, loading);
      files.forEach(graph::addInput);
      Fragment fragment = request.fragment();
      if (fragment != null) {
        Project project = inputs.projectOf(fragment.path());
        files.put(fragment.path(), project);
        graph.addInput(fragment, project);
      }
      Strictness strictness = strictness(files, request, loading);
      files.values().forEach(graph::addProject);
      Program program = graph.load(strictness, new InstalledTypes(files, disk, graph, parsers));
      loading.all().forEach(diagnostics::report);
      return program;
    }
  }

  /** Parses the inputs alone, for their diagnostics, and returns how many files they are. */
  public static int checkSyntax(Request request, Diagnostics diagnostics) {
    Disk disk = new Disk(diagnostics, request.observer(), request.encoding());
    List<Path> files = new Inputs(request.inputs(), disk, diagnostics).files();
    Fragment fragment = request.fragment();
    try (ParserPool parsers = new ParserPool(request.encoding())) {
      for (Future<List<Diagnostic>> checked : files.stream().map(parsers::check).toList()) {
        LargeStack.await(checked).forEach(diagnostics::report);
      }
      if (fragment != null) {
        LargeStack.await(parsers.parse(fragment, ModuleDetection.BY_EXTENSION))
            .diagnostics()
            .forEach(diagnostics::report);
      }
    }
    return files.size() + (fragment == null ? 0 : 1);
  }

  /** A program is translated under one strictness: that of its first file. */
  private static Strictness strictness(
      Map<Path, Project> files, Request request, Diagnostics diagnostics) {
    List<Path> paths = List.copyOf(files.keySet());
    List<Strictness> each = files.values().stream().map(it -> strictness(it, request)).toList();
    for (int i = 1; i < each.size(); i++) {
      if (!each.get(i).equals(each.get(0))) {
        boolean fragment = request.fragment() != null && i == each.size() - 1;
        Object other = fragment ? SourceFile.STANDARD_INPUT : paths.get(i);
        diagnostics.report(Problem.MIXED_STRICTNESS.at(null, paths.get(0), other));
        break;
      }
    }
    return each.isEmpty() ? Strictness.DEFAULT : each.get(0);
  }

  private static Strictness strictness(Project project, Request request) {
    Map<CheckSwitch, Boolean> set = new HashMap<>(project.switches());
    set.putAll(request.switches());
    return Strictness.of(set);
  }
}
