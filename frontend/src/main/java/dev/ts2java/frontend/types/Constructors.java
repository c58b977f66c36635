package dev.ts2java.frontend.types;

import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.Names;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Modifiers.Keyword;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.syntax.tree.TypeParameter;
import dev.ts2java.frontend.types.Property.Trait;
import dev.ts2java.frontend.types.Type.Intrinsic;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The side of a class that is a value: how it is constructed, and its static members. */
final class Constructors {
  private final Types types;

  Constructors(Types types) {
    this.types = types;
  }

  /** The members of {@code typeof C}, with each type parameter at its constraint. */
  Shape shapeOf(Symbol symbol) {
    Symbol.Declared<Declaration.ClassDeclaration> declared = declarationOf(symbol);
    Environment at = new Environment(declared.scope());
    List<Type> arguments = new ArrayList<>();
    for (TypeParameter parameter : declared.node().typeParameters()) {
      at = at.with(parameter, Intrinsic.UNKNOWN);
    }
    for (TypeParameter parameter : declared.node().typeParameters()) {
      arguments.add(
          parameter.constraint() == null
              ? Intrinsic.UNKNOWN
              : types.evaluator.evaluate(parameter.constraint(), at));
    }
    return shapeOf(symbol, arguments);
  }

  /** The members of {@code typeof C<A, B>}. */
  Shape shapeOf(Symbol symbol, List<Type> arguments) {
    Symbol.Declared<Declaration.ClassDeclaration> declared = declarationOf(symbol);
    Declaration.ClassDeclaration node = declared.node();
    Environment at = types.references.inside(symbol, declared, arguments);
    Type made = types.references.apply(symbol, arguments);
    Shape base = inherited(node, at);
    MemberReader statics = new MemberReader(types);
    statics.read(node.members(), at, MemberReader.Side.STATIC);
    Map<String, Property> properties = new LinkedHashMap<>(base.properties());
    properties.putAll(statics.shape().properties());
    properties.put(
        "prototype",
        new Property(
            new Type.Literal("prototype"),
            Set.of(Trait.BEHAVIOUR),
            new Property.Origin(node.span(), null),
            Lazy.of(made)));

    List<CallSignature> signatures = own(node, at);
    if (signatures.isEmpty()) {
      signatures =
          !base.constructs().isEmpty()
              ? base.constructs()
              : List.of(
                  new CallSignature(
                      new Signature(node.span(), List.of(), List.of(), null), at, null, null));
    }
    boolean isAbstract = node.modifiers().has(Keyword.ABSTRACT);
    return new Shape(
        properties,
        List.of(),
        List.of(),
        signatures.stream()
            .map(
                it ->
                    new CallSignature(
                        it.node(), it.environment(), it.doc(), made, null, isAbstract))
            .toList());
  }

  private static Symbol.Declared<Declaration.ClassDeclaration> declarationOf(Symbol symbol) {
    return symbol.declarations(Declaration.ClassDeclaration.class).get(0);
  }

  /** The implementation of overloads is not one of them. */
  private static List<CallSignature> own(Declaration.ClassDeclaration node, Environment at) {
    List<CallSignature> signatures = new ArrayList<>();
    for (Member member : node.members()) {
      if (member instanceof Member.Constructor it && (signatures.isEmpty() || it.body() == null)) {
        signatures.add(new CallSignature(it.signature(), at, it.modifiers().doc(), null));
      }
    }
    return signatures;
  }

  private Shape inherited(Declaration.ClassDeclaration node, Environment at) {
    Expression base = node.base();
    return base != null
            && types.resolve(instanceOf(base, node.baseArguments(), at))
                instanceof Structured.Instance it
            && it.symbol().is(Declaration.ClassDeclaration.class)
        ? types.deeper(() -> shapeOf(it.symbol(), it.arguments()))
        : Shape.EMPTY;
  }

  /** The instances of what follows {@code extends} or {@code new}. */
  Type instanceOf(Expression constructor, List<TypeNode> arguments, Environment at) {
    List<Name> name = Names.qualifiedName(constructor);
    if (name == null) {
      return types.fail(Problem.CANNOT_INFER.at(constructor.span()));
    }
    Symbol symbol = types.names.lookUp(name, Meaning.TYPE, at.scope());
    if (symbol != null) {
      boolean inferred =
          symbol != Symbol.UNTYPED
              && arguments.isEmpty()
              && References.parametersOf(symbol).stream().anyMatch(it -> it.defaultType() == null);
      return inferred
          ? types.fail(Problem.CANNOT_INFER.at(constructor.span()))
          : types.references.instantiate(symbol, constructor.span(), arguments, at);
    }
    Type value = types.values.typeOf(name, at);
    List<CallSignature> constructs = types.shapeOf(value).constructs();
    return constructs.isEmpty()
        ? value
        : types.signatures.atConstraints(constructs.get(0)).result();
  }
}
