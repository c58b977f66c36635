package dev.ts2java.frontend.types;

import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.NodeMap;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.syntax.tree.TypeParameter;
import dev.ts2java.frontend.types.Type.Intrinsic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a name and its type arguments into a type, and binds arguments to parameters. */
public final class References {
  private record Applied(Symbol symbol, List<Type> arguments) {}

  private final Types types;
  private final Map<Applied, Type> applied = new HashMap<>();

  private final NodeMap<TypeNode, Symbol> symbols = new NodeMap<>();
  private final Map<Type, Sugar.Alias> namers = new HashMap<>();
  private final Map<Type, Sugar.Alias> joiners = new HashMap<>();
  private final Set<Sugar.Alias> unwrapping = new HashSet<>();

  References(Types types) {
    this.types = types;
  }

  /** The type parameters of an alias, an interface or a class. */
  public static List<TypeParameter> parametersOf(Node declaration) {
    if (declaration instanceof Declaration.Interface it) {
      return it.typeParameters();
    } else if (declaration instanceof Declaration.ClassDeclaration it) {
      return it.typeParameters();
    }
    return declaration instanceof Declaration.TypeAlias it ? it.typeParameters() : List.of();
  }

  public static List<TypeParameter> parametersOf(Symbol symbol) {
    return parametersOf(fullestDeclaration(symbol).node());
  }

  /** Declarations that merge may leave out defaults, and parameters that have one. */
  private static Symbol.Declared<?> fullestDeclaration(Symbol symbol) {
    Symbol.Declared<?> fullest = symbol.typeDeclaration();
    if (symbol.declarations().size() == 1) {
      return fullest;
    }
    for (Symbol.Declared<?> declared : symbol.declarations()) {
      if (defaultCount(declared.node()) > defaultCount(fullest.node())) {
        fullest = declared;
      }
    }
    return fullest;
  }

  private static int defaultCount(Node declaration) {
    return defaultCount(parametersOf(declaration));
  }

  private static int defaultCount(List<TypeParameter> parameters) {
    int count = 0;
    for (TypeParameter parameter : parameters) {
      count += parameter.defaultType() == null ? 0 : 1;
    }
    return count;
  }

  /** The type that a symbol names with these arguments; missing ones take their defaults. */
  public Type apply(Symbol symbol, List<Type> arguments) {
    Applied key = new Applied(symbol, arguments);
    Type type = applied.get(key);
    if (type == null) {
      if (applied.size() > LimitReached.INSTANTIATIONS) {
        throw LimitReached.tooDeep();
      }
      type = create(symbol, arguments);
      applied.put(key, type);
    }
    return type;
  }

  private Type create(Symbol symbol, List<Type> arguments) {
    if (symbol.is(Declaration.TypeAlias.class) || symbol.is(Declaration.EnumDeclaration.class)) {
      return new Sugar.Alias(symbol, arguments, outerOf(symbol));
    }
    boolean readonly = symbol == types.names.builtIn("ReadonlyArray");
    if (readonly || symbol == types.names.builtIn("Array")) {
      return new Type.Array(arguments.isEmpty() ? Intrinsic.ANY : arguments.get(0), readonly);
    }
    return new Structured.Instance(symbol, arguments, outerOf(symbol));
  }

  private List<Type> outerOf(Symbol symbol) {
    Symbol.Declared<?> declared = symbol.typeDeclaration();
    Environment at = types.environments.in(declared.scope());
    return declared.node() instanceof Declaration.ClassDeclaration
        ? List.copyOf(at.bindings().values())
        : types.evaluator.captured(declared.node(), at);
  }

  /** A variable for each of a symbol's type parameters. */
  public List<Type.Variable> variablesOf(Symbol symbol) {
    Symbol.Declared<?> declared = fullestDeclaration(symbol);
    List<TypeParameter> parameters = parametersOf(declared.node());
    return types.parameters.variables(parameters, types.environments.in(declared.scope()));
  }

  /** The arguments, and after them the defaults of those that are left out. */
  public List<Type> withDefaults(Symbol symbol, List<Type> arguments) {
    Symbol.Declared<?> declared = fullestDeclaration(symbol);
    if (parametersOf(declared.node()).size() == arguments.size()) {
      return arguments;
    }
    Environment at = types.environments.in(declared.scope());
    List<Type> all = new ArrayList<>();
    for (TypeParameter parameter : parametersOf(declared.node())) {
      Type argument =
          all.size() < arguments.size()
              ? arguments.get(all.size())
              : types.evaluator.evaluate(parameter.defaultType(), at);
      all.add(argument);
      at = at.with(parameter, argument);
    }
    return all;
  }

  /** The alias whose whole body an object type is, which a computation may have stripped. */
  public Sugar.@Nullable Alias aliasOf(Type object) {
    return namers.get(object);
  }

  /** The same, or the generic alias whose whole body an intersection is. */
  Sugar.@Nullable Alias originOf(Type object) {
    return namers.getOrDefault(object, joiners.get(object));
  }

  /** The node, or what it comes to where it applies an alias of {@code T} or of {@code keyof T}. */
  @Nullable TypeNode forwarded(@Nullable TypeNode node, Environment at) {
    if (!(node instanceof TypeNode.Reference use) || use.arguments().size() != 1) {
      return node;
    }
    Symbol symbol = types.names.lookUp(use.name(), Meaning.TYPE, at.scope());
    if (symbol == null || symbol.isBuiltIn() || !symbol.is(Declaration.TypeAlias.class)) {
      return node;
    }
    Declaration.TypeAlias alias = symbol.declarations(Declaration.TypeAlias.class).get(0).node();
    TypeNode operand = alias.type() instanceof TypeNode.KeyOf it ? it.operand() : alias.type();
    if (alias.typeParameters().size() != 1
        || !operand.span().text().equals(alias.typeParameters().get(0).name().text())) {
      return node;
    }
    TypeNode argument = use.arguments().get(0);
    return alias.type() instanceof TypeNode.KeyOf
        ? new TypeNode.KeyOf(use.span(), argument)
        : forwarded(argument, at);
  }

  /** The environment inside one declaration of a generic type. */
  Environment inside(Symbol symbol, Symbol.Declared<?> declared, List<Type> arguments) {
    Environment at = types.environments.in(declared.scope());
    List<TypeParameter> parameters = parametersOf(declared.node());
    List<Type> all = parameters.isEmpty() ? List.of() : withDefaults(symbol, arguments);
    for (int i = 0; i < parameters.size(); i++) {
      at =
          at.with(parameters.get(i), i < all.size() ? withoutIdleAlias(all.get(i)) : Intrinsic.ANY);
    }
    return at;
  }

  /**
   * Drops an alias that changes nothing, or {@code NonNullable<NonNullable<…>>} would never end.
   */
  private Type withoutIdleAlias(Type argument) {
    if (argument instanceof Sugar.Alias alias
        && alias.arguments().size() == 1
        && !alias.resolving
        && alias.arguments().get(0) instanceof Sugar.Alias inner
        && inner.symbol() == alias.symbol()
        && types.resolve(alias).equals(types.resolve(inner))) {
      return inner;
    }
    return argument;
  }

  Type body(Sugar.Alias alias) {
    Type body = alias.body;
    if (body != null) {
      return body;
    }
    Symbol symbol = alias.symbol();
    if (!unwrapping.add(alias)) {
      return circular(alias);
    }
    try {
      body =
          symbol.is(Declaration.TypeAlias.class) ? evaluateBody(alias) : types.enums.typeOf(symbol);
    } finally {
      unwrapping.remove(alias);
    }
    alias.body = body;
    return body;
  }

  Type circular(Sugar.Alias alias) {
    Symbol symbol = alias.symbol();
    Type standIn = types.gaps.recursion(alias);
    return standIn != null
        ? standIn
        : types.fail(
            Problem.CIRCULAR_ALIAS.at(symbol.typeDeclaration().node().span(), symbol.name()));
  }

  private Type evaluateBody(Sugar.Alias alias) {
    Symbol symbol = alias.symbol();
    Symbol.Declared<Declaration.TypeAlias> declared =
        symbol.declarations(Declaration.TypeAlias.class).get(0);
    TypeNode node = declared.node().type();
    if (node instanceof TypeNode.Keyword it
        && it.word() == TypeNode.Word.INTRINSIC
        && alias.arguments().size() == 1) {
      return types.templates.changeCase(symbol.name(), alias.arguments().get(0));
    }
    Type body = types.evaluator.evaluate(node, inside(symbol, declared, alias.arguments()));
    if (body instanceof Structured.Closure closure && closure.node().span().equals(node.span())) {
      namers.putIfAbsent(body, alias);
    } else if (body instanceof Structured.Intersection
        && node instanceof TypeNode.Intersection
        && !alias.arguments().isEmpty()) {
      joiners.putIfAbsent(body, alias);
    }
    return body;
  }

  Type evaluate(TypeNode.Reference node, Environment at) {
    Environment.Bound parameter = at.parameterAt(node);
    if (parameter != null) {
      return parameter.type();
    }
    List<Name> name = node.name();
    Symbol symbol = symbols.get(node);
    if (symbol == null) {
      symbol = types.names.lookUp(name, Meaning.TYPE, at.scope());
    }
    if (symbol != null) {
      symbols.put(node, symbol);
      return instantiate(symbol, node.span(), node.arguments(), at);
    }
    if (name.size() > 1) {
      Symbol container =
          types.names.lookUp(name.subList(0, name.size() - 1), Meaning.NAMESPACE, at.scope());
      if (container != null) {
        return member(container, name.subList(0, name.size() - 1), name.get(name.size() - 1));
      }
    } else if (!node.span().file().isLibrary()
        && types.names.lookUp(name, Meaning.VALUE, at.scope()) != null) {
      return types.fail(Problem.VALUE_AS_TYPE.at(node.span(), joined(name)));
    }
    return types.gaps.unknownName(name, Meaning.TYPE, at.scope());
  }

  Type evaluate(TypeNode.Import node, Environment at) {
    Symbol module = types.names.module(node.module());
    List<Name> name = node.name();
    if (node.query()) {
      return types.values.typeOf(
          Objects.requireNonNullElse(types.names.assignedOrSelf(module, Meaning.VALUE), module),
          name);
    }
    Symbol symbol =
        name.isEmpty()
            ? types.names.assignedOrSelf(module, Meaning.TYPE)
            : types.names.descend(module, name, Meaning.TYPE);
    if (symbol != null) {
      return instantiate(symbol, node.span(), node.arguments(), at);
    }
    Symbol container =
        name.size() < 2
            ? null
            : types.names.descend(module, name.subList(0, name.size() - 1), Meaning.NAMESPACE);
    return member(
        container == null ? module : container,
        List.of(node.module()),
        name.isEmpty() ? node.module() : name.get(name.size() - 1));
  }

  Type instantiate(Symbol symbol, Span span, List<TypeNode> arguments, Environment at) {
    if (symbol == Symbol.UNTYPED) {
      return Intrinsic.ANY;
    }
    List<TypeParameter> parameters = parametersOf(symbol);
    int required = parameters.size() - defaultCount(parameters);
    if (arguments.size() < required || arguments.size() > parameters.size()) {
      String count =
          required == parameters.size() ? "" + required : required + " to " + parameters.size();
      return types.fail(
          Problem.TYPE_ARGUMENT_COUNT.at(span, symbol.name(), count, arguments.size()));
    }
    Type type = apply(symbol, types.evaluator.evaluate(arguments, at));
    if (type instanceof Sugar.Alias alias
        && alias.writtenAt == null
        && !span.file().isLibrary()
        && arguments.stream().allMatch(it -> types.evaluator.captured(it, at).isEmpty())) {
      alias.writtenAt = span;
    }
    return type;
  }

  /** A name in a container that is not one of its exports: a member of an enum, or a fault. */
  private Type member(Symbol container, List<Name> path, Name name) {
    Type member =
        container.is(Declaration.EnumDeclaration.class)
            ? types.enums.member(container, name.text())
            : null;
    if (member != null) {
      return member;
    }
    if (name.span().file().isLibrary() || container.isPartial()) {
      return types.gaps.unknownMember(Stream.concat(path.stream(), Stream.of(name)).toList());
    }
    return types.fail(Problem.MEMBER_NOT_FOUND.at(name.span(), joined(path), name.text()));
  }

  static String joined(List<Name> name) {
    return name.stream().map(Name::text).collect(Collectors.joining("."));
  }
}
