package dev.ts2java.frontend.types;

import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.Names;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.types.Type.Intrinsic;
import dev.ts2java.frontend.types.Type.Occurs;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives the type of an expression that is data: literals, references, and casts of them. */
final class Initializers {
  /** How much of a literal its type keeps. */
  enum Mode {
    /** As in {@code let}: a literal widens to its primitive. */
    WIDENED,
    /** As in {@code const}: a literal stays, but those inside an object or array widen. */
    CONSTANT,
    /** As under {@code as const}. */
    FROZEN
  }

  private final Types types;

  Initializers(Types types) {
    this.types = types;
  }

  Type typeOf(Expression expression, Mode mode, Environment at) {
    Object value = literalValue(expression);
    if (value != null) {
      return widened(Evaluator.literal(value), mode);
    } else if (expression instanceof Expression.Null) {
      return Intrinsic.NULL;
    } else if (expression instanceof Expression.Parenthesized it) {
      return typeOf(it.inner(), mode, at);
    } else if (expression instanceof Expression.Satisfies it) {
      return typeOf(it.operand(), mode, at);
    } else if (expression instanceof Expression.Cast it) {
      return it.type().span().text().equals("const")
          ? typeOf(it.operand(), Mode.FROZEN, at)
          : types.evaluator.evaluate(it.type(), at);
    } else if (expression instanceof Expression.Template it) {
      return mode == Mode.WIDENED ? Intrinsic.STRING : template(it, mode, at);
    } else if (expression instanceof Expression.ArrayLiteral it) {
      return array(it, inner(mode), at);
    } else if (expression instanceof Expression.ObjectLiteral it) {
      return new Structured.OfValue(() -> object(it, inner(mode), mode == Mode.FROZEN, at));
    } else if (expression instanceof Expression.New it) {
      return types.values.instanceOf(it.callee(), it.typeArguments(), at);
    } else if (expression instanceof Expression.Regex) {
      return types.references.apply(types.names.builtIn("RegExp"), List.of());
    } else if (expression instanceof Expression.Arrow it) {
      return function(it.signature(), it.body(), at);
    } else if (expression instanceof Expression.FunctionExpression it) {
      return function(it.function().signature(), it.function().body(), at);
    } else if (expression instanceof Expression.Call it) {
      return call(it, mode, at);
    } else if (expression instanceof Expression.Binary it) {
      return arithmetic(it, at);
    } else if (expression instanceof Expression.Element it) {
      Type found =
          types.keys.access(
              typeOf(it.object(), Mode.CONSTANT, at), typeOf(it.index(), Mode.CONSTANT, at));
      return found != null ? found : types.values.uninferred(it.span());
    }
    List<Name> name = Names.qualifiedName(expression);
    return name == null ? types.values.uninferred(expression.span()) : reference(name, mode, at);
  }

  private static Mode inner(Mode mode) {
    return mode == Mode.FROZEN ? mode : Mode.WIDENED;
  }

  private static @Nullable Object literalValue(Expression expression) {
    if (expression instanceof Expression.Prefix it
        && it.operator().equals("-")
        && it.operand() instanceof Expression.Literal operand) {
      return operand.value() instanceof Double number
          ? (Object) (-number)
          : operand.value() instanceof BigInteger number ? number.negate() : null;
    }
    return expression instanceof Expression.Literal it ? it.value() : null;
  }

  private Type widened(Type literal, Mode mode) {
    if (mode != Mode.WIDENED) {
      return literal;
    }
    return literal instanceof Type.EnumLiteral it
        ? types.references.apply(it.owner(), List.of())
        : Primitives.widen(literal);
  }

  /** The literal type of an enum's member, or of a constant with no annotation, widens too. */
  private Type reference(List<Name> name, Mode mode, Environment at) {
    Type type = types.values.typeOf(name, at);
    Symbol symbol = types.names.lookUp(name, Meaning.VALUE, at.scope());
    boolean fresh =
        symbol == null
            ? types.resolve(type) instanceof Type.EnumLiteral
            : types.values.constantValue(symbol) != null;
    return fresh ? widened(types.resolve(type), mode) : type;
  }

  private Type template(Expression.Template node, Mode mode, Environment at) {
    Type type =
        types.templates.of(
            node.texts(),
            node.holes().stream().map(hole -> typeOf(hole, Mode.CONSTANT, at)).toList());
    return mode == Mode.FROZEN || type instanceof Type.Literal ? type : Intrinsic.STRING;
  }

  private Type array(Expression.ArrayLiteral node, Mode mode, Environment at) {
    List<Type.Element> elements = new ArrayList<>();
    for (Expression element : node.elements()) {
      if (element instanceof Expression.Spread it) {
        elements.add(new Type.Element(typeOf(it.operand(), mode, at), Occurs.SPREAD, null));
      } else {
        elements.add(
            new Type.Element(
                element instanceof Expression.Hole
                    ? Intrinsic.UNDEFINED
                    : typeOf(element, mode, at),
                Occurs.ONCE,
                null));
      }
    }
    Type tuple = types.tuples.of(elements, true);
    if (mode == Mode.FROZEN) {
      return tuple;
    }
    List<Type> distinct = new ArrayList<>();
    for (Type member : types.members(types.tuples.itemOf(tuple))) {
      if (!(member instanceof Structured.OfValue)
          || distinct.stream().noneMatch(other -> types.relations.isIdentical(member, other))) {
        distinct.add(member);
      }
    }
    return new Type.Array(types.unions.of(distinct), false);
  }

  private Shape object(Expression.ObjectLiteral node, Mode mode, boolean readonly, Environment at) {
    List<Property> properties = new ArrayList<>();
    for (Expression.Entry entry : node.entries()) {
      if (entry instanceof Expression.Assignment it) {
        Type key = types.values.keyOf(it.name(), at);
        if (key == null || Keys.propertyName(key) == null) {
          types.report(Problem.CANNOT_INFER.at(it.name().span()));
        } else {
          properties.add(
              property(
                  key,
                  readonly,
                  new Property.Origin(it.name().span(), it.doc()),
                  () -> typeOf(it.value(), mode, at)));
        }
      } else if (entry instanceof Expression.Shorthand it) {
        properties.add(
            property(
                new Type.Literal(it.name().name()),
                readonly,
                new Property.Origin(it.span(), null),
                () -> typeOf(it.name(), mode, at)));
      } else if (entry instanceof Expression.Spread it) {
        properties.addAll(types.shapeOf(typeOf(it.operand(), mode, at)).properties().values());
      } else if (entry instanceof Expression.MethodEntry it) {
        MemberReader reader = new MemberReader(types);
        reader.read(List.of(it.method()), at, MemberReader.Side.TYPE);
        properties.addAll(reader.shape().properties().values());
      }
    }
    return Shape.of(properties);
  }

  private Property property(
      Type key, boolean readonly, Property.Origin origin, Supplier<Type> type) {
    return new Property(
        key,
        Property.traits(false, readonly),
        origin,
        types.lazily(origin.span(), origin.span().text(), type));
  }

  private static Type function(Signature signature, @Nullable Node body, Environment at) {
    return new Structured.OfValue(
        () ->
            new Shape(
                Map.of(),
                List.of(),
                List.of(new CallSignature(signature, at, null, null, body)),
                List.of()));
  }

  /**
   * {@code Symbol()}, {@code Object.freeze(…)}, and a function with one signature that is not
   * generic.
   */
  private Type call(Expression.Call node, Mode mode, Environment at) {
    String callee = node.callee().span().text();
    if (callee.equals("Symbol") || callee.equals("Symbol.for")) {
      return mode == Mode.CONSTANT ? Keys.symbolAt(node.span()) : Intrinsic.SYMBOL;
    }
    if (callee.equals("Object.freeze") && node.arguments().size() == 1) {
      Expression frozen = node.arguments().get(0);
      if (frozen instanceof Expression.ObjectLiteral it) {
        return new Structured.OfValue(() -> object(it, Mode.CONSTANT, true, at));
      }
      return types.tuples.readonly(typeOf(frozen, Mode.CONSTANT, at));
    }
    List<Name> name = Names.qualifiedName(node.callee());
    Symbol symbol = name == null ? null : types.names.lookUp(name, Meaning.VALUE, at.scope());
    List<CallSignature> calls =
        symbol == null ? List.of() : types.shapeOf(types.values.typeOf(symbol, List.of())).calls();
    return calls.size() == 1 && calls.get(0).node().typeParameters().isEmpty()
        ? types.signatures.open(calls.get(0)).result()
        : types.values.uninferred(node.span());
  }

  private Type arithmetic(Expression.Binary node, Environment at) {
    if (!Set.of("+", "-", "*", "/", "%", "**", "&", "|", "^", "<<", ">>", ">>>")
        .contains(node.operator())) {
      return types.values.uninferred(node.span());
    }
    List<Type> sides =
        List.of(typeOf(node.left(), Mode.WIDENED, at), typeOf(node.right(), Mode.WIDENED, at));
    for (Type primitive : List.of(Intrinsic.NUMBER, Intrinsic.BIGINT)) {
      if (sides.stream().allMatch(side -> types.isAssignable(side, primitive))) {
        return primitive;
      }
    }
    return node.operator().equals("+") ? Intrinsic.STRING : types.values.uninferred(node.span());
  }
}
