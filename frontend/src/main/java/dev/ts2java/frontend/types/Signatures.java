package dev.ts2java.frontend.types;

import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.syntax.tree.TypeParameter;
import dev.ts2java.frontend.types.Type.Intrinsic;
import dev.ts2java.frontend.types.Type.Occurs;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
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

  /** With the type parameters of another that has as many, and else with those that fit it. */
  Callable alignedWith(CallSignature signature, CallSignature other) {
    List<Type.Variable> own = variablesOf(signature);
    List<Type.Variable> others = variablesOf(other);
    if (own.isEmpty() || own.size() == others.size()) {
      return read(signature, bind(signature, others::get));
    }
    Inference inference = new Inference(types, own);
    inference.infer(open(other).parameters(), open(signature).parameters());
    return read(
        signature,
        bind(
            signature,
            i -> Objects.requireNonNullElse(inference.resultFor(own.get(i)), Intrinsic.ANY)));
  }

  /** The signature that {@code f<A, B>} has; parameters that are left out take their defaults. */
  CallSignature instantiated(CallSignature signature, List<Type> arguments) {
    Signature node = signature.node();
    Environment at = signature.environment();
    for (int i = 0; i < node.typeParameters().size(); i++) {
      TypeParameter parameter = node.typeParameters().get(i);
      at =
          at.with(
              parameter,
              i < arguments.size()
                  ? arguments.get(i)
                  : types.evaluator.evaluate(parameter.defaultType(), at));
    }
    return new CallSignature(
        new Signature(node.span(), List.of(), node.parameters(), node.result()),
        at,
        signature.doc(),
        signature.body());
  }

  /** The type of a function with these overloads. */
  Type typeOf(List<CallSignature> overloads) {
    return new Structured.OfValue(
        () -> new Shape(Map.of(), List.of(), overloads, List.of()),
        overloads.stream()
            .flatMap(it -> types.evaluator.captured(it.node(), it.environment()).stream())
            .toList());
  }

  private static Environment bind(CallSignature signature, IntFunction<Type> argument) {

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
