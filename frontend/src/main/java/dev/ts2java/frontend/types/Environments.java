package dev.ts2java.frontend.types;

import dev.ts2java.frontend.bind.Scope;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Routine;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The environment at each place in code, where every type parameter stands for itself. */
public final class Environments {
  private final Types types;
  private final Map<Scope, Environment> known = new HashMap<>();

  Environments(Types types) {
    this.types = types;
  }

  public Environment at(Node code) {
    return in(types.names.outlineOf(code).scopeOf(code));
  }

  public Environment in(Scope scope) {
    Scope parent = scope.parent();
    Node opener = scope.opener();
    if (parent == null || opener == null) {
      return new Environment(scope);
    }
    Environment at = known.get(scope);
    if (at == null) {
      at = enter(opener, in(parent).movedTo(scope));
      known.put(scope, at);
    }
    return at;
  }

  private Environment enter(Node opener, Environment outer) {
    Routine routine = Routine.of(opener);
    if (routine != null) {
      return types.parameters.bind(routine.signature().typeParameters(), outer);
    } else if (opener instanceof Declaration.ClassDeclaration it) {
      Environment inside = types.parameters.bind(it.typeParameters(), outer);
      List<Type> own = List.copyOf(types.parameters.variables(it.typeParameters(), outer));
      Symbol symbol = types.names.outlineOf(it).symbolOf(it);
      Type self =
          types.parameters.bounded(
              Environment.THIS, it.span(), () -> types.references.apply(symbol, own));
      return inside.with(Environment.THIS, self, null);
    }
    return outer;
  }

  /** A type that was inferred at a place in code, as it is in one instantiation of that place. */
  Type carried(Type inferred, Node code, Environment to) {
    Map<Type.Variable, Type> arguments = new HashMap<>();
    at(code)
        .bindings()
        .forEach(
            (name, own) -> {
              Environment.Bound bound = to.find(name);
              if (own instanceof Type.Variable it && bound != null && !own.equals(bound.type())) {
                arguments.put(it, bound.type());
              }
            });
    return types.substitution.apply(inferred, arguments);
  }
}
