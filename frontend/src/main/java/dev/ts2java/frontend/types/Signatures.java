package dev.ts2java.frontend.types;

import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.syntax.tree.TypeParameter;
import dev.ts2java.frontend.types.Type.Intrinsic;
import dev.ts2java.frontend.types.Type.Occurs;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the parameters and the result of a signature. */
public final class Signatures {
  /**
   * A signature with its type parameters bound.
   *
   * @param parameters a tuple or an array, or whatever a lone rest parameter is declared as
   * @param self the type of a {@code this} parameter
   * @param guarded T in a result {@code x is T}
   */
  public record Callable(
      Type parameters, Type result, @Nullable Type self, @Nullable Type guarded) {}

  private final Types types;

  Signatures(Types types) {
    this.types = types;
  }

  /** The signature's own type parameters. */
  public List<Type.Variable> variablesOf(CallSignature signature) {
    return signature.node().typeParameters().stream().map(References::variable).toList();
  }

  /** With each type parameter standing for itself. */
  public Callable open(CallSignature signature) {
    return read(
        signature,
        types.references.withVariables(signature.node().typeParameters(), signature.environment()));
  }

  /** With each type parameter at its constraint. */
  Callable atConstraints(CallSignature signature) {
    Environment at = bind(signature, i -> Intrinsic.UNKNOWN);
    for (TypeParameter parameter : signature.node().typeParameters()) {
      if (parameter.constraint() != null) {
        at = at.with(parameter, types.evaluator.evaluate(parameter.constraint(), at));
      }
    }
    return read(signature, at);
  }

  /** With the type parameters of another that has as many, and else with {@code any} for each. */
  Callable alignedWith(CallSignature signature, CallSignature other) {
    List<Type.Variable> variables = variablesOf(other);
    boolean same = variables.size() == signature.node().typeParameters().size();
    return read(signature, bind(signature, i -> same ? variables.get(i) : Intrinsic.ANY));
  }

  private static Environment bind(
      CallSignature signature, java.util.function.IntFunction<Type> argument) {
    Environment at = signature.environment();
    List<TypeParameter> parameters = signature.node().typeParameters();
    for (int i = 0; i < parameters.size(); i++) {
      at = at.with(parameters.get(i), argument.apply(i));
    }
    return at;
  }

  private Callable read(CallSignature signature, Environment at) {
    List<Type.Element> elements = new ArrayList<>();
    Type self = null;
    for (Signature.Parameter parameter : signature.node().parameters()) {
      String name = parameter.binding() instanceof Binding.Identifier it ? it.name() : null;
      Type type = types.values.declaredType(parameter.type(), parameter.initializer(), false, at);
      if (Environment.THIS.equals(name)) {
        self = type;
      } else {
        boolean optional = parameter.optional() || parameter.initializer() != null;
        elements.add(
            new Type.Element(
                type,
                parameter.rest() ? Occurs.SPREAD : optional ? Occurs.OPTIONAL : Occurs.ONCE,
                name));
      }
    }
    boolean onlyRest = elements.size() == 1 && elements.get(0).occurs() == Occurs.SPREAD;
    Type guarded =
        signature.node().result() instanceof TypeNode.Guard guard && guard.type() != null
            ? types.evaluator.evaluate(guard.type(), at)
            : null;
    return new Callable(
        onlyRest ? elements.get(0).type() : types.tuples.of(elements, false),
        result(signature, at),
        self,
        guarded);
  }

  private Type result(CallSignature signature, Environment at) {
    Type made = signature.made();
    if (made != null) {
      return made;
    }
    if (signature.node().result() == null && signature.body() != null) {
      // The result is only needed, and so only reported, where something looks at it.
      return types.values.uninferred(signature.node().span());
    }
    return types.evaluator.evaluate(signature.node().result(), at);
  }
}
