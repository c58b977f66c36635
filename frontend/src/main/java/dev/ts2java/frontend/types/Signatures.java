package dev.ts2java.frontend.types;

import dev.ts2java.frontend.bind.Binder;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the parameters and the result of a signature, and instantiates a generic one. */
public final class Signatures {
  /** The prefix under which a parameter's type is bound, for {@code typeof} after it. */
  public static final String VALUE = "typeof ";

  private final Types types;

  Signatures(Types types) {
    this.types = types;
  }

  /** The type parameters that a call has to give or infer. */
  public List<Type.Variable> variablesOf(CallSignature signature) {
    if (!signature.adopted().isEmpty()) {
      return signature.adopted();
    }
    List<Type.Variable> variables = signature.variables;
    if (variables == null) {
      variables = types.parameters.variables(signature.typeParameters(), signature.environment());
      signature.variables = variables;
    }
    return variables;
  }

  /** With each type parameter standing for itself. */
  public Callable open(CallSignature signature) {
    Callable opened = signature.opened;
    if (opened == null) {
      opened =
          read(
              signature,
              types.parameters.bind(signature.typeParameters(), signature.environment()));
      signature.opened = opened;
    }
    return opened;
  }

  /** With each type parameter at its constraint. */
  Callable atConstraints(CallSignature signature) {
    List<Type.Variable> variables = variablesOf(signature);
    Map<Type.Variable, Type> known = new HashMap<>();
    variables.forEach(it -> known.put(it, Type.Intrinsic.ANY));
    for (Type.Variable it : variables) {
      known.put(it, types.substitution.apply(types.parameters.constraintOf(it), known));
    }
    return open(instantiated(signature, variables.stream().map(known::get).toList()));
  }

  /** With {@code any} for each type parameter. */
  public Callable erased(CallSignature signature) {
    return open(withAny(signature));
  }

  public CallSignature withAny(CallSignature signature) {
    return instantiated(
        signature, Collections.nCopies(variablesOf(signature).size(), Type.Intrinsic.ANY));
  }

  /** With the type parameters of another that has as many; else null. */
  @Nullable Callable alignedWith(CallSignature signature, CallSignature other) {
    List<Type.Variable> others = signature.isGeneric() ? variablesOf(other) : List.of();
    return variablesOf(signature).size() == others.size()
        ? open(instantiated(signature, others))
        : null;
  }

  /** The signature that {@code f<A, B>} has; parameters that are left out take their defaults. */
  public CallSignature instantiated(CallSignature signature, List<? extends Type> arguments) {
    if (!signature.isGeneric()) {
      return signature;
    }
    List<Type.Variable> variables = variablesOf(signature);
    Map<Type.Variable, Type> given = new LinkedHashMap<>();
    for (Type.Variable variable : variables) {
      Type fallback =
          Objects.requireNonNullElse(types.parameters.defaultOf(variable), Type.Intrinsic.ANY);
      given.put(
          variable,
          given.size() < arguments.size()
              ? arguments.get(given.size())
              : types.substitution.apply(fallback, given));
    }
    if (!signature.adopted().isEmpty()) {
      return types.substitution.apply(signature.making(signature.made(), List.of()), given);
    }
    return signature
        .in(
            TypeParameters.with(
                signature.typeParameters(), List.copyOf(given.values()), signature.environment()))
        .with(CallSignature.Trait.INSTANTIATED, true);
  }

  /** Whether it takes this many type arguments. */
  public boolean takes(CallSignature signature, int typeArguments) {
    List<Type.Variable> variables = variablesOf(signature);
    return typeArguments <= variables.size()
        && variables.stream()
            .skip(typeArguments)
            .allMatch(it -> types.parameters.defaultOf(it) != null);
  }

  /** The type of a function with these overloads. */
  public Type typeOf(List<CallSignature> overloads) {
    return new Structured.OfValue(
        () -> new Shape(Map.of(), List.of(), overloads, List.of()),
        overloads.stream().flatMap(it -> dependenciesOf(it).stream()).toList(),
        Structured.OfValue.Kind.OTHER);
  }

  private Collection<Type> dependenciesOf(CallSignature signature) {
    return signature.is(CallSignature.Trait.IMPLEMENTED)
        ? signature.environment().bindings().values()
        : types.evaluator.captured(signature.node(), signature.environment());
  }

  /** The one call signature of a type that has nothing else, or null. */
  public @Nullable CallSignature soleSignatureOf(Type type) {
    if (!(types.resolve(type) instanceof Structured structured)) {
      return null;
    }
    Shape shape = types.shapeOf(structured);
    return shape.calls().size() == 1 && shape.constructs().isEmpty() && shape.properties().isEmpty()
        ? shape.calls().get(0)
        : null;
  }

  private Callable read(CallSignature signature, Environment outer) {
    List<Type.Element> elements = new ArrayList<>();
    Environment at = outer;
    for (String name : types.freeNames.in(signature.node())) {
      // Until its turn comes, a parameter that an earlier one mentions is any.
      at =
          name.startsWith(VALUE) && declares(signature.node(), name)
              ? at.with(name, Type.Intrinsic.ANY, null)
              : at;
    }
    Type self = null;
    for (Signature.Parameter parameter : signature.node().parameters()) {
      String name = parameter.binding() instanceof Binding.Identifier it ? it.name() : null;
      Type type = typeOf(parameter, signature.is(CallSignature.Trait.IMPLEMENTED), at);
      if (Environment.THIS.equals(name)) {
        self = type;
        continue;
      }
      boolean optional = parameter.optional() || parameter.initializer() != null;
      elements.add(
          new Type.Element(
              type,
              parameter.rest()
                  ? Type.Occurs.SPREAD
                  : optional ? Type.Occurs.OPTIONAL : Type.Occurs.ONCE,
              name));
      if (name != null && types.freeNames.in(signature.node()).contains(VALUE + name)) {
        at = at.with(VALUE + name, type, null);
      } else if (name == null && signature.is(CallSignature.Trait.IMPLEMENTED)) {
        at = withParts(parameter, signature.node(), at);
      }
    }
    Environment inside = at;
    return new Callable(
        types,
        elements,
        self,
        Lazy.inferred(() -> result(signature, inside)),
        () -> guard(signature, elements, inside));
  }

  /** Binds the names in a parameter's pattern that a {@code typeof} in the signature mentions. */
  private Environment withParts(
      Signature.Parameter parameter, Signature signature, Environment outer) {
    Environment at = outer;
    for (Binding.Identifier it : Binder.namesIn(parameter.binding()).toList()) {
      if (types.freeNames.in(signature).contains(VALUE + it.name())) {
        at =
            at.with(
                VALUE + it.name(),
                types.environments.carried(types.code.ofVariable(it), parameter, outer),
                null);
      }
    }
    return at;
  }

  private static boolean declares(Signature signature, String value) {
    return signature.parameters().stream()
        .flatMap(it -> Binder.namesIn(it.binding()))
        .anyMatch(it -> value.equals(VALUE + it.name()));
  }

  Type typeOf(Signature.Parameter parameter, boolean implemented, Environment at) {
    return parameter.type() == null && implemented
        ? types.environments.carried(types.code.ofParameter(parameter), parameter, at)
        : types.evaluator.evaluate(parameter.type(), at);
  }

  private Type result(CallSignature signature, Environment at) {
    Type made = signature.made();
    Signature node = signature.node();
    if (made != null) {
      return made;
    }
    return node.result() == null && signature.is(CallSignature.Trait.IMPLEMENTED)
        ? types.environments.carried(types.code.resultOf(node), node, at)
        : types.evaluator.evaluate(node.result(), at);
  }

  private @Nullable Guard guard(
      CallSignature signature, List<Type.Element> parameters, Environment at) {
    Signature node = signature.node();
    if (node.result() instanceof TypeNode.Guard it) {
      return new Guard(
          it.asserts(),
          parameters.stream().map(Type.Element::label).toList().indexOf(it.subject().text()),
          it.type() == null ? null : types.evaluator.evaluate(it.type(), at));
    }
    Guard inferred =
        node.result() == null && signature.is(CallSignature.Trait.IMPLEMENTED)
            ? types.code.guardOf(node)
            : null;
    Type type = inferred == null ? null : inferred.type();
    return inferred == null || type == null
        ? null
        : new Guard(false, inferred.position(), types.environments.carried(type, node, at));
  }
}
