package dev.ts2java.frontend.types;

import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.Names;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Linkage;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Modifiers.Keyword;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.PropertyName;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.types.Type.Intrinsic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Evaluates {@code typeof}: the types of variables, functions, classes, enums and namespaces. */
final class Values {
  private final Types types;
  private final Initializers initializers;
  private final Map<Symbol, Lazy<Type>> known = new HashMap<>();
  private final Map<Span, Type> uninferred = new HashMap<>();

  Values(Types types) {
    this.types = types;
    this.initializers = new Initializers(types);
  }

  /** {@code typeof a.b.c}. */
  Type typeOf(List<Name> name, Environment at) {
    Name first = name.get(0);
    Environment.Bound self =
        first.text().equals(Environment.THIS) ? at.find(Environment.THIS) : null;
    if (self != null) {
      return access(self.type(), first.text(), name.subList(1, name.size()));
    }
    Symbol symbol = types.names.lookUp(first.text(), Meaning.VALUE, at.scope());
    if (symbol != null) {
      return typeOf(symbol, name.subList(1, name.size()));
    }
    return first.text().equals("undefined") ? Intrinsic.UNDEFINED : types.references.unknown(name);
  }

  /** The type of what a path leads to inside a value. */
  Type typeOf(Symbol symbol, List<Name> path) {
    if (symbol == Symbol.UNTYPED) {
      return Intrinsic.ANY;
    }
    Symbol inner =
        path.isEmpty() ? null : types.names.export(symbol, path.get(0).text(), Meaning.VALUE);
    if (inner != null) {
      return typeOf(inner, path.subList(1, path.size()));
    }
    Lazy<Type> type =
        known.computeIfAbsent(
            symbol,
            key ->
                symbol.declarations().isEmpty()
                    ? Lazy.of(compute(symbol))
                    : types.lazily(
                        symbol.declarations().get(0).node().span(),
                        symbol.name(),
                        () -> compute(symbol)));
    return access(type.get(), "typeof " + symbol.name(), path);
  }

  private Type access(Type owner, String ownerName, List<Name> path) {
    Type type = owner;
    for (Name name : path) {
      type = types.keys.access(types.unions.withoutUndefined(type), new Type.Literal(name.text()));
      if (type == null) {
        return types.fail(Problem.PROPERTY_NOT_FOUND.at(name.span(), name.text(), ownerName));
      }
    }
    return type;
  }

  private Type compute(Symbol symbol) {
    for (Symbol.Declared<?> declared : symbol.declarations()) {
      Environment at = new Environment(declared.scope());
      if (declared.node() instanceof Declaration.Variables variables) {
        Declaration.Variable variable = variableOf(symbol, variables);
        return variable == null
            ? uninferred(variables.span())
            : declaredType(
                variable.type(),
                variable.initializer(),
                variables.kind() == Declaration.VariableKind.CONST,
                at);
      } else if (declared.node() instanceof Linkage.ExportValue it) {
        return declaredType(null, it.value(), true, at);
      }
    }
    return new Structured.OfValue(() -> shapeOf(symbol));
  }

  private static Declaration.@Nullable Variable variableOf(
      Symbol symbol, Declaration.Variables variables) {
    return variables.variables().stream()
        .filter(
            it ->
                it.binding() instanceof Binding.Identifier name
                    && name.name().equals(symbol.name()))
        .findFirst()
        .orElse(null);
  }

  /** The value of a constant whose initializer is a constant expression. */
  @Nullable Object constantValue(Symbol symbol) {
    for (Symbol.Declared<Declaration.Variables> declared :
        symbol.declarations(Declaration.Variables.class)) {
      Declaration.Variable variable = variableOf(symbol, declared.node());
      Expression initializer = variable == null ? null : variable.initializer();
      if (initializer != null && declared.node().kind() == Declaration.VariableKind.CONST) {
        return types
            .deeper(
                () ->
                    Optional.ofNullable(
                        ConstantFolder.fold(
                            initializer,
                            name -> {
                              Symbol other =
                                  types.names.lookUp(name, Meaning.VALUE, declared.scope());
                              return other != null
                                  ? constantValue(other)
                                  : Primitives.valueOf(
                                      types.resolve(
                                          typeOf(name, new Environment(declared.scope()))));
                            })))
            .orElse(null);
      }
    }
    return null;
  }

  /** What a function, a class, an enum and a namespace of one name offer together. */
  private Shape shapeOf(Symbol symbol) {
    MemberReader statics = new MemberReader(types);
    List<CallSignature> calls = new ArrayList<>();
    List<CallSignature> constructs = new ArrayList<>();
    for (Symbol.Declared<?> declared : symbol.declarations()) {
      Environment at = new Environment(declared.scope());
      if (declared.node() instanceof Declaration.FunctionDeclaration it
          && (calls.isEmpty() || it.body() == null)) {
        calls.add(new CallSignature(it.signature(), at, it.modifiers().doc(), null, it.body()));
      } else if (declared.node() instanceof Declaration.ClassDeclaration it) {
        statics.read(it.members(), at, MemberReader.Side.STATIC);
        constructs.add(constructor(symbol, it, at));
      }
    }
    Map<String, Property> properties = new LinkedHashMap<>(statics.shape().properties());
    for (Enums.Constant constant : types.enums.constantsOf(symbol)) {
      Type type = Objects.requireNonNull(types.enums.member(symbol, constant.name()));
      properties.put(
          constant.name(),
          new Property(
              new Type.Literal(constant.name()),
              Property.traits(false, true),
              new Property.Origin(constant.span(), constant.doc()),
              Lazy.of(type)));
    }
    for (String name : types.names.exportNames(symbol)) {
      Symbol export = types.names.export(symbol, name, Meaning.VALUE);
      if (export != null && !export.declarations().isEmpty()) {
        Span span = export.declarations().get(0).node().span();
        properties.put(
            name,
            new Property(
                new Type.Literal(name),
                Set.of(),
                new Property.Origin(span, null),
                types.lazily(span, name, () -> typeOf(export, List.of()))));
      }
    }
    return new Shape(properties, List.of(), calls, constructs);
  }

  private CallSignature constructor(
      Symbol symbol, Declaration.ClassDeclaration node, Environment outer) {
    List<Type> arguments =
        node.typeParameters().stream()
            .<Type>map(it -> it.constraint() == null ? Intrinsic.UNKNOWN : Intrinsic.ANY)
            .toList();
    Environment at = outer;
    for (int i = 0; i < arguments.size(); i++) {
      at = at.with(node.typeParameters().get(i), arguments.get(i));
    }
    Signature signature =
        node.members().stream()
            .flatMap(
                it ->
                    it instanceof Member.Constructor found
                            && !found.modifiers().has(Keyword.PRIVATE)
                        ? Stream.of(found.signature())
                        : Stream.empty())
            .findFirst()
            .orElse(new Signature(node.span(), List.of(), List.of(), null));
    return new CallSignature(signature, at, null, types.references.apply(symbol, arguments), null);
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
    Type value = typeOf(name, at);
    List<CallSignature> constructs = types.shapeOf(value).constructs();
    return constructs.isEmpty()
        ? value
        : types.signatures.atConstraints(constructs.get(0)).result();
  }

  /** The type of a variable, a field or a parameter; a constant keeps a literal type. */
  Type declaredType(
      @Nullable TypeNode annotation,
      @Nullable Expression initializer,
      boolean constant,
      Environment at) {
    if (annotation != null || initializer == null) {
      return types.evaluator.evaluate(annotation, at);
    }
    return initializers.typeOf(
        initializer, constant ? Initializers.Mode.CONSTANT : Initializers.Mode.WIDENED, at);
  }

  /** A type that only checking code would give. It is an error once something resolves it. */
  Type uninferred(Span span) {
    return uninferred.computeIfAbsent(
        span,
        key ->
            new Sugar.Projection(
                new Property(
                    new Type.Literal(""),
                    Set.of(),
                    new Property.Origin(span, null),
                    types.lazily(span, "", () -> types.fail(Problem.CANNOT_INFER.at(span))))));
  }

  /** The key of a member; a private name, and a computed one of no literal type, have none. */
  @Nullable Type keyOf(PropertyName name, Environment at) {
    if (name instanceof PropertyName.Text it) {
      return new Type.Literal(it.text());
    } else if (name instanceof PropertyName.Numeric it) {
      return Evaluator.literal(it.value());
    } else if (name instanceof PropertyName.Computed it) {
      List<Name> reference = Names.qualifiedName(it.expression());
      if (reference != null && reference.size() == 2 && reference.get(0).text().equals("Symbol")) {
        return Keys.symbolNamed(reference.get(1).text());
      }
      return types.resolve(declaredType(null, it.expression(), true, at));
    }
    return null;
  }
}
