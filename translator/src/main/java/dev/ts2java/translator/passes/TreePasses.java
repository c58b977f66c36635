package dev.ts2java.translator.passes;

import dev.ts2java.frontend.diagnostics.Dump;
import dev.ts2java.translator.java.CodeClass;
import dev.ts2java.translator.java.TreeRewriter;
import dev.ts2java.translator.java.Workers;
import dev.ts2java.translator.plan.CodePlan;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The passes over the Java tree, in their order. */
public final class TreePasses {
  /**
   * One pass, by the name that the debug switch knows. It gives what rewrites each class, on any
   * thread. One that {@code surveys} first sees all classes as the earlier passes have left them.
   */
  public record Pass(
      String name,
      boolean surveys,
      BiFunction<List<CodeClass>, CodePlan, UnaryOperator<CodeClass>> start) {}

  /** The first Java with patterns in a {@code switch}. */
  private static final int PATTERNS = 21;

  public static final List<Pass> ALL =
      List.of(
          // First, since the later ones follow the order in which the finished Java evaluates.
          each("flatten-sequences", plan -> new FlattenSequences()),
          new Pass("extract-initializers", false, (classes, plan) -> ExtractInitializers::in),
          // Before any pass adds a lambda, which may not read such a variable.
          each("drop-cells", plan -> new DropCells()),
          each("chain-optionals", ChainOptionals::new),
          each("unwrap-once", plan -> new UnwrapOnce()),
          // Before the null checks: a pattern variable needs none, and the Checker follows its
          // members.
          new Pass("bind-casts", false, (classes, plan) -> BindCasts::in),
          each("inline-temporaries", plan -> new InlineTemporaries()),
          each("name-long-expressions", NameLongExpressions::new),
          each("split-choices", plan -> new SplitChoices()),
          // From here on, no pass changes what the Checker knows at a use.
          new Pass("insert-null-checks", true, (classes, plan) -> InsertNullChecks.in(classes)),
          each("drop-conversions", DropConversions::new),
          each("drop-initial-values", plan -> new DropInitialValues()),
          each("use-lookups", plan -> new UseLookups()),
          each("use-characters", plan -> new UseCharacters()),
          each("simplify-conditions", plan -> new SimplifyConditions()),
          new Pass(
              "pattern-switches",
              false,
              (classes, plan) ->
                  it ->
                      plan.plan().options().release() < PATTERNS
                          ? it
                          : it.rewrite(new PatternSwitches(plan))),
          each("infer-type-arguments", plan -> new InferTypeArguments()),
          each("switch-expressions", SwitchExpressions::new),
          new Pass("use-method-references", true, UseMethodReferences::in));

  private TreePasses() {}

  /**
   * Takes each class through as many passes at a time as it can, while its tree is in the
   * processor's cache. The listener gets the classes after the pass that the debug switch names.
   */
  public static List<CodeClass> run(
      List<CodeClass> given,
      CodePlan plan,
      Workers workers,
      BiConsumer<String, List<CodeClass>> listener) {
    List<CodeClass> classes = given;
    Function<CodeClass, CodeClass> waiting = Function.identity();
    for (int i = 0; i < ALL.size(); i++) {
      Pass pass = ALL.get(i);
      waiting = waiting.andThen(pass.start().apply(classes, plan));
      if (i + 1 == ALL.size() || ALL.get(i + 1).surveys() || Dump.requested() != null) {
        classes = workers.map(classes, waiting);
        waiting = Function.identity();
        listener.accept(pass.name(), classes);
      }
    }
    return classes;
  }

  private static Pass each(String name, Function<CodePlan, TreeRewriter> pass) {
    return new Pass(name, false, (classes, plan) -> it -> it.rewrite(pass.apply(plan)));
  }
}
