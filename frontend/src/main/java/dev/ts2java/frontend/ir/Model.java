package dev.ts2java.frontend.ir;

import java.nio.file.Path;
import java.util.List;

/**
 * The types of a program, fully evaluated.
 *
 * @param definitions every type that needs a declaration; each one's id is its position
 * @param names the named TypeScript types that stand for a definition
 * @param modules the code of each file, the one that is run last; none where only types are wanted
 */
public record Model(List<Definition> definitions, List<Named> names, List<ModuleCode> modules) {
  public static final Model EMPTY = new Model(List.of(), List.of(), List.of());

  /** A TypeScript name, qualified by its namespaces, and the file that declares it. */
  public record Named(Path source, String name, int definition) {}
}
