package dev.ts2java.translator.emit;

import dev.ts2java.frontend.diagnostics.Span;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The Java for one run, not yet written anywhere. */
public record GeneratedCode(
    List<Source> sources, List<TypeEntry> types, List<ModuleEntry> modules) {
  /**
   * One Java file.
   *
   * @param path relative to the output folder, with forward slashes
   * @param origins where its parts come from, keyed by a class's canonical name, or by that name,
   *     {@code #} and a member's
   */
  public record Source(String path, String text, Map<String, Span> origins) {}

  /** A named TypeScript type and its class; {@code members} maps properties to accessors. */
  public record TypeEntry(Path source, String name, String java, Map<String, String> members) {}

  /** A TypeScript file and the class of its functions and variables. */
  public record ModuleEntry(Path source, String java) {}
}
