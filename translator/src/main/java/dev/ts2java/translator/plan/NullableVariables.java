package dev.ts2java.translator.plan;

import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Definition;
import dev.ts2java.frontend.ir.Mentions;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.frontend.ir.TypeUse;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the type parameters that some use makes nullable, directly or through other ones. */
final class NullableVariables {
  private record Parameter(int definition, String name) {}

  private final Set<Parameter> nullable = new HashSet<>();

  NullableVariables(Model model) {
    Map<Parameter, List<Parameter>> flowsInto = new HashMap<>();
    Deque<Parameter> pending = new ArrayDeque<>();
    for (Definition user : model.definitions()) {
      Stream<TypeUse> defaults =
          Mentions.in(TypeUse.of(new DataType.Defined(user.id(), user.defaults())));
      for (TypeUse use : Stream.concat(Mentions.in(user.body()), defaults).toList()) {
        if (use.type() instanceof DataType.Defined used) {
          for (int i = 0; i < used.arguments().size(); i++) {
            Parameter parameter =
                new Parameter(
                    used.definition(),
                    model.definitions().get(used.definition()).variables().get(i));
            TypeUse argument = used.arguments().get(i);
            if (argument.nullable()) {
              pending.add(parameter);
            } else if (argument.type() instanceof DataType.Variable it) {
              flowsInto
                  .computeIfAbsent(new Parameter(user.id(), it.name()), key -> new ArrayList<>())
                  .add(parameter);
            }
          }
        }
      }
    }
    while (!pending.isEmpty()) {
      Parameter parameter = pending.remove();
      if (nullable.add(parameter)) {
        pending.addAll(flowsInto.getOrDefault(parameter, List.of()));
      }
    }
  }

  boolean contains(Definition definition, String variable) {
    return nullable.contains(new Parameter(definition.id(), variable));
  }
}
