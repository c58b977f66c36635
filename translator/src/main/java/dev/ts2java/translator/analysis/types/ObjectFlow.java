package dev.ts2java.translator.analysis.types;

import dev.ts2java.frontend.ir.Body;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Definition;
import dev.ts2java.frontend.ir.Definitions;
import dev.ts2java.frontend.ir.Model;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * A value of one type is used as one of an object type, which so has to be an interface. Where the
 * first does not implement it in the end, its values get a view.
 *
 * @param mayImplement whether the first may be given the second as a supertype
 */
public record ObjectFlow(DataType from, DataType.Defined to, boolean mayImplement) {
  /** The model in which each type extends those that it flows into, where it may. */
  public static Model declaredIn(Model model, List<ObjectFlow> flows) {
    Map<Integer, Set<Integer>> above = new HashMap<>();
    flows.stream()
        .filter(ObjectFlow::mayImplement)
        .forEach(
            it ->
                above
                    .computeIfAbsent(Definitions.idOf(it.from()), id -> new TreeSet<>())
                    .add(it.to().definition()));
    return model.withDefinitions(
        model.definitions().stream()
            .map(it -> extended(it, above.getOrDefault(it.id(), Set.of())))
            .toList());
  }

  private static Definition extended(Definition it, Set<Integer> above) {
    if (above.isEmpty() || !(it.body() instanceof Body.ObjectBody body)) {
      return it;
    }
    List<Body.Supertype> all = new ArrayList<>(body.supertypes());
    above.forEach(id -> all.add(new Body.Supertype(new DataType.Defined(id, List.of()), true)));
    return it.withBody(
        new Body.ObjectBody(body.fields(), body.indexes(), body.forbidden(), body.methods(), all));
  }
}
