package dev.ts2java.translator.plan;

import dev.ts2java.frontend.ir.Body;
import dev.ts2java.frontend.ir.Definition;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.translator.analysis.TypeFacts;
import dev.ts2java.translator.analysis.types.ObjectFlow;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What code needs of the declarations that it uses, as far as that is known before any is planned.
 *
 * @param interfaces the object types that other values are used as
 */
record Needs(TypeFacts facts, Set<Integer> interfaces) {
  static final Needs NONE = of(TypeFacts.NONE);

  static Needs of(TypeFacts facts) {
    Set<Integer> interfaces = new HashSet<>(facts.withBehaviour());
    facts.objectFlows().forEach(it -> interfaces.add(it.to().definition()));
    return new Needs(facts, interfaces);
  }

  /**
   * The model in which each type extends those that it flows into, and holds what code stores in
   * it.
   */
  Model appliedTo(Model model) {
    return model.withDefinitions(
        ObjectFlow.declaredIn(model, facts.objectFlows()).definitions().stream()
            .map(this::widened)
            .toList());
  }

  private Definition widened(Definition it) {
    if (!(it.body() instanceof Body.ObjectBody body)) {
      return it.body() instanceof Body.EnumBody closed && facts.isOpen(it.id())
          ? it.withBody(new Body.EnumBody(closed.constants(), true))
          : it;
    }
    List<Body.Field> fields =
        body.fields().stream()
            .map(
                field ->
                    new Body.Field(
                        field.name(),
                        field.type().optionalIf(facts.mayHoldUndefined(it.id(), field.name())),
                        field.doc(),
                        field.span()))
            .toList();
    return it.withBody(
        new Body.ObjectBody(
            fields, body.indexes(), body.forbidden(), body.methods(), body.supertypes()));
  }
}
