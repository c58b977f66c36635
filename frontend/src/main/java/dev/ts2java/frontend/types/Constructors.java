package dev.ts2java.frontend.types;

import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.Names;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.Signature;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The side of a class that is a value: how it is constructed, and its static members. */
public final class Constructors {
  private final Types types;

  Constructors(Types types) {
    this.types = types;
  }

  /** The members of {@code typeof C}. Its constructors are generic where the class is. */
  Shape shapeOf(Symbol symbol) {
    Symbol.Declared<Declaration.ClassDeclaration> declared =
        symbol.declarations(Declaration.ClassDeclaration.class).get(0);
    Declaration.ClassDeclaration node = declared.node();
    Environment outer = types.environments.in(declared.scope());
    List<Type.Variable> variables = types.parameters.variables(node.typeParameters(), outer);
    Type made = types.references.apply(symbol, List.copyOf(variables));
    Environment at =
        TypeParameters.with(node.typeParameters(), variables, outer)
            .with(Environment.THIS, made, null);
    Shape base = baseOf(node, at);
    MemberReader statics = new MemberReader(types);
    statics.read(node.members(), at, MemberReader.Side.STATIC);
    Map<String, Property> properties = new LinkedHashMap<>(base.properties());
    properties.putAll(statics.shape().properties());
    properties.put(
        "prototype",
        Property.of(
            new Type.Literal("prototype"),
            Set.of(Property.Trait.BEHAVIOUR),
            new Property.Origin(node.span(), null),
            types.references.apply(
                symbol, Collections.nCopies(variables.size(), Type.Intrinsic.ANY))));
    List<CallSignature> signatures = own(node, at);
    if (signatures.isEmpty()) {
      signatures = base.constructs().isEmpty() ? List.of(implicit(node, at)) : base.constructs();
    }
    boolean isAbstract = node.modifiers().has(Modifiers.Keyword.ABSTRACT);
    return new Shape(
        properties,
        statics.shape().indexes(),
        List.of(),
        signatures.stream()
            .map(it -> it.making(made, variables).with(CallSignature.Trait.ABSTRACT, isAbstract))
            .toList());
  }

  /** A class takes no arguments by itself, and any where what it extends is not known. */
  private static CallSignature implicit(Declaration.ClassDeclaration node, Environment at) {
    Span span = node.span();
    Signature.Parameter any =
        new Signature.Parameter(
            span, Modifiers.NONE, new Binding.Hole(span), true, false, null, null);
    List<Signature.Parameter> parameters = node.base() == null ? List.of() : List.of(any);
    return new CallSignature(new Signature(span, List.of(), parameters, null), at, null);
  }

  /** The implementation of overloads is not one of them. */
  private static List<CallSignature> own(Declaration.ClassDeclaration node, Environment at) {
    List<CallSignature> signatures = new ArrayList<>();
    for (Member member : node.members()) {
      if (member instanceof Member.Constructor it && (signatures.isEmpty() || it.body() == null)) {
        signatures.add(
            new CallSignature(it.signature(), at, it.modifiers().doc())
                .with(CallSignature.Trait.BIVARIANT, true)
                .with(CallSignature.Trait.IMPLEMENTED, it.body() != null));
      }
    }
    return signatures;
  }

  /** The static members of what a class extends, and the constructors that {@code super} calls. */
  public Shape baseOf(Declaration.ClassDeclaration node, Environment at) {
    Expression base = node.base();
    if (base == null) {
      return Shape.EMPTY;
    }
    Shape shape = types.shapeOf(types.values.ofValue(base, at));
    List<Type> arguments = types.evaluator.evaluate(node.baseArguments(), at);
    return new Shape(
        shape.properties(),
        shape.indexes(),
        List.of(),
        shape.constructs().stream()
            .filter(it -> types.signatures.takes(it, arguments.size()))
            .map(it -> types.signatures.instantiated(it, arguments))
            .toList());
  }

  /** The type parameter that a mixin's class extends; else null. */
  @Nullable Type variableBaseOf(Symbol symbol) {
    for (Symbol.Declared<Declaration.ClassDeclaration> it :
        symbol.declarations(Declaration.ClassDeclaration.class)) {
      Symbol base =
          it.node().base() instanceof Expression.Identifier name
              ? types.names.lookUp(name.name(), Meaning.VALUE, it.scope())
              : null;
      if (base != null
          && base.variable() != null
          && types.values.typeOf(base) instanceof Type.Variable variable) {
        return variable;
      }
    }
    return null;
  }

  /** The instances of what a class extends. */
  public Type instanceOfBase(Declaration.ClassDeclaration node, Environment at) {
    Expression base = Objects.requireNonNull(node.base());
    List<Name> name = Names.qualifiedName(base);
    Symbol symbol = name == null ? null : types.names.lookUp(name, Meaning.TYPE, at.scope());
    if (symbol != null && symbol.is(Declaration.ClassDeclaration.class)) {
      return types.references.instantiate(symbol, base.span(), node.baseArguments(), at);
    }
    List<CallSignature> constructs = baseOf(node, at).constructs();
    if (!constructs.isEmpty()) {
      return types.signatures.open(constructs.get(0)).result();
    }
    return symbol != null
        ? types.references.instantiate(symbol, base.span(), node.baseArguments(), at)
        : types.values.ofValue(base, at);
  }
}
