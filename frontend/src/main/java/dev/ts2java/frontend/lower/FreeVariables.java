package dev.ts2java.frontend.lower;

import dev.ts2java.frontend.ir.Body;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.DataTypes;
import dev.ts2java.frontend.ir.TypeUse;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Closes a definition. A type that is computed from generic code may name a variable that its class
 * does not have, and in Java that then stands for any value.
 */
final class FreeVariables {
  private FreeVariables() {}

  static Body without(Body body, List<String> own) {
    if (body instanceof Body.ObjectBody it) {
      return new Body.ObjectBody(
          it.fields().stream()
              .map(
                  each ->
                      new Body.Field(
                          each.name(), closed(each.type(), own), each.doc(), each.span()))
              .toList(),
          it.indexes().stream()
              .map(each -> new DataType.Dictionary(each.key(), closed(each.value(), own)))
              .toList(),
          it.forbidden(),
          it.methods().stream()
              .map(each -> new Body.Method(each.name(), closed(each.signature(), own), each.doc()))
              .toList(),
          it.supertypes());
    } else if (body instanceof Body.UnionBody it) {
      return new Body.UnionBody(
          it.members().stream().map(each -> closed(TypeUse.of(each), own).type()).toList());
    } else if (body instanceof Body.TupleBody it) {
      return new Body.TupleBody(closed(it.items(), own));
    }
    return body instanceof Body.FunctionBody it ? closed(it, own) : body;
  }

  private static Body.FunctionBody closed(Body.FunctionBody function, List<String> outer) {
    List<String> own = Stream.concat(outer.stream(), function.variables().stream()).toList();
    TypeUse result = function.result();
    return new Body.FunctionBody(
        function.variables(),
        closed(function.parameters(), own),
        result == null ? null : closed(result, own));
  }

  private static List<Body.Item> closed(List<Body.Item> items, List<String> own) {
    return items.stream()
        .map(it -> new Body.Item(it.name(), closed(it.type(), own), it.optional(), it.rest()))
        .toList();
  }

  private static TypeUse closed(TypeUse use, List<String> own) {
    return closed(use, own::contains);
  }

  static TypeUse closed(TypeUse use, Predicate<String> inScope) {
    if (use.type() instanceof DataType.Scalar) {
      return use;
    }
    Map<String, TypeUse> free = new HashMap<>();
    DataTypes.within(use.type())
        .forEach(
            it -> {
              if (it instanceof DataType.Variable variable && !inScope.test(variable.name())) {
                free.put(variable.name(), TypeUse.ANY);
              }
            });
    return free.isEmpty() ? use : DataTypes.substitute(use, free);
  }
}
