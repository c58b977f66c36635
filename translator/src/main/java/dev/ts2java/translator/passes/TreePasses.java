package dev.ts2java.translator.passes;

import dev.ts2java.translator.java.CodeClass;
import dev.ts2java.translator.java.TreeRewriter;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The passes over the Java tree, in their order. */
public final class TreePasses {
  /**
   * One pass, by the name that the debug switch knows. It first sees all classes, and gives what
   * then rewrites each of them, on any thread.
   */
  public record Pass(String name, Function<List<CodeClass>, UnaryOperator<CodeClass>> start) {}

  public static final List<Pass> ALL =
      List.of(
          // First, since the later ones follow the order in which the finished Java evaluates.
          each("flatten-sequences", FlattenSequences::new),
          new Pass("extract-initializers", classes -> ExtractInitializers::in),
          // Before the null checks: a pattern variable needs none, and the Checker follows its
          // members.
          new Pass("bind-casts", classes -> BindCasts::in),
          new Pass("insert-null-checks", InsertNullChecks::in),
          each("drop-conversions", DropConversions::new),
          each("simplify-conditions", SimplifyConditions::new));

  private TreePasses() {}

  private static Pass each(String name, Supplier<TreeRewriter> pass) {
    return new Pass(name, classes -> it -> it.rewrite(pass.get()));
  }
}
