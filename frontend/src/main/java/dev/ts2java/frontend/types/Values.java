package dev.ts2java.frontend.types;

import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.Names;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.SourceFile;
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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Evaluates {@code typeof}: the types of variables, functions, classes, enums and namespaces. */
public final class Values {
  private final Types types;

  private final Map<Symbol, Lazy<Type>> known = new HashMap<>();

  Values(Types types) {
    this.types = types;
  }

  /** {@code typeof a.b.c}. */
  Type typeOf(List<Name> name, Environment at) {
    Name first = name.get(0);
    Environment.Bound self =
        at.find(
            first.text().equals(Environment.THIS)
                ? Environment.THIS
                : Signatures.VALUE + first.text());
    if (self != null) {
      return access(self.type(), first.text(), name.subList(1, name.size()));
    }
    Symbol symbol = types.names.lookUp(first.text(), Meaning.VALUE, at.scope());
    if (symbol != null) {
      Type type = types.widening.regular(typeOf(symbol, name.subList(1, name.size())));
      Type wellKnown = Keys.wellKnown(name);
      return wellKnown != null && types.resolve(type) instanceof Type.UniqueSymbol
          ? wellKnown
          : type;
    } else if (first.text().equals(Environment.THIS)) {
      return Intrinsic.ANY;
    }
    return first.text().equals("undefined")
        ? Intrinsic.UNDEFINED
        : types.gaps.unknownName(name, Meaning.VALUE, at.scope());
  }

  /** {@code typeof f<A, B>}. */
  public Type instantiated(Type value, List<Type> arguments) {
    Shape shape = types.shapeOf(value);
    Shape instantiated =
        new Shape(
            shape.properties(),
            shape.indexes(),
            instantiated(shape.calls(), arguments),
            instantiated(shape.constructs(), arguments));
    return instantiated.isCallable()
        ? new Structured.OfValue(
            () -> instantiated,
            Stream.concat(Stream.of(value), arguments.stream()).toList(),
            Structured.OfValue.Kind.OTHER)
        : value;
  }

  private List<CallSignature> instantiated(List<CallSignature> signatures, List<Type> arguments) {
    return signatures.stream()
        .filter(it -> types.signatures.takes(it, arguments.size()))
        .map(it -> types.signatures.instantiated(it, arguments))
        .toList();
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
    return access(typeOf(symbol), "typeof " + symbol.name(), path);
  }

  /** The declared type of a value. */
  public Type typeOf(Symbol symbol) {
    Lazy<Type> type = known.get(symbol);
    if (type != null) {
      return type.get();
    }
    for (Symbol.Declared<?> declared : symbol.declarations()) {
      Environment at = types.environments.in(declared.scope());
      if (declared.node() instanceof Declaration.Variables variables) {
        Declaration.Variable variable = variableOf(symbol, variables);
        TypeNode annotation = variable == null ? null : variable.type();
        if (annotation != null) {
          type =
              types.lazily(
                  variables.span(),
                  symbol.name(),
                  () -> annotated(Objects.requireNonNull(variable), at));
          break;
        }
      } else if (declared.node() instanceof Linkage.ExportValue it) {
        return ofValue(it.value(), at);
      }
    }
    Binding.Identifier name = type == null ? symbol.variable() : null;
    if (name != null) {
      return types.code.ofVariable(name);
    }
    known.put(
        symbol,
        type != null ? type : Lazy.of(symbol == Symbol.UNTYPED ? Intrinsic.ANY : declared(symbol)));
    return typeOf(symbol);
  }

  private Type annotated(Declaration.Variable variable, Environment at) {
    Type type = types.evaluator.evaluate(variable.type(), at);
    if (at.scope().opener() == null) {
      types.constants.note(type, variable);
    }
    return type;
  }

  private Type declared(Symbol symbol) {
    List<Type> outer =
        symbol.declarations().stream()
            .flatMap(it -> types.environments.in(it.scope()).bindings().values().stream())
            .toList();
    Structured.OfValue.Kind kind =
        symbol.is(Declaration.EnumDeclaration.class)
            ? Structured.OfValue.Kind.ENUM
            : symbol.isPartial() || types.names.isOutlinedGlobal(symbol)
                ? Structured.OfValue.Kind.INCOMPLETE
                : Structured.OfValue.Kind.OTHER;
    Type own = new Structured.OfValue(() -> shapeOf(symbol), outer, kind);
    Type base = outer.isEmpty() ? null : types.constructors.variableBaseOf(symbol);
    return base == null ? own : types.intersections.of(List.of(own, base));
  }

  /** The type of an expression in a declaration; a name needs no code to be checked. */
  Type ofValue(Expression value, Environment at) {
    List<Name> name = Names.qualifiedName(value);
    if (name != null) {
      return typeOf(name, at);
    } else if (value instanceof Expression.Literal it) {
      return Evaluator.literal(it.value());
    }
    return types.names.outlineOf(value).holds(value) ? types.code.ofValue(value) : Intrinsic.ANY;
  }

  private Type access(Type owner, String ownerName, List<Name> path) {
    Type type = owner;
    for (Name name : path) {
      boolean open = types.properties.isIncomplete(types.resolve(type));
      type =
          types.keys.access(
              types.unions.filter(type, it -> !Unions.isNullish(it)),
              new Type.Literal(name.text()));
      if (type == null && open) {
        return Intrinsic.ANY;
      } else if (type == null) {
        return types.fail(Problem.PROPERTY_NOT_FOUND.at(name.span(), name.text(), ownerName));
      }
    }
    return type;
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
                                          typeOf(name, types.environments.in(declared.scope()))));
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
        SourceFile file = it.span().file();
        boolean merges =
            !calls.isEmpty()
                && calls.get(calls.size() - 1).node().span().file() != file
                && types.names.isSource(file);
        calls.add(
            new CallSignature(
                    it.signature(), types.environments.in(declared.scope()), it.modifiers().doc())
                .with(CallSignature.Trait.MERGED, merges)
                .with(CallSignature.Trait.IMPLEMENTED, it.body() != null));
      }
    }
    Shape ofClass =
        symbol.is(Declaration.ClassDeclaration.class)
            ? types.constructors.shapeOf(symbol)
            : Shape.EMPTY;
    Map<String, Property> properties = new LinkedHashMap<>(ofClass.properties());

    for (Symbol.Declared<Declaration.FunctionDeclaration> it :
        symbol.declarations(Declaration.FunctionDeclaration.class)) {
      if (it.node().body() != null) {
        types.code.propertiesOf(it.node()).forEach(added -> properties.put(added.name(), added));
      }
    }
    for (Enums.Constant constant : types.enums.constantsOf(symbol)) {
      Type type = Objects.requireNonNull(types.enums.member(symbol, constant.name()));
      properties.put(
          constant.name(),
          new Property(
              new Type.Literal(constant.name()),
              Property.traits(false, true),
              new Property.Origin(constant.span(), constant.doc()),
              Lazy.of(types.widening.fresh(type))));
    }
    for (String name : types.names.exportNames(symbol)) {
      Symbol export = types.names.export(symbol, name, Meaning.VALUE);
      Span span = export == null ? null : export.place();
      if (export != null && span != null) {
        properties.put(
            name,
            Property.inferred(
                new Type.Literal(name),
                Set.of(),
                new Property.Origin(span, null),
                () -> typeOf(export)));
      }
    }
    return new Shape(properties, ofClass.indexes(), calls, ofClass.constructs());
  }

  /** The key of a member. A computed one may be of a type that names no property. */
  public Type keyOf(PropertyName name, Environment at) {
    if (name instanceof PropertyName.Text it) {
      return new Type.Literal(it.text());
    } else if (name instanceof PropertyName.Numeric it) {
      return Evaluator.literal(it.value());
    } else if (name instanceof PropertyName.Computed it) {
      Type wellKnown = Keys.wellKnown(Names.qualifiedName(it.expression()));
      if (wellKnown != null) {
        return wellKnown;
      }
      return types.resolve(ofValue(it.expression(), at));
    }
    return new Type.Literal(((PropertyName.Private) name).text());
  }
}
