package dev.ts2java.frontend.passes;

import dev.ts2java.frontend.ir.Model;
import java.util.List;

/** The passes that follow lowering, in order. */
public final class Passes {
  public static final List<Pass> ALL = List.of();

  private Passes() {}

  public static Model run(Model lowered) {
    Model model = lowered;
    for (Pass pass : ALL) {
      model = pass.change().apply(model);
    }
    return model;
  }
}
