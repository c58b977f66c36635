package dev.ts2java.frontend.passes;

import dev.ts2java.frontend.diagnostics.Dump;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.frontend.ir.print.IrPrinter;
import dev.ts2java.frontend.ir.typing.Typing;
import java.util.List;

/** The passes that follow lowering, in order. */
public final class Passes {
  /** The name under which the IR can be dumped before the first pass. */
  public static final String LOWER = "lower";

  public static final List<Pass> ALL =
      List.of(
          new Pass("inline-awaited-values", InlineAwaitedValues::run),
          new Pass("merge-default-labels", MergeDefaultLabels::run),
          new Pass("sink-loop-counters", SinkLoopCounters::run),
          new Pass("mark-growing-strings", MarkGrowingStrings::run),
          new Pass("typing", Typing::run),
          // These ask for types and members, and type what they add.
          new Pass("snapshot-spreads", SnapshotSpreads::run),
          new Pass("expand-updates", ExpandUpdates::run),
          new Pass("fix-evaluation-order", FixEvaluationOrder::run));

  private Passes() {}

  public static Model run(Model lowered) {
    Model model = dumped(LOWER, lowered);
    for (Pass pass : ALL) {
      model = dumped(pass.name(), pass.change().apply(model));
    }
    return model;
  }

  private static Model dumped(String pass, Model model) {
    Dump.after(pass, () -> IrPrinter.print(model));
    return model;
  }
}
