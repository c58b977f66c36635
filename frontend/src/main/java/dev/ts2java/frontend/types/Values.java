package dev.ts2java.frontend.types;

import dev.ts2java.frontend.bind.Binder;
import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.Names;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Linkage;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.PropertyName;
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

  /** {@code typeof f<A, B>}. */
  Type instantiated(List<Name> name, List<Type> arguments, Environment at) {
    Symbol symbol = types.names.lookUp(name, Meaning.VALUE, at.scope());
    if (symbol != null && symbol.is(Declaration.ClassDeclaration.class)) {
      return new Structured.OfValue(() -> types.constructors.shapeOf(symbol, arguments), arguments);
    }
    Type value = typeOf(name, at);
    List<CallSignature> calls =
        types.shapeOf(value).calls().stream()
            .filter(it -> it.node().typeParameters().size() >= arguments.size())
            .map(it -> types.signatures.instantiated(it, arguments))
            .toList();
    return calls.isEmpty() ? value : types.signatures.typeOf(calls);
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
        for (Declaration.Variable variable : variables.variables()) {
          if (Binder.namesIn(variable.binding()).anyMatch(symbol.name()::equals)) {
            boolean constant = variables.kind() == Declaration.VariableKind.CONST;
            return partOf(
                declaredType(variable.type(), variable.initializer(), constant, at),
                variable.binding(),
                symbol.name(),
                at);
          }
        }

      } else if (declared.node() instanceof Linkage.ExportValue it) {
        return declaredType(null, it.value(), true, at);
      }
    }
    return new Structured.OfValue(() -> shapeOf(symbol));
  }

  /** What destructuring gives a name; one with a default, or a rest, would need code checked. */
  private Type partOf(Type whole, Binding pattern, String name, Environment at) {
    if (pattern instanceof Binding.Identifier) {
      return whole;
    }
    List<Binding.Element> elements =
        pattern instanceof Binding.ObjectPattern it
            ? it.elements()
            : ((Binding.ArrayPattern) pattern).elements();
    int position = 0;
    while (Binder.namesIn(elements.get(position).target()).noneMatch(name::equals)) {
      position++;
    }
    Binding.Element element = elements.get(position);
    PropertyName written = element.property();
    Type key =
        pattern instanceof Binding.ArrayPattern
            ? new Type.Literal((double) position)
            : written == null ? new Type.Literal(name) : keyOf(written, at);
    Type part =
        key == null || element.rest() || element.initializer() != null
            ? null
            : types.keys.access(whole, key);
    return part == null ? uninferred(element.span()) : partOf(part, element.target(), name, at);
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

  /** Whether a constant's literal type widens where it is copied: an annotated one does not. */
  boolean widens(Symbol symbol) {
    return constantValue(symbol) != null
        && symbol.declarations(Declaration.Variables.class).stream()
            .map(declared -> variableOf(symbol, declared.node()))
            .allMatch(variable -> variable != null && variable.type() == null);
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
    List<CallSignature> calls = new ArrayList<>();
    for (Symbol.Declared<Declaration.FunctionDeclaration> declared :
        symbol.declarations(Declaration.FunctionDeclaration.class)) {
      Declaration.FunctionDeclaration it = declared.node();
      if (calls.isEmpty() || it.body() == null) {
        calls.add(
            new CallSignature(
                it.signature(),
                new Environment(declared.scope()),
                it.modifiers().doc(),
                it.body()));
      }
    }
    Shape ofClass =
        symbol.is(Declaration.ClassDeclaration.class)
            ? types.constructors.shapeOf(symbol)
            : Shape.EMPTY;
    Map<String, Property> properties = new LinkedHashMap<>(ofClass.properties());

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
    return new Shape(properties, List.of(), calls, ofClass.constructs());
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
