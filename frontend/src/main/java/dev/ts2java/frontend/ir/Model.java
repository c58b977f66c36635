package dev.ts2java.frontend.ir;

import dev.ts2java.frontend.diagnostics.SourceFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * The types of a program, fully evaluated.
 *
 * @param definitions every type that needs a declaration; each one's id is its position
 * @param names the named TypeScript types that stand for a definition
 * @param modules the code of each file, the one that is run last; none where only types are wanted
 * @param imports the files that each file imports, for their types or their code
 * @param flows what the typing pass has found
 */
public record Model(
    List<Definition> definitions,
    List<Named> names,
    List<ModuleCode> modules,
    Map<SourceFile, List<SourceFile>> imports,
    List<ValueFlow> flows) {
  public static final Model EMPTY = new Model(List.of(), List.of(), List.of());

  public Model(List<Definition> definitions, List<Named> names, List<ModuleCode> modules) {
    this(definitions, names, modules, Map.of(), List.of());
  }

  public Model withDefinitions(List<Definition> changed) {
    return new Model(changed, names, modules, imports, flows);
  }

  public Model withModules(List<ModuleCode> changed) {
    return new Model(definitions, names, changed, imports, flows);
  }

  public Model withImports(Map<SourceFile, List<SourceFile>> changed) {
    return new Model(definitions, names, modules, changed, flows);
  }

  public Model withFlows(List<ValueFlow> changed) {
    return new Model(definitions, names, modules, imports, changed);
  }

  /** A TypeScript name, qualified by its namespaces, and the file that declares it. */
  public record Named(Path source, String name, int definition) {}
}
