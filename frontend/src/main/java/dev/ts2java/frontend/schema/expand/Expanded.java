package dev.ts2java.frontend.schema.expand;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Argument;
import dev.ts2java.frontend.lower.ModuleGraph;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.syntax.tree.Binding;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A program whose schemas are plain types and functions, with the constants that hold their rules.
 *
 * @param loading the files whose code is translated, also those that only a type has led to
 * @param constants each after those of its own file that it names
 * @param unread the rules that the option {@code schemas} would have read, each with a place
 */
public record Expanded(
    Program program, ModuleGraph loading, List<Declared> constants, Map<String, Span> unread) {
  /**
   * One constant.
   *
   * @param variable what code calls it, declared with its type; null where it has none
   * @param claim how strong its right is to be the schema that its class is read by
   * @param defaults the properties for which it has a default
   */
  public record Declared(
      int id,
      String name,
      Span span,
      @Nullable Span doc,
      Argument.Rules rules,
      Binding.@Nullable Identifier variable,
      boolean exported,
      Claim claim,
      Set<String> defaults) {}

  /** The rights to a class, strongest first. */
  public enum Claim {
    /** The class exists for this named schema, or the author has said that it parses to it. */
    NAMED,
    /** The author has an alias of its output, by which JSON will be read. */
    ALIASED,
    /** The class exists for this object inside another schema. */
    NESTED,
    NONE
  }
}
