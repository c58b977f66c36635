package dev.ts2java.translator.analysis.types;

import dev.ts2java.frontend.ir.Definitions;
import dev.ts2java.frontend.ir.Implementing;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.frontend.ir.Subtyping;
import dev.ts2java.frontend.ir.typing.Typing;
import java.util.List;
import java.util.Optional;

/**
 * A type that flows into another comes to implement it. An override may then keep its narrower
 * result, and a type guard narrow to a subtype, so the code has values of further types. This types
 * it once more, with those supertypes.
 */
public final class Refinement {
  private Refinement() {}

  /**
   * The same code with its narrower types and their flows; empty where no type has gained a
   * supertype.
   */
  public static Optional<Model> of(Model model, Definitions types, List<ObjectFlow> flows) {
    Subtyping declared = new Subtyping(types);
    List<ObjectFlow> asked =
        flows.stream()
            .filter(it -> it.mayImplement() && !declared.isSubtype(it.from(), it.to()))
            .toList();
    // Whether one holds may depend on the others, through the types of its members.
    Implementing implementing =
        new Implementing(new Definitions(ObjectFlow.declaredIn(model, asked)));
    List<ObjectFlow> holding =
        asked.stream().filter(it -> implementing.canOverride(it.from(), it.to())).toList();
    if (holding.isEmpty()) {
      return Optional.empty();
    }
    Model typed = Typing.run(ObjectFlow.declaredIn(model, holding));
    Subtyping refined = new Subtyping(new Definitions(typed));
    return Optional.of(
        typed.withFlows(
            typed.flows().stream()
                .filter(
                    it ->
                        !types.isObject(it.from().type())
                            || !refined.isSubtype(it.to().type(), it.from().type()))
                .toList()));
  }
}
