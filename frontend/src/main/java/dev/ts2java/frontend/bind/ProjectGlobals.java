package dev.ts2java.frontend.bind;

import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.program.Workspace;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Keeps apart the globals that two projects declare under one name, which never meet in tsc. The
 * first project's stays global, and each other gets a scope in front of the globals.
 */
final class ProjectGlobals {
  private final Scope globals;
  private final Map<Path, Scope> scopes = new HashMap<>();
  private Workspace workspace = Workspace.ONE_PROJECT;

  ProjectGlobals(Scope globals) {
    this.globals = globals;
  }

  /** A name that a built-in or a shared file has too is merged, as it is in each project. */
  void separate(Program program, Set<String> builtIns) {
    workspace = program.workspace();
    if (workspace.privateScripts().isEmpty()) {
      return;
    }
    Set<String> shared = new HashSet<>(builtIns);
    for (SyntaxTree tree : program.files()) {
      if (!tree.module() && !workspace.privateScripts().contains(tree.file())) {
        namesIn(tree.statements()).forEach(shared::add);
      }
      for (Statement statement : tree.statements()) {
        if (statement instanceof Declaration.Global global) {
          namesIn(global.body()).forEach(shared::add);
        }
      }
    }
    Map<String, Path> firstIn = new HashMap<>();
    for (SyntaxTree tree : program.files()) {
      Path config = workspace.configs().get(tree.file());
      if (config != null && workspace.privateScripts().contains(tree.file())) {
        for (String name : namesIn(tree.statements()).toList()) {
          if (!shared.contains(name)
              && !firstIn.computeIfAbsent(name, key -> config).equals(config)) {
            scopes
                .computeIfAbsent(config, key -> new Scope(globals, globals.owner))
                .locals
                .computeIfAbsent(name, key -> new Symbol(key, globals.owner));
          }
        }
      }
    }
  }

  /** The outermost scope of a file, apart from the built-ins. */
  Scope around(SourceFile file) {
    return scopes.getOrDefault(workspace.configs().get(file), globals);
  }

  /** Whether a scope is one that this has put in front of the globals. */
  boolean has(Scope scope) {
    return scopes.containsValue(scope);
  }

  private static Stream<String> namesIn(List<Statement> statements) {
    return statements.stream().flatMap(ProjectGlobals::namesIn);
  }

  private static Stream<String> namesIn(Statement statement) {
    if (statement instanceof Declaration.Variables it) {
      return it.variables().stream()
          .flatMap(variable -> Binder.namesIn(variable.binding()))
          .map(Binding.Identifier::name);
    }
    Name name = statement instanceof Declaration it ? Binder.nameOf(it) : null;
    return name == null ? Stream.empty() : Stream.of(name.text());
  }
}
