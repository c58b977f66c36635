package dev.ts2java.translator.plan;

import dev.ts2java.frontend.ir.Body;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Definition;
import dev.ts2java.frontend.ir.Definitions;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.translator.analysis.TypeFacts;
import dev.ts2java.translator.analysis.types.ObjectFlow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * What code needs of the declarations that it uses, as far as that is known before any is planned.
 *
 * @param interfaces the object types that other values are used as
 * @param unused the anonymous types that no Java names, which take no name and no member from
 *     others
 */
record Needs(TypeFacts facts, Set<Integer> interfaces, Set<Integer> unused) {
  static final Needs NONE = of(TypeFacts.NONE, Set.of());

  static Needs of(TypeFacts facts, Set<Integer> unused) {
    Set<Integer> interfaces = new HashSet<>(facts.withBehaviour());
    facts.objectFlows().forEach(it -> interfaces.add(it.to().definition()));
    return new Needs(facts, interfaces, unused);
  }

  /**
   * The model in which each type extends those that it flows into, and holds what code stores in
   * it.
   */
  Model appliedTo(Model model) {
    Map<Integer, Set<Integer>> above = new HashMap<>();
    facts.objectFlows().stream()
        .filter(ObjectFlow::mayImplement)
        .forEach(
            it ->
                above
                    .computeIfAbsent(Definitions.idOf(it.from()), id -> new TreeSet<>())
                    .add(it.to().definition()));
    return new Model(
        model.definitions().stream()
            .map(it -> changed(it, above.getOrDefault(it.id(), Set.of())))
            .toList(),
        model.names(),
        model.modules());
  }

  private Definition changed(Definition it, Set<Integer> above) {
    if (!(it.body() instanceof Body.ObjectBody body)) {
      return it.body() instanceof Body.EnumBody closed && facts.isOpen(it.id())
          ? with(it, new Body.EnumBody(closed.constants(), true))
          : it;
    }
    List<Body.Supertype> all = new ArrayList<>(body.supertypes());
    above.forEach(id -> all.add(new Body.Supertype(new DataType.Defined(id, List.of()), true)));
    List<Body.Field> fields =
        body.fields().stream()
            .map(
                field ->
                    new Body.Field(
                        field.name(),
                        facts.mayHoldUndefined(it.id(), field.name())
                            ? field.type().optionalIf(true)
                            : field.type(),
                        field.doc(),
                        field.span()))
            .toList();
    return with(
        it, new Body.ObjectBody(fields, body.indexes(), body.forbidden(), body.methods(), all));
  }

  private static Definition with(Definition it, Body body) {
    return new Definition(
        it.id(),
        it.place(),
        it.variables(),
        it.defaults(),
        it.nullable(),
        it.doc(),
        it.span(),
        body);
  }
}
