package dev.ts2java.translator.emit;

import dev.ts2java.frontend.diagnostics.Span;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * The Java for one run, not yet written anywhere.
 *
 * @param checks how many places have a run-time check that TypeScript does not have
 * @param bound the declarations of the methods that it calls in the user's classes, by class
 */
public record GeneratedCode(
    List<Source> sources,
    List<TypeEntry> types,
    List<ModuleEntry> modules,
    int checks,
    Map<String, List<String>> bound) {
  /** Java without code. */
  public GeneratedCode(List<Source> sources, List<TypeEntry> types, List<ModuleEntry> modules) {
    this(sources, types, modules, 0, Map.of());
  }

  /**
   * One Java file.
   *
   * @param path relative to the output folder, with forward slashes
   * @param origins where its parts come from, keyed by a class's canonical name, or by that name,
   *     {@code #} and a member's
   */
  public record Source(String path, String text, Map<String, Span> origins) {
    /** The key of the statement that a line of the Java comes from. */
    public static String line(long number) {
      return "line " + number;
    }
  }

  /** A named TypeScript type and its class; {@code members} maps properties to accessors. */
  public record TypeEntry(Path source, String name, String java, Map<String, String> members) {}

  /** A TypeScript file and the class of its functions and variables. */
  public record ModuleEntry(Path source, String java) {}
}
