package dev.ts2java.frontend.lower;

import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.ir.ModuleCode;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Linkage;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Nodes;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files whose code is translated, and how they load each other. */
public final class ModuleGraph {
  private final Map<SourceFile, SyntaxTree> trees = new HashMap<>();
  private final IdentityHashMap<SyntaxTree, List<SyntaxTree>> imports = new IdentityHashMap<>();
  private final Set<SourceFile> imported = new HashSet<>();
  private final Program program;

  private final List<SyntaxTree> loaded = new ArrayList<>();

  public ModuleGraph(Program program) {
    this.program = program;
    program.files().stream().filter(it -> !it.ambient()).forEach(it -> trees.put(it.file(), it));
    program.inputs().forEach(this::load);
  }

  /** The same files and imports in a rewritten program, whose code may name fewer of them. */
  public ModuleGraph(ModuleGraph written, Program rewritten) {
    this.program = rewritten;
    rewritten.files().forEach(it -> trees.put(it.file(), it));
    imported.addAll(written.imported);
    for (SyntaxTree file : written.loaded) {
      loaded.add(treeOf(file));
      imports.put(treeOf(file), written.importsOf(file).stream().map(this::treeOf).toList());
    }
  }

  private SyntaxTree treeOf(SyntaxTree written) {
    return Objects.requireNonNull(trees.get(written.file()));
  }

  /** Each after those that it imports, where cycles allow. */
  public List<SyntaxTree> loaded() {
    return Collections.unmodifiableList(loaded);
  }

  /** Adds a file and those that it loads. A declaration file has nothing to load. */
  public void load(SourceFile file) {
    SyntaxTree tree = trees.get(file);
    if (tree != null) {
      load(tree);
    }
  }

  private void load(SyntaxTree file) {
    if (!imports.containsKey(file)) {
      Map<String, SourceFile> targets = program.resolutions().getOrDefault(file.file(), Map.of());
      imports.put(
          file,
          file.statements().stream()
              .flatMap(it -> Stream.ofNullable(loadedBy(it, file)))
              .map(it -> trees.get(targets.get(it.text())))
              .filter(Objects::nonNull)
              .toList());
      for (SyntaxTree it : importsOf(file)) {
        imported.add(it.file());
        load(it);
      }
      loaded.add(file);
    }
  }

  /** As for tsc, an import of which no value is used loads nothing. */
  private @Nullable Name loadedBy(Statement statement, SyntaxTree file) {
    if (statement instanceof Linkage.Import it && !it.typeOnly()) {
      Set<String> names =
          Stream.concat(
                  Stream.of(it.defaultName(), it.namespace()).filter(Objects::nonNull),
                  it.named().stream().map(Linkage.Specifier::alias))
              .map(Name::text)
              .collect(Collectors.toSet());
      Predicate<Node> uses =
          node ->
              (node instanceof Expression.Identifier name && names.contains(name.name()))
                  || (node instanceof Linkage.ExportNames again
                      && again.named().stream()
                          .anyMatch(each -> names.contains(each.name().text())));
      return names.isEmpty()
              || file.statements().stream()
                  .anyMatch(each -> Nodes.contains(each, uses, node -> true))
          ? it.module()
          : null;
    } else if (statement instanceof Linkage.ExportNames it && !it.typeOnly()) {
      return it.module();
    }
    return statement instanceof Linkage.ExportAll it && !it.typeOnly() ? it.module() : null;
  }

  public List<SyntaxTree> importsOf(SyntaxTree file) {
    return imports.getOrDefault(file, List.of());
  }

  public ModuleCode.Start startOf(SyntaxTree file) {
    boolean runs =
        program.inputs().contains(file.file())
            && file.statements().stream().anyMatch(Executable::acts);
    return !runs
        ? ModuleCode.Start.ON_LOAD
        : imported.contains(file.file()) ? ModuleCode.Start.ON_LOAD_OR_MAIN : ModuleCode.Start.MAIN;
  }
}
